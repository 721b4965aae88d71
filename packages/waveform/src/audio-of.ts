import { resample } from '@halfphone/dsp';
import type { Audio, Utterance } from '@halfphone/utterance';
import { checkLength } from './check.js';

/** The rate of an utterance that has no sentence to take one from. */
const EMPTY_RATE = 16_000;

/** The sentences end to end. If their rates differ, as with several voices, all get the highest. */
export function audioOf({ sentences }: Utterance<'audio'>): Audio {
  const sampleRate = sentences.reduce((most, { audio }) => Math.max(most, audio.sampleRate), 0) || EMPTY_RATE;
  const parts = sentences.map(({ audio }) => resample(audio.samples, audio.sampleRate, sampleRate));
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  checkLength(length);
  const samples = new Float32Array(length);
  let offset = 0;
  for (const part of parts) {
    samples.set(part, offset);
    offset += part.length;
  }
  return { sampleRate, samples };
}
