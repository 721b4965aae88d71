// Multi-space distributions (Tokuda and others 1999): a frame is either empty, as an unvoiced one is of F0, or a vector
// under a diagonal Gaussian. Spectra and durations are the case that is never empty.
//
// Frames hold static values only, and NaN where empty. A frame's deltas are its step from the frame before, or 0 after
// an empty one. So when units are joined, the deltas of each unit's first frame are all that changes.

export interface Distributions {
  /** Static values in a frame. */
  readonly order: number;
  /** `order`, or twice that where deltas follow the static values. */
  readonly dimension: number;
  /** For each leaf, the probability that a frame is not empty. */
  readonly weights: Float32Array;
  /** `dimension` values for each leaf. */
  readonly means: Float32Array;
  /** Likewise; inverse variances. */
  readonly precisions: Float32Array;
}

/** Minus the log probability of a frame's space and static values, without the Gaussian's constant. 0 or more. */
export function staticCost(stream: Distributions, leaf: number, frames: Float32Array, frame: number): number {
  const { order, means, precisions } = stream;
  const weight = stream.weights[leaf];
  const from = frame * order;
  if (Number.isNaN(frames[from])) return -Math.log(1 - weight);
  const first = leaf * stream.dimension;
  let sum = 0;
  for (let k = 0; k < order; k++) {
    const error = frames[from + k] - means[first + k];
    sum += error * error * precisions[first + k];
  }
  return weight === 1 ? sum / 2 : sum / 2 - Math.log(weight);
}

/** Whether a frame's deltas are measured, rather than 0. */
export function followsValues(frames: Float32Array, frame: number, order: number): boolean {
  return frame > 0 && !Number.isNaN(frames[(frame - 1) * order]);
}

/** As `staticCost`, for the frame's deltas. */
export function deltaCost(stream: Distributions, leaf: number, frames: Float32Array, frame: number): number {
  const { order, means, precisions } = stream;
  const from = frame * order;
  if (Number.isNaN(frames[from])) return 0;
  const before = followsValues(frames, frame, order) ? from - order : from;
  const first = leaf * stream.dimension + order;
  let sum = 0;
  for (let k = 0; k < order; k++) {
    const error = frames[from + k] - frames[before + k] - means[first + k];
    sum += error * error * precisions[first + k];
  }
  return sum / 2;
}

/** What the costs of a frame that is not empty leave out of minus its log likelihood. */
export function gaussianConstant({ dimension, precisions }: Distributions, leaf: number): number {
  let sum = 0;
  for (let k = 0; k < dimension; k++) sum += Math.log((2 * Math.PI) / precisions[leaf * dimension + k]);
  return sum / 2;
}

/**
 * The symmetric Kullback-Leibler divergence between two leaves, in nats a frame (SHRC equation 4). As printed, that
 * equation lacks the logarithm of its last term and pairs each weight with its own covariance; this is the exact form.
 */
export function divergence({ dimension, weights, means, precisions }: Distributions, a: number, b: number): number {
  if (a === b) return 0;
  const weightA = weights[a];
  const weightB = weights[b];
  let sum = 0;
  for (let k = 0, i = a * dimension, j = b * dimension; k < dimension; k++, i++, j++) {
    const ratio = precisions[j] / precisions[i];
    const square = (means[i] - means[j]) * (means[i] - means[j]);
    sum += weightA * (ratio - 1 + square * precisions[j]) + weightB * (1 / ratio - 1 + square * precisions[i]);
    if (weightA !== weightB) sum += (weightB - weightA) * Math.log(ratio);
  }
  const spaces =
    weightA === weightB ? 0 : (weightA - weightB) * Math.log((weightA * (1 - weightB)) / (weightB * (1 - weightA)));
  return Math.max(0, spaces + sum / 2);
}
