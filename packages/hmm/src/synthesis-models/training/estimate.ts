// From pooled statistics to each leaf's distribution.
import type { Distributions } from '../distributions.js';
import { findLeaf, type Questions, type Trees } from '../model.js';
import { addInto, type Example, FILLED, FRAMES, momentsSize, poolExamples, SUMS, varianceOf } from './moments.js';

export interface StreamShape {
  readonly order: number;
  readonly dimension: number;
  /** Whether frames may be empty. */
  readonly isMultiSpace: boolean;
  /** No variance is lower, even in a corpus of one example. */
  readonly leastVariance: number;
}

/** Of the whole corpus's variance. */
const VARIANCE_FLOOR = 0.01;
/** The whole corpus counts as this many frames in each leaf, which gives a Gaussian to one that was never voiced. */
const PRIOR_FRAMES = 1;
/** Added to the frames of each space, so that neither is ever impossible. */
const SPACE_FRAMES = 0.5;

interface Overall {
  readonly means: Float64Array;
  readonly variances: Float64Array;
  readonly floors: Float64Array;
}

export function overallOf(
  examplesByState: readonly (readonly Example[])[],
  { dimension, leastVariance }: StreamShape,
): Overall {
  const total = poolExamples(examplesByState.flat(), dimension);
  const each = (value: (k: number) => number): Float64Array =>
    Float64Array.from({ length: dimension }, (_, k) => (total[FILLED] > 0 ? value(k) : 0));
  const variances = each((k) => varianceOf(total, dimension, k));
  return {
    means: each((k) => total[SUMS + k] / total[FILLED]),
    variances,
    floors: variances.map((variance) => Math.max(leastVariance, VARIANCE_FLOOR * variance)),
  };
}

export function estimateLeaves(
  examplesByState: readonly (readonly Example[])[],
  questions: Questions,
  trees: Trees,
  { order, dimension, isMultiSpace }: StreamShape,
  overall: Overall,
): Distributions {
  const size = momentsSize(dimension);
  const leaves = trees.asks.length + trees.roots.length;
  const pools = new Float64Array(leaves * size);
  examplesByState.forEach((examples, state) => {
    for (const { context, moments, at } of examples)
      addInto(pools, findLeaf(questions, trees, state, context) * size, moments, at, size);
  });
  const weights = new Float32Array(leaves).fill(1);
  const [means, precisions] = [0, 1].map(() => new Float32Array(leaves * dimension));
  for (let leaf = 0; leaf < leaves; leaf++) {
    const pool = pools.subarray(leaf * size, (leaf + 1) * size);
    if (isMultiSpace) weights[leaf] = (pool[FILLED] + SPACE_FRAMES) / (pool[FRAMES] + 2 * SPACE_FRAMES);
    const count = pool[FILLED] + PRIOR_FRAMES;
    for (let k = 0; k < dimension; k++) {
      const mean = (pool[SUMS + k] + PRIOR_FRAMES * overall.means[k]) / count;
      const squares = pool[SUMS + dimension + k] + PRIOR_FRAMES * (overall.variances[k] + overall.means[k] ** 2);
      means[leaf * dimension + k] = mean;
      precisions[leaf * dimension + k] = 1 / Math.max(overall.floors[k], squares / count - mean * mean);
    }
  }
  // A weight that rounds to 1 would make an unvoiced frame impossible.
  return {
    order,
    dimension,
    weights: isMultiSpace ? weights.map((weight) => Math.min(weight, 1 - 1e-6)) : weights,
    means,
    precisions,
  };
}
