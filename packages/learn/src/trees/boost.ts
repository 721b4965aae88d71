// Stochastic gradient boosting (Friedman 2002): each small tree mends a little of what the earlier ones left.
import { createRandom, shuffled } from '../random.js';
import { type PackedTable, packTable, packTargets, packWeights, type Table, type Targets } from '../table.js';
import { LEAST_GAIN, type TreeOptions } from './cart.js';
import { emptyNursery, type Forest, finishForest, type Nursery } from './forest.js';
import { growTree } from './grow.js';

export interface BoostOptions extends TreeOptions {
  /** Default 200. */
  readonly trees?: number;
  /** The share of each tree's correction that is kept. Default 0.05. */
  readonly rate?: number;
  /** The share of the rows, and of the attributes, that each tree sees. Default 0.5. */
  readonly share?: number;
  /** With `logistic`, targets are 0 or 1 and the forest predicts log odds. Default `squared`. */
  readonly loss?: 'squared' | 'logistic';
  readonly seed?: number;
}

/** Adds the newest tree's output to every row's running prediction. */
function addNewestTree(nursery: Nursery, table: PackedTable, dimension: number, sums: Float64Array): void {
  const { attributes, tests, links, sets, leaves } = nursery;
  const root = nursery.roots[nursery.roots.length - 1];
  const { cells, width, count } = table;
  for (let row = 0; row < count; row++) {
    let node = root;
    while (attributes[node] >= 0) {
      const value = cells[row * width + attributes[node]];
      const test = tests[node];
      if (test >= 0) node = links[node] + Number(value > test);
      else node = links[node] + 1 - (value >> 3 < sets[~test] ? (sets[-test + (value >> 3)] >> (value & 7)) & 1 : 0);
    }
    const leaf = links[node] * dimension;
    for (let index = 0; index < dimension; index++) sums[row * dimension + index] += leaves[leaf + index];
  }
}

/** Here `maxDepth` defaults to 6 and `damping` to 20. */
export function trainBoostedTrees(table: Table, targets: Targets, options: BoostOptions = {}): Forest {
  const { trees = 200, rate = 0.05, share = 0.5, minLeaf = 20, maxDepth = 6, damping = 20, loss } = options;
  const packed = packTable(table);
  const { count } = packed;
  const { dimension, values } = packTargets(targets, count);
  if (loss === 'logistic' && dimension > 1) throw new RangeError('Logistic loss takes one 0 or 1 for each row.');
  const given = packWeights(options.weights, count);
  const weights = given.slice();
  const sums = new Float64Array(values.length);
  const residuals = { dimension, values: new Float64Array(values.length) };
  const random = createRandom(options.seed ?? 1);
  const nursery = emptyNursery();
  const rows = new Int32Array(count);
  const attributes = [...table.ordered.keys()];
  // Tree 0 is a single leaf with the whole mean, so the rest start from no bias.
  for (let tree = 0; tree <= trees; tree++) {
    let taken = 0;
    for (let row = 0; row < count; row++) {
      if (tree > 0 && random() >= share) continue;
      rows[taken++] = row;
      if (loss === 'logistic') {
        // A Newton step. The factor 4 makes an undecided row weigh 1, as under squared loss.
        const probability = 1 / (1 + Math.exp(-sums[row]));
        const curvature = Math.max(probability * (1 - probability), 1e-4);
        residuals.values[row] = (values[row] - probability) / curvature;
        weights[row] = 4 * curvature * given[row];
      } else {
        for (let at = row * dimension; at < (row + 1) * dimension; at++) residuals.values[at] = values[at] - sums[at];
      }
    }
    if (taken === 0) continue;
    const usable = Int32Array.from(shuffled(attributes, random).slice(0, Math.ceil(attributes.length * share))).sort();
    const size = tree === 0 ? { maxDepth: 0, rate: 1 } : { maxDepth, rate };
    const growth = {
      table: packed,
      targets: residuals,
      weights,
      usable,
      minLeaf,
      minGain: LEAST_GAIN,
      damping,
      ...size,
    };
    growTree(nursery, growth, rows.subarray(0, taken));
    addNewestTree(nursery, packed, dimension, sums);
  }
  return finishForest(nursery, dimension);
}
