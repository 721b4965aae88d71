// Levels an aligned recording, measures its prosody, and sums it up for cleaning.
import type { PitchTrack } from '@halfphone/dsp';
import { measureProsody } from '@halfphone/hmm';
import type { Utterance } from '@halfphone/utterance';
import { type RecordingSummary, summariseRecording } from '../cleaning/index.js';
import { type Key, keyOf, type Store } from '../work/store.js';
import { type AlignerKeys, featuresOf, type StoredAlignment } from './align.js';
import { type Finish, finalAudio } from './final-audio.js';

interface MeasureInput extends AlignerKeys {
  readonly id: string;
  readonly code: string;
  readonly alignment: Key<StoredAlignment>;
  readonly pitch: Key<PitchTrack>;
  readonly finish: Finish;
}

export interface Measurement {
  /** Named by its content, so that later steps are reused whenever it comes out the same. */
  readonly utterance: Key<Utterance<'prosody'>>;
  readonly summary: RecordingSummary;
}

export async function measure(store: Store, input: MeasureInput): Promise<Measurement> {
  const key = keyOf<Measurement>('measurement', input);
  const known = store.find(key);
  if (known && store.find(known.utterance)) return known;
  const alignment = store.load(input.alignment);
  const audio = finalAudio(store, input.finish, alignment.utterance);
  const utterance = measureProsody(alignment.utterance, audio, store.load(input.pitch));
  const features = await featuresOf(store, input);
  const measurement: Measurement = {
    utterance: keyOf('utterance', utterance),
    summary: summariseRecording({ id: input.id, utterance, scores: alignment.scores, features, audio }),
  };
  store.save(measurement.utterance, utterance);
  store.save(key, measurement);
  return measurement;
}
