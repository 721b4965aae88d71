// Speech is stored in a few bits a sample: closed-loop linear prediction with shaped noise, then Rice codes.
// Blocks stand alone, so reading one unit decodes only the two or three blocks under it.
// A block: a step code (0 for silence), ORDER reflection coefficients, then the residual's bits.

export const BLOCK_SAMPLES = 512;
/** `predict` is unrolled to this. */
export const ORDER = 12;
export const HEADER_BYTES: number = 1 + ORDER;
/** No code is longer than 32 bits, and readers look a word ahead. */
export const MOST_BLOCK_BYTES: number = HEADER_BYTES + 4 * BLOCK_SAMPLES + 8;
/** Steps are spaced by an eighth of an octave, upward from 16-bit resolution. */
export const STEPS_PER_OCTAVE = 8;
export const FINEST_STEP: number = 2 ** -15;
/** A unary run of this length is followed by a plain number of ESCAPE_BITS. */
export const ESCAPE_RUN = 12;
export const ESCAPE_BITS = 20;
export const FIRST_MEAN = 256;

export function stepOf(code: number): number {
  return FINEST_STEP * 2 ** ((code - 1) / STEPS_PER_OCTAVE);
}

/** Raises a predictor's order by one, in place. */
export function stepUp(predictor: Float64Array, order: number, reflection: number): void {
  for (let low = 0, high = order - 1; low <= high; low++, high--) {
    const a = predictor[low];
    const b = predictor[high];
    predictor[low] = a - reflection * b;
    predictor[high] = b - reflection * a;
  }
  predictor[order] = reflection;
}

/** Arcsine spacing keeps resolution near ±1, where the spectrum is most sensitive, and the filter stable. */
export function reflectionOf(code: number): number {
  return Math.sin(((code - 127.5) * Math.PI) / 256);
}

/** Predicts sample `n` of a signal that `x` holds after ORDER zeros. The newest term is last, as all else waits on it. */
export function predict(a: Float64Array, x: Float64Array, n: number): number {
  const oldest = a[11] * x[n] + a[10] * x[n + 1] + a[9] * x[n + 2] + a[8] * x[n + 3];
  const older = a[7] * x[n + 4] + a[6] * x[n + 5] + a[5] * x[n + 6] + a[4] * x[n + 7];
  return oldest + older + a[3] * x[n + 8] + a[2] * x[n + 9] + a[1] * x[n + 10] + a[0] * x[n + 11];
}

/** The Rice parameter follows a running mean of the codes, kept times 16. */
export function riceBits(mean: number): number {
  return 32 - Math.clz32(mean >> 5);
}

export function nextMean(mean: number, code: number): number {
  return mean + 2 * Math.min(code, 4096) - (mean >> 3);
}
