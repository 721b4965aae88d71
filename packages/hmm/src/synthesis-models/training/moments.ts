// Sufficient statistics of a multi-space distribution. They add up, so any set of contexts can be pooled without going
// back to the frames. Layout: visits to the state, frames, frames that are not empty, their sums, their sums of squares.
import { followsValues } from '../distributions.js';

export const VISITS = 0;
export const FRAMES = 1;
export const FILLED = 2;
export const SUMS = 3;

export function momentsSize(dimension: number): number {
  return SUMS + 2 * dimension;
}

/** One context's moments for one state of one stream: those from `at` in `moments`. */
export interface Example {
  readonly context: Uint8Array;
  readonly moments: Float32Array;
  readonly at: number;
}

export function addInto(
  total: Float64Array,
  to: number,
  more: Float32Array | Float64Array,
  from: number,
  size: number,
): void {
  for (let i = 0; i < size; i++) total[to + i] += more[from + i];
}

export function poolExamples(examples: readonly Example[], dimension: number): Float64Array {
  const total = new Float64Array(momentsSize(dimension));
  for (const { moments, at } of examples) addInto(total, 0, moments, at, total.length);
  return total;
}

/** Writes the moments of frames `from` up to `to`, with their deltas. */
export function writeVisit(
  into: Float32Array,
  at: number,
  frames: Float32Array,
  order: number,
  from: number,
  to: number,
): void {
  into[at + VISITS] = 1;
  into[at + FRAMES] = to - from;
  const sums = at + SUMS;
  const squares = sums + 2 * order;
  for (let frame = from; frame < to; frame++) {
    const first = frame * order;
    if (Number.isNaN(frames[first])) continue;
    into[at + FILLED]++;
    const before = followsValues(frames, frame, order) ? first - order : first;
    for (let k = 0; k < order; k++) {
      const value = frames[first + k];
      const delta = value - frames[before + k];
      into[sums + k] += value;
      into[sums + order + k] += delta;
      into[squares + k] += value * value;
      into[squares + order + k] += delta * delta;
    }
  }
}

export function varianceOf(moments: Float64Array, dimension: number, k: number): number {
  const mean = moments[SUMS + k] / moments[FILLED];
  return moments[SUMS + dimension + k] / moments[FILLED] - mean * mean;
}

/** The log likelihood of frames under the distribution that fits them best, less a constant for each filled frame. */
export function ownLikelihood(moments: Float64Array, floors: Float64Array): number {
  const frames = moments[FRAMES];
  const filled = moments[FILLED];
  if (filled === 0) return 0;
  const empty = frames - filled;
  const spaces = empty === 0 ? 0 : filled * Math.log(filled / frames) + empty * Math.log(empty / frames);
  let sum = 0;
  // One logarithm serves many dimensions. Measuring variances in floors keeps their product in range.
  let product = 1;
  for (let k = 0; k < floors.length; k++) {
    const variance = varianceOf(moments, floors.length, k) / floors[k];
    if (variance < 1) sum += variance - 1;
    else product *= variance;
    if (product > 1e200) {
      sum += Math.log(product);
      product = 1;
    }
  }
  return spaces - 0.5 * filled * (sum + Math.log(product));
}
