import { findPitchMarks, type PitchTrack } from '@halfphone/dsp';
import type { Utterance } from '@halfphone/utterance';
import { describeRecording, type RecordingUnits } from '@halfphone/voice';
import { type Key, keyOf, type Store } from '../work/store.js';
import { type Finish, finalAudio } from './final-audio.js';

interface DescribeInput {
  readonly id: string;
  readonly code: string;
  readonly utterance: Key<Utterance<'prosody'>>;
  readonly pitch: Key<PitchTrack>;
  readonly finish: Finish;
  readonly unusable: readonly boolean[];
  readonly bits?: number;
}

export async function describe(store: Store, input: DescribeInput): Promise<Key<RecordingUnits>> {
  const key = keyOf<RecordingUnits>('units', input);
  await store.remember(key, () => {
    const { id, unusable, bits } = input;
    const utterance = store.load(input.utterance);
    const audio = finalAudio(store, input.finish, utterance);
    const marks = findPitchMarks(audio, store.load(input.pitch), { polarity: 1 });
    return describeRecording({ id, utterance, audio, marks, unusable }, { bits });
  });
  return key;
}
