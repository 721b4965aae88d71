import type { Row } from '../table.js';

/** One tree, or many whose leaves add up, stored as columns of nodes. */
export interface Forest {
  readonly dimension: number;
  readonly roots: Int32Array;
  /** For each node, the attribute that it asks about, or -1 at a leaf. */
  readonly attributes: Int16Array;
  /** From 0 up: the greatest value that answers yes. Below 0: the complement of an offset into `sets`. */
  readonly tests: Int32Array;
  /** The node for "yes", which the node for "no" follows. At a leaf, the leaf's number. */
  readonly links: Int32Array;
  /** Each set is its length in bytes, then a bit for each value that answers yes. */
  readonly sets: Uint8Array;
  /** `dimension` numbers for each leaf. */
  readonly leaves: Float32Array;
}

/** A forest while it grows. */
export interface Nursery {
  readonly roots: number[];
  readonly attributes: number[];
  readonly tests: number[];
  readonly links: number[];
  readonly sets: number[];
  readonly leaves: number[];
}

export function emptyNursery(): Nursery {
  return { roots: [], attributes: [], tests: [], links: [], sets: [], leaves: [] };
}

export function finishForest(nursery: Nursery, dimension: number): Forest {
  return {
    dimension,
    roots: Int32Array.from(nursery.roots),
    attributes: Int16Array.from(nursery.attributes),
    tests: Int32Array.from(nursery.tests),
    links: Int32Array.from(nursery.links),
    sets: Uint8Array.from(nursery.sets),
    leaves: Float32Array.from(nursery.leaves),
  };
}

/** The number of the leaf that a row reaches in one of the trees. */
export function leafOf({ roots, attributes, tests, links, sets }: Forest, row: Row, tree = 0): number {
  let node = roots[tree];
  while (attributes[node] >= 0) {
    const value = row[attributes[node]];
    const test = tests[node];
    const yes = test >= 0 ? value <= test : value >> 3 < sets[~test] && (sets[-test + (value >> 3)] >> (value & 7)) & 1;
    // Children follow their parents, so a damaged model cannot make this loop for ever.
    if (!(links[node] > node)) throw new RangeError(`Node ${node} of the tree is damaged. Train the model again.`);
    node = yes ? links[node] : links[node] + 1;
  }
  return links[node];
}

/** The predicted vector: for a classification tree, each class's probability. */
export function predictForest(forest: Forest, row: Row): number[] {
  const { dimension, leaves, roots } = forest;
  const sum: number[] = new Array(dimension).fill(0);
  for (let tree = 0; tree < roots.length; tree++) {
    const start = leafOf(forest, row, tree) * dimension;
    for (let index = 0; index < dimension; index++) sum[index] += leaves[start + index];
  }
  return sum;
}
