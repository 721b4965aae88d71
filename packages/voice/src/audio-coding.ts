// Stores speech in a few bits a sample: closed-loop linear prediction with shaped noise, then Rice codes.
// Blocks stand alone, so reading one unit decodes only the two or three blocks under it.
// A block: a step code (0 for silence), ORDER reflection coefficients, then the residual's bits.

export const BLOCK_SAMPLES = 512;
const ORDER = 12;
const HEADER_BYTES = 1 + ORDER;
/** Steps are spaced by an eighth of an octave, upward from 16-bit resolution. */
const STEPS_PER_OCTAVE = 8;
const FINEST_STEP = 2 ** -15;
/** How closely the coding noise follows the speech's own spectrum, under which it is masked. */
const NOISE_SHAPING = 0.75;
/** A longer unary run than this gives way to a plain 20-bit number. */
const ESCAPE_RUN = 12;
const ESCAPE_BITS = 20;

const WINDOW: Float64Array = Float64Array.from({ length: BLOCK_SAMPLES }, (_, n) =>
  Math.sin((Math.PI * (n + 0.5)) / BLOCK_SAMPLES),
);

function stepOf(code: number): number {
  return FINEST_STEP * 2 ** ((code - 1) / STEPS_PER_OCTAVE);
}

/** Raises a predictor's order by one, in place. */
function stepUp(predictor: Float64Array, order: number, reflection: number): void {
  for (let low = 0, high = order - 1; low <= high; low++, high--) {
    const a = predictor[low];
    const b = predictor[high];
    predictor[low] = a - reflection * b;
    predictor[high] = b - reflection * a;
  }
  predictor[order] = reflection;
}

/** Arcsine spacing keeps resolution near ±1, where the spectrum is most sensitive, and the filter stable. */
function reflectionOf(code: number): number {
  return Math.sin(((code - 127.5) * Math.PI) / 256);
}

