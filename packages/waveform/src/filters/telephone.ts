// Toshiba 3.5: a telephone codec turns the treble of synthetic speech into a buzz, so it is turned down beforehand.
import { correlate } from '@halfphone/dsp';
import type { Stage } from '@halfphone/utterance';
import { checkOption } from '../check.js';
import { audioFilter } from './audio-filter.js';

export interface TelephoneOptions {
  /** From 0, no change, to 1, nothing left at the top. More is clearer and less like the speaker. Default 0.7. */
  readonly alpha?: number;
}

/** Taps each side. They fall with the square of the distance, so the response is within 0.005 of the formula. */
const REACH = 64;

/** Weights the spectrum by `1 - alpha * sin(f / F * pi / 2)`, where F is half the sample rate, with no delay. */
export function telephone({ alpha = 0.7 }: TelephoneOptions = {}): Stage<'audio', 'audio'> {
  checkOption("telephone filter's alpha", alpha, 0, 1);
  // The Fourier series of |sin(w / 2)| is (2 / pi) * sum of e^(inw) / (1 - 4 n^2).
  const taps = Float32Array.from({ length: 2 * REACH + 1 }, (_, index) => {
    const n = index - REACH;
    return (n === 0 ? 1 : 0) - (alpha * 2) / Math.PI / (1 - 4 * n * n);
  });
  return audioFilter(({ sampleRate, samples }) => {
    const out = new Float32Array(samples.length);
    correlate(taps, samples, -REACH, out);
    return { sampleRate, samples: out };
  });
}
