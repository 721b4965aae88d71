// Sufficient statistics of a diagonal Gaussian: the count of frames, their sums and their sums of squares.
import type { Gaussian } from '../acoustics/model.js';
import { DIMENSION } from '../acoustics/observations.js';

export type Moments = Float64Array;
export const MOMENTS_SIZE = 1 + 2 * DIMENSION;

/** Of the speaker's overall variance. Lower, and steady silence would outscore everything near it. */
const VARIANCE_FLOOR = 0.03;

export function emptyMoments(): Moments {
  return new Float64Array(MOMENTS_SIZE);
}

export function addFrame(moments: Moments, observations: Float32Array, frame: number): void {
  moments[0]++;
  for (let d = 0; d < DIMENSION; d++) {
    const value = observations[frame * DIMENSION + d];
    moments[1 + d] += value;
    moments[1 + DIMENSION + d] += value * value;
  }
}

export function addMoments(total: Moments, more: ArrayLike<number>, offset = 0): Moments {
  for (let index = 0; index < MOMENTS_SIZE; index++) total[index] += more[offset + index];
  return total;
}

export function pool(list: Iterable<Moments>): Moments {
  const total = emptyMoments();
  for (const moments of list) addMoments(total, moments);
  return total;
}

/** The maximum a posteriori estimate, in which `prior` counts as `priorFrames` frames. */
export function estimate(moments: Moments, prior: Gaussian, priorFrames: number, floor = VARIANCE_FLOOR): Gaussian {
  const count = moments[0] + priorFrames;
  const mean = prior.mean.map((value, d) => (moments[1 + d] + priorFrames * value) / count);
  const variance = prior.variance.map((value, d) => {
    const squares = moments[1 + DIMENSION + d] + priorFrames * (value + prior.mean[d] ** 2);
    return Math.max(floor, squares / count - mean[d] ** 2);
  });
  return { weight: 1, mean, variance };
}

/** The log likelihood of the frames under their own Gaussian, less a constant for each frame. */
export function selfLikelihood(moments: Moments): number {
  const count = moments[0];
  let product = 1;
  for (let d = 0; d < DIMENSION; d++) {
    product *= Math.max(VARIANCE_FLOOR, moments[1 + DIMENSION + d] / count - (moments[1 + d] / count) ** 2);
  }
  return -0.5 * count * Math.log(product);
}

/** What a normalised frame of speech looks like when nothing else is known. */
export const UNIT_GAUSSIAN: Gaussian = {
  weight: 1,
  mean: new Float32Array(DIMENSION),
  variance: new Float32Array(DIMENSION).fill(1),
};
