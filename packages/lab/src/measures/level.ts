// Where the speech is, and how loud, so that no measure depends on gain or on the silence around it.
import type { Audio } from '@halfphone/utterance';
import { mean, quantile } from '../statistics/describe.js';

/** Seconds between the frames of every measure. */
export const STEP = 0.005;
const WINDOW_SECONDS = 0.02;
/** Frames this far below the loud ones are silence. Weak fricatives lie about 30 dB below vowels. */
const SILENCE_DB = 35;
/** The RMS of speech frames after levelling: -26 dB, as in ITU-T P.56 practice. */
export const SPEECH_RMS = 0.05;

export interface Levelled extends Audio {
  /** The mean square of each frame. */
  readonly power: readonly number[];
  readonly isSpeech: readonly boolean[];
}

export function levelled({ sampleRate, samples }: Audio): Levelled {
  const half = Math.round((WINDOW_SECONDS * sampleRate) / 2);
  const before = new Float64Array(samples.length + 1);
  for (let n = 0; n < samples.length; n++) before[n + 1] = before[n] + samples[n] * samples[n];
  const power = Array.from({ length: Math.ceil(samples.length / sampleRate / STEP) }, (_, frame) => {
    const centre = Math.round(frame * STEP * sampleRate);
    return (before[Math.min(samples.length, centre + half)] - before[Math.max(0, centre - half)]) / (2 * half);
  });
  const threshold = quantile(power, 0.95) * 10 ** (-SILENCE_DB / 10);
  const isSpeech = power.map((value) => value > threshold);
  const gain = SPEECH_RMS / Math.sqrt(mean(power.filter((_, frame) => isSpeech[frame]))) || 1;
  return {
    sampleRate,
    samples: samples.map((sample) => sample * gain),
    power: power.map((value) => value * gain * gain),
    isSpeech,
  };
}
