// Classification and regression trees (Breiman et al. 1984). Instead of being pruned, small nodes are shrunk.
import { packTable, packTargets, packWeights, type Table, type Targets } from '../table.js';
import { emptyNursery, type Forest, finishForest } from './forest.js';
import { growTree } from './grow.js';

export interface TreeOptions {
  /** The least weight in a leaf. Default 20. */
  readonly minLeaf?: number;
  /** Default 24. */
  readonly maxDepth?: number;
  /** Each node's value is pulled toward its parent's, as if by this many more rows. Default 0. */
  readonly damping?: number;
  /** One for each row. Default 1. */
  readonly weights?: ArrayLike<number>;
}

/** Below this, a gain is rounding error. */
export const LEAST_GAIN = 1e-12;

/** A regression tree over numbers or vectors. */
export function trainTree(table: Table, targets: Targets, options: TreeOptions = {}): Forest {
  const { minLeaf = 20, maxDepth = 24, damping = 0 } = options;
  const packed = packTable(table);
  const growth = {
    table: packed,
    targets: packTargets(targets, packed.count),
    weights: packWeights(options.weights, packed.count),
    usable: Int32Array.from(table.ordered.keys()),
    minLeaf,
    maxDepth,
    minGain: LEAST_GAIN,
    damping,
    rate: 1,
  };
  const nursery = emptyNursery();
  growTree(nursery, growth, Int32Array.from(table.rows.keys()));
  return finishForest(nursery, growth.targets.dimension);
}

/** Classes count from 0. The Gini index is the squared error of one-hot vectors, so regression does the work. */
export function trainClassTree(table: Table, classes: readonly number[], options?: TreeOptions): Forest {
  if (!classes.every((label) => (label & 255) === label)) throw new RangeError('Number the classes from 0 to 255.');
  const length = classes.reduce((most, label) => Math.max(most, label), 0) + 1;
  const targets = classes.map((label) => Array.from({ length }, (_, index) => Number(index === label)));
  return trainTree(table, targets, options);
}