/** Levinson's recursion, each reflection coefficient rounded to its code before the next is found. */
function fitPredictor(block: Float64Array, codes: Uint8Array): Float64Array {
  const windowed = block.map((sample, n) => sample * WINDOW[n]);
  const lags = new Float64Array(ORDER + 1);
  for (let lag = 0; lag <= ORDER; lag++) {
    let sum = 0;
    for (let n = lag; n < BLOCK_SAMPLES; n++) sum += windowed[n] * windowed[n - lag];
    lags[lag] = sum;
  }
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

/** `history` holds ORDER zeros and then the signal; predicts signal sample `n`. */
function predict(predictor: Float64Array, history: Float64Array, n: number): number {
  let sum = 0;
  for (let i = 0; i < ORDER; i++) sum += predictor[i] * history[n + ORDER - 1 - i];
  return sum;
}

/** The Rice parameter follows a running mean of the codes, kept times 16. */
function riceBits(runningMean: number): number {
  return 32 - Math.clz32(runningMean >> 5);
}

function quantise(block: Float64Array, predictor: Float64Array, step: number): Int32Array {
  const shaping = predictor.map((value, i) => value * NOISE_SHAPING ** (i + 1));
  const decoded = new Float64Array(ORDER + BLOCK_SAMPLES);
  const noise = new Float64Array(ORDER + BLOCK_SAMPLES);
  const levels = new Int32Array(BLOCK_SAMPLES);
  const largest = 2 ** (ESCAPE_BITS - 1) - 1;
  for (let n = 0; n < BLOCK_SAMPLES; n++) {
    const predicted = predict(predictor, decoded, n);
    const wanted = block[n] + predict(shaping, noise, n);
    levels[n] = Math.max(-largest, Math.min(largest, Math.round((wanted - predicted) / step)));
    decoded[ORDER + n] = predicted + levels[n] * step;
    noise[ORDER + n] = decoded[ORDER + n] - block[n];
  }
  return levels;
}

/** Codes up to BLOCK_SAMPLES samples at about `bits` bits each. */
export function encodeBlock(samples: Float32Array, bits: number): Uint8Array {
  const block = new Float64Array(ORDER + BLOCK_SAMPLES);
  block.set(samples, ORDER);
  const signal = block.subarray(ORDER);
  if (signal.every((sample) => sample === 0)) return new Uint8Array(1);
  const bytes = new Uint8Array(HEADER_BYTES + BLOCK_SAMPLES * 4 + 1);
  const predictor = fitPredictor(signal, bytes.subarray(1));
  let residual = 0;
  for (let n = ORDER; n < BLOCK_SAMPLES; n++) residual += Math.abs(signal[n] - predict(predictor, block, n));
  // A Laplacian's entropy is log2(2e × mean magnitude / step); the rest is the header's share and Rice's waste.
  const wantedStep = (residual / BLOCK_SAMPLES) * 2 ** (2.9 - bits);
  bytes[0] = Math.max(1, Math.min(255, 1 + Math.round(STEPS_PER_OCTAVE * Math.log2(wantedStep / FINEST_STEP))));
  let position = HEADER_BYTES * 8;
  const put = (value: number, count: number): void => {
    for (let bit = count - 1; bit >= 0; bit--, position++)
      bytes[position >> 3] |= ((value >> bit) & 1) << (7 - (position & 7));
  };
  let runningMean = 256;
  for (const level of quantise(signal, predictor, stepOf(bytes[0]))) {
    const code = (level << 1) ^ (level >> 31);
    const low = riceBits(runningMean);
    const run = Math.min(code >> low, ESCAPE_RUN);
    position += run;
    if (run === ESCAPE_RUN) put(code, ESCAPE_BITS);
    else put((1 << low) | (code & ((1 << low) - 1)), low + 1);
    runningMean += 2 * Math.min(code, 4096) - (runningMean >> 3);
  }
  return bytes.slice(0, Math.ceil(position / 8));
}

const decoderHistory: Float64Array = new Float64Array(ORDER + BLOCK_SAMPLES);
const decoderPredictor: Float64Array = new Float64Array(ORDER);

/** The next 25 or more bits, at the top of a word. Past the end there are zeros. */
function peek(bytes: Uint8Array, position: number): number {
  const at = position >> 3;
  return ((bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3]) << (position & 7);
}

const padded: Uint8Array = new Uint8Array(HEADER_BYTES + BLOCK_SAMPLES * 4 + 8);

export function decodeBlock(bytes: Uint8Array): Float32Array {
  const samples = new Float32Array(BLOCK_SAMPLES);
  if (bytes.length <= HEADER_BYTES || bytes.length > padded.length) return samples;
  // Reading ahead from a padded copy keeps every access in bounds, and so on the engine's fast path.
  padded.set(bytes);
  for (let order = 0; order < ORDER; order++) stepUp(decoderPredictor, order, reflectionOf(bytes[1 + order]));
  const step = stepOf(bytes[0]);
  let position = HEADER_BYTES * 8;
  let runningMean = 256;
  for (let n = 0; n < BLOCK_SAMPLES; n++) {
    const run = Math.min(Math.clz32(peek(padded, position)), ESCAPE_RUN);
    const low = run === ESCAPE_RUN ? ESCAPE_BITS : riceBits(runningMean);
    position += run === ESCAPE_RUN ? run : run + 1;
    const remainder = (peek(padded, position) >>> 1) >>> (31 - low);
    const code = run === ESCAPE_RUN ? remainder : (run << low) | remainder;
    position += low;
    runningMean += 2 * Math.min(code, 4096) - (runningMean >> 3);
    const sample = predict(decoderPredictor, decoderHistory, n) + ((code >> 1) ^ -(code & 1)) * step;
    decoderHistory[ORDER + n] = sample;
    samples[n] = sample;
  }
  return samples;
}
