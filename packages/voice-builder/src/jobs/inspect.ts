// Measures of how well a take was recorded. They need no transcript.
import { detectPolarity, type PitchTrack } from '@halfphone/dsp';
import type { Audio } from '@halfphone/utterance';
import { peakOf } from './sound.js';

const BLOCK_SECONDS = 0.02;
/** Less voicing than this says nothing of polarity. */
const LEAST_VOICED_SECONDS = 0.2;

/** In dB: `speech` is the level of loud vowels, `noise` that of the quietest moments. */
export function levelsOf({ sampleRate, samples }: Audio): { speech: number; noise: number } {
  const size = Math.round(BLOCK_SECONDS * sampleRate);
  const powers = new Float64Array(Math.ceil(samples.length / size));
  for (let block = 0; block < powers.length; block++) {
    const end = Math.min(samples.length, (block + 1) * size);
    let sum = 0;
    for (let index = block * size; index < end; index++) sum += samples[index] * samples[index];
    powers[block] = sum / (end - block * size);
  }
  powers.sort();
  const at = (sorted: Float64Array, share: number): number => sorted[Math.floor(share * sorted.length)];
  const loud = powers.filter((power) => power >= at(powers, 0.98) / 100);
  const decibels = (power: number): number => 10 * Math.log10(power + 1e-12);
  return { speech: decibels(at(loud, 0.7)), noise: decibels(at(powers, 0.03)) };
}

/** The share of samples on a flat top. A wave that was not clipped touches its peak only in passing. */
export function clippedShare({ samples }: Audio): number {
  const ceiling = 0.9995 * peakOf(samples);
  let clipped = 0;
  for (let index = 1; index < samples.length; index++) {
    if (Math.abs(samples[index]) >= ceiling && Math.abs(samples[index - 1]) >= ceiling) clipped++;
  }
  return clipped / samples.length;
}

/** The polarity of each of up to three stretches with equal voicing. Where they agree, the verdict can be trusted. */
export function polarityVotes({ sampleRate, samples }: Audio, { step, f0 }: PitchTrack): number[] {
  const voiced = [...f0.keys()].filter((frame) => f0[frame] > 0);
  const count = (voiced.length * step) / 3 >= LEAST_VOICED_SECONDS ? 3 : Math.min(1, voiced.length);
  return Array.from({ length: count }, (_, part) => {
    const first = voiced[Math.floor((part * voiced.length) / count)];
    const end = voiced[Math.floor(((part + 1) * voiced.length) / count) - 1] + 1;
    const stretch = samples.subarray(Math.round(first * step * sampleRate), Math.round(end * step * sampleRate));
    return detectPolarity({ sampleRate, samples: stretch }, { step, f0: f0.subarray(first, end) });
  });
}
