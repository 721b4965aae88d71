// Band-limited interpolation with a Kaiser-windowed sinc (Smith and Gossett 1984).
import { checkSampleRate } from './audio.js';
import { kernels } from './kernels/fastest.js';
import type { FilterBank } from './kernels/kernels.js';

/** With these, the response is flat to 90% of the lower Nyquist frequency and about 80 dB down from 100%. */
const FULL_QUALITY = 52;
const KAISER_BETA = 8;
/** The width of the transition band, as a share of the Nyquist frequency, times the filter's reach. */
const TRANSITION = 5.1;
const MOST_WEIGHTS = 200_000;
const MOST_KEPT = 8;
const banks: Map<string, FilterBank> = new Map();

function besselI0(x: number): number {
  let sum = 1;
  for (let k = 1, term = 1; term > 1e-9 * sum; k++) {
    term *= (x * x) / (4 * k * k);
    sum += term;
  }
  return sum;
}

function greatestCommonDivisor(a: number, b: number): number {
  return b < 1e-6 ? a : greatestCommonDivisor(b, a % b);
}

function designBank(from: number, to: number, reach: number): FilterBank {
  const scale = Math.min(1, to / from);
  const cutoff = scale * (1 - TRANSITION / reach / 2);
  const taps = 8 * Math.ceil(reach / scale / 4);
  // Usual rates get a filter for every delay that occurs. Odd ones use the nearest of many.
  const phases = Math.min(Math.round(to / greatestCommonDivisor(from, to)), Math.ceil(MOST_WEIGHTS / taps));
  const weights = new Float32Array((phases + 1) * taps);
  const gain = cutoff / besselI0(KAISER_BETA);
  for (let index = 0; index < weights.length; index++) {
    const distance = (index % taps) - taps / 2 + 1 - Math.floor(index / taps) / phases;
    const angle = Math.PI * cutoff * distance;
    const taper = besselI0(KAISER_BETA * Math.sqrt(Math.max(0, 1 - ((2 * distance) / taps) ** 2)));
    weights[index] = gain * taper * (angle === 0 ? 1 : Math.sin(angle) / angle);
  }
  return { weights, taps, phases };
}

/** `reach` is the filter's half-length in samples of the lower rate: shorter is faster and loses more treble. */
export function resampleWithReach(samples: Float32Array, from: number, to: number, reach: number): Float32Array {
  if (from === to) return samples;
  const key = `${from} ${to} ${reach}`;
  let bank = banks.get(key);
  if (!bank) {
    if (banks.size >= MOST_KEPT) banks.clear();
    bank = designBank(from, to, reach);
    banks.set(key, bank);
  }
  const out = new Float32Array(Math.round((samples.length * to) / from));
  kernels().polyphase(bank, samples, from / to, out);
  return out;
}

/** Changes the sample rate with no delay. Equal rates give the same array back. */
export function resample(samples: Float32Array, from: number, to: number): Float32Array {
  checkSampleRate(from);
  checkSampleRate(to);
  return resampleWithReach(samples, from, to, FULL_QUALITY);
}
