import type { PitchTrack } from '@halfphone/dsp';
import {
  type AlignerInput,
  type AlignerModel,
  type AlignerStatistics,
  type Alignment,
  type AlignmentFeatures,
  align,
  alignmentFeatures,
  gatherStatistics,
  type TrainingPass,
} from '@halfphone/hmm';
import { lazy } from '@halfphone/io';
import type { Utterance } from '@halfphone/utterance';
import type { Key, Store } from '../work/store.js';
import { fromSound, type Sound } from './sound.js';

/** What the aligner reads of one recording. */
export interface AlignerKeys {
  readonly sound: Key<Sound>;
  readonly features: Key<AlignmentFeatures>;
  readonly transcript: Key<Utterance<'phones'>>;
}

/** Imported alignments have only the utterance. */
export type StoredAlignment = Pick<Alignment, 'utterance'> & Partial<Alignment>;

export function featuresOf(store: Store, { sound, features }: AlignerKeys): Promise<AlignmentFeatures> {
  return store.remember(features, () => alignmentFeatures(fromSound(store.load(sound))));
}

export async function gather(
  store: Store,
  { pass, shard }: { pass: TrainingPass; shard: readonly AlignerKeys[] },
): Promise<AlignerStatistics> {
  const inputs: AlignerInput[] = [];
  for (const keys of shard) {
    // Most passes read only some of the transcripts.
    const transcript = lazy(() => store.load(keys.transcript));
    inputs.push({
      features: await featuresOf(store, keys),
      get utterance() {
        return transcript();
      },
    });
  }
  return gatherStatistics(pass, inputs);
}

interface AlignInput extends AlignerKeys {
  readonly key: Key<StoredAlignment>;
  readonly model: Key<AlignerModel>;
  readonly pitch: Key<PitchTrack>;
}

let current: { key: string; model: AlignerModel } | undefined;

export async function alignRecording(store: Store, input: AlignInput): Promise<void> {
  await store.remember(input.key, async () => {
    if (current?.key !== input.model) current = { key: input.model, model: store.load(input.model) };
    const recording = { utterance: store.load(input.transcript), features: await featuresOf(store, input) };
    return align(current.model, recording, { pitch: store.load(input.pitch) });
  });
}
