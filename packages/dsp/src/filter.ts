// Butterworth filters as cascades of second-order sections, by the bilinear transform.
import { type Audio, checkRange, checkSampleRate, checkWhole } from './audio.js';

export interface BandOptions {
  /** The edges of the band that passes, in Hz. Leave one out for a low-pass or a high-pass filter. */
  readonly low?: number;
  readonly high?: number;
  /** An even number. Each edge falls by 6 dB an octave for each order. Default 4. */
  readonly order?: number;
  /** Filters forward and backward, which keeps the waveform's timing and doubles the slopes. */
  readonly zeroPhase?: boolean;
}

/** Keeps a decaying state out of the denormal range, where arithmetic is very slow. */
const TINY = 1e-25;

/** `sign` is 1 for a low-pass section and -1 for a high-pass one; `direction` is 1 or -1. */
function runSection(samples: Float32Array, angle: number, damping: number, sign: number, direction: number): void {
  const alpha = Math.sin(angle) * damping;
  const b0 = (1 - sign * Math.cos(angle)) / 2 / (1 + alpha);
  const b1 = 2 * sign * b0;
  const a1 = (-2 * Math.cos(angle)) / (1 + alpha);
  const a2 = (1 - alpha) / (1 + alpha);
  let index = direction > 0 ? 0 : samples.length - 1;
  // Starting as if the first sample had always been there keeps an offset from ringing.
  const settledIn = samples.length > 0 ? samples[index] : 0;
  const settledOut = sign > 0 ? settledIn : 0;
  let first = settledOut - b0 * settledIn;
  let second = b0 * settledIn - a2 * settledOut;
  for (let left = samples.length; left > 0; left--, index += direction) {
    const x = samples[index] + TINY;
    const y = b0 * x + first;
    first = b1 * x + second - a1 * y;
    second = b0 * x - a2 * y;
    samples[index] = y;
  }
}

/** Keeps one band of frequencies. An edge at or above half the sample rate is ignored. */
export function filterBand({ sampleRate, samples }: Audio, options: BandOptions): Audio {
  const { low = 0, high = Number.POSITIVE_INFINITY, order = 4, zeroPhase = false } = options;
  checkSampleRate(sampleRate);
  checkRange('low edge in Hz', low, 0, Math.min(high, sampleRate / 2));
  checkWhole('number of sections (half the order)', order / 2, 1, 16);
  const out = samples.slice();
  for (const direction of zeroPhase ? [1, -1] : [1]) {
    for (let pole = 1; pole < order; pole += 2) {
      const damping = Math.sin((Math.PI * pole) / (2 * order));
      if (low > 0) runSection(out, (2 * Math.PI * low) / sampleRate, damping, -1, direction);
      if (high < sampleRate / 2) runSection(out, (2 * Math.PI * high) / sampleRate, damping, 1, direction);
    }
  }
  return { sampleRate, samples: out };
}
