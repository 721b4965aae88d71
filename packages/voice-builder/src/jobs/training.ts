import type { Utterance } from '@halfphone/utterance';
import type { Key } from '../work/store.js';

/** What every training job is given. It stores its model, packed, under `key`. */
export interface TrainingInput {
  readonly key: Key<Uint8Array>;
  readonly utterances: readonly Key<Utterance<'prosody'>>[];
}
