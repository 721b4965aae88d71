import { correlate } from '@halfphone/dsp';
import {
  BLOCK_SAMPLES,
  ESCAPE_BITS,
  ESCAPE_RUN,
  FINEST_STEP,
  FIRST_MEAN,
  HEADER_BYTES,
  MOST_BLOCK_BYTES,
  nextMean,
  ORDER,
  predict,
  reflectionOf,
  riceBits,
  STEPS_PER_OCTAVE,
  stepOf,
  stepUp,
} from './block.js';

/** How closely the coding noise follows the speech's own spectrum, under which it is masked. */
const NOISE_SHAPING = 0.75;
const LARGEST_LEVEL: number = 2 ** (ESCAPE_BITS - 1) - 1;

/** Levinson's recursion. Writes each reflection coefficient's code, and gives the predictor that the codes make. */
function fitPredictor(lags: Float32Array, codes: Uint8Array): Float64Array {
  const exact = new Float64Array(ORDER);
  const rounded = new Float64Array(ORDER);
  let error = lags[0] * 1.00002 + 1e-12;
  for (let order = 0; order < ORDER; order++) {
    let sum = lags[order + 1];
    for (let i = 0; i < order; i++) sum -= exact[i] * lags[order - i];
    const reflection = Math.max(-0.9999, Math.min(0.9999, sum / error));
    error *= 1 - reflection * reflection;
    stepUp(exact, order, reflection);
    codes[order] = Math.round((Math.asin(reflection) * 256) / Math.PI + 127.5);
    stepUp(rounded, order, reflectionOf(codes[order]));
  }
  return rounded;
}

function stepCode(signal: Float64Array, predictor: Float64Array, bits: number): number {
  let residual = 0;
  for (let n = ORDER; n < BLOCK_SAMPLES; n++) residual += Math.abs(signal[ORDER + n] - predict(predictor, signal, n));
  // A Laplacian's entropy is log2(2e × mean magnitude / step); the rest is the header's share and Rice's waste.
  const step = (residual / BLOCK_SAMPLES) * 2 ** (2.9 - bits);
  return Math.max(1, Math.min(255, 1 + Math.round(STEPS_PER_OCTAVE * Math.log2(step / FINEST_STEP))));
}

/** Adds up to 24 bits to zeroed bytes, and gives the position after them. */
function put(bytes: Uint8Array, position: number, value: number, count: number): number {
  const word = (value << (32 - count)) >>> (position & 7);
  const at = position >> 3;
  bytes[at] |= word >>> 24;
  bytes[at + 1] = word >>> 16;
  bytes[at + 2] = word >>> 8;
  bytes[at + 3] = word;
  return position + count;
}

/** Gives a function that codes up to BLOCK_SAMPLES samples at about `bits` bits each. */
export function createBlockEncoder(bits: number): (samples: Float32Array) => Uint8Array {
  const window = new Float32Array(BLOCK_SAMPLES).map((_, n) => Math.sin((Math.PI * (n + 0.5)) / BLOCK_SAMPLES));
  const windowed = new Float32Array(BLOCK_SAMPLES);
  const lags = new Float32Array(ORDER + 1);
  const signal = new Float64Array(ORDER + BLOCK_SAMPLES);
  const decoded = new Float64Array(signal.length);
  const noise = new Float64Array(signal.length);
  const bytes = new Uint8Array(MOST_BLOCK_BYTES);
  return (samples) => {
    signal.fill(0).set(samples, ORDER);
    for (let n = 0; n < BLOCK_SAMPLES; n++) windowed[n] = signal[ORDER + n] * window[n];
    correlate(windowed, windowed, 0, lags);
    if (lags[0] === 0) return new Uint8Array(1);
    const predictor = fitPredictor(lags, bytes.fill(0).subarray(1));
    const shaping = predictor.map((value, i) => value * NOISE_SHAPING ** (i + 1));
    bytes[0] = stepCode(signal, predictor, bits);
    const step = stepOf(bytes[0]);
    let position = HEADER_BYTES * 8;
    let mean = FIRST_MEAN;
    for (let n = 0; n < BLOCK_SAMPLES; n++) {
      const predicted = predict(predictor, decoded, n);
      const wanted = signal[ORDER + n] + predict(shaping, noise, n);
      const level =
        Math.max(-LARGEST_LEVEL, Math.min(LARGEST_LEVEL, Math.floor((wanted - predicted) / step + 0.5))) | 0;
      decoded[ORDER + n] = predicted + level * step;
      noise[ORDER + n] = decoded[ORDER + n] - signal[ORDER + n];
      const code = (level << 1) ^ (level >> 31);
      const low = riceBits(mean);
      const run = code >> low;
      position =
        run < ESCAPE_RUN
          ? put(bytes, position + run, (1 << low) | (code & ((1 << low) - 1)), low + 1)
          : put(bytes, position + ESCAPE_RUN, code, ESCAPE_BITS);
      mean = nextMean(mean, code);
    }
    return bytes.slice(0, Math.ceil(position / 8));
  };
}
