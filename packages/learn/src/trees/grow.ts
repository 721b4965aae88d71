// Grows one tree depth first. Only the smaller child's histograms are counted; the larger's are what is left.
import type { PackedTable, PackedTargets } from '../table.js';
import type { Nursery } from './forest.js';
import { bestSplit, type Split } from './split.js';

interface Growth {
  readonly table: PackedTable;
  readonly targets: PackedTargets;
  readonly weights: Float64Array;
  /** The attributes that may be asked about. */
  readonly usable: Int32Array;
  readonly minLeaf: number;
  readonly maxDepth: number;
  /** The least fall in squared error that is worth a question. */
  readonly minGain: number;
  /** Each node's value is pulled toward its parent's, as if by this many more rows. */
  readonly damping: number;
  /** A factor on the leaves. */
  readonly rate: number;
}

function countHistograms(growth: Growth, starts: Int32Array, rows: Int32Array, sums: Float64Array): void {
  const { table, targets, weights, usable } = growth;
  const { cells, width } = table;
  const { dimension, values } = targets;
  sums.fill(0);
  for (let next = 0; next < rows.length; next++) {
    const row = rows[next];
    const weight = weights[row];
    const first = weight * values[row * dimension];
    for (let slot = 0; slot < usable.length; slot++) {
      const at = starts[slot] + cells[row * width + usable[slot]] * (dimension + 1);
      sums[at] += weight;
      sums[at + 1] += first;
      for (let index = 1; index < dimension; index++) sums[at + 1 + index] += weight * values[row * dimension + index];
    }
  }
}

function totalOf({ targets: { dimension, values }, weights }: Growth, rows: Int32Array): Float64Array {
  const total = new Float64Array(dimension + 1);
  for (let next = 0; next < rows.length; next++) {
    const row = rows[next];
    total[0] += weights[row];
    for (let index = 0; index < dimension; index++) total[index + 1] += weights[row] * values[row * dimension + index];
  }
  return total;
}

/** Moves the rows that answer yes to the front, and counts them. */
function partition({ cells, width }: PackedTable, rows: Int32Array, attribute: number, answers: Uint8Array): number {
  let count = 0;
  for (let next = 0; next < rows.length; next++) {
    const row = rows[next];
    if (!answers[cells[row * width + attribute]]) continue;
    rows[next] = rows[count];
    rows[count++] = row;
  }
  return count;
}

/** Adds a tree to the nursery. Reorders `allRows`. */
export function growTree(nursery: Nursery, growth: Growth, allRows: Int32Array): void {
  const { table, usable, damping, maxDepth } = growth;
  const { dimension } = growth.targets;
  const starts = new Int32Array(usable.length + 1);
  usable.forEach((attribute, slot) => {
    starts[slot + 1] = starts[slot] + table.levels[attribute] * (dimension + 1);
  });
  const spare: Float64Array[] = [];
  const answers = new Uint8Array(256);
  const count = (rows: Int32Array, depth: number): Float64Array => {
    spare[depth] ??= new Float64Array(starts[usable.length]);
    countHistograms(growth, starts, rows, spare[depth]);
    return spare[depth];
  };
  const addNode = (): number => {
    nursery.tests.push(0);
    nursery.links.push(0);
    return nursery.attributes.push(-1) - 1;
  };
  const choose = (sums: Float64Array, total: Float64Array): { split: Split; slot: number } | undefined => {
    let best: { split: Split; slot: number } | undefined;
    for (let slot = 0; slot < usable.length; slot++) {
      const histogram = { sums, start: starts[slot], levels: table.levels[usable[slot]], dimension };
      const split = bestSplit(histogram, table.ordered[usable[slot]], total, growth);
      if (split && split.gain > (best?.split.gain ?? growth.minGain)) best = { split, slot };
    }
    return best;
  };
  /** Stores the question and fills `answers`. The lighter side is the set, so unseen values join the majority. */
  const ask = (node: number, { values, yesCount }: Split, slot: number, sums: Float64Array, weight: number): void => {
    let yes = values.slice(0, yesCount);
    nursery.attributes[node] = usable[slot];
    if (table.ordered[usable[slot]]) {
      nursery.tests[node] = (values[yesCount - 1] + values[yesCount] - 1) >> 1;
    } else {
      const yesWeight = yes.reduce((sum, value) => sum + sums[starts[slot] + value * (dimension + 1)], 0);
      if (yesWeight > weight / 2) yes = values.slice(yesCount);
      const bytes = new Uint8Array((Math.max(...yes) >> 3) + 1);
      for (const value of yes) bytes[value >> 3] |= 1 << (value & 7);
      nursery.tests[node] = ~nursery.sets.length;
      nursery.sets.push(bytes.length, ...bytes);
    }
    answers.fill(0);
    for (const value of yes) answers[value] = 1;
  };
  const grow = (node: number, rows: Int32Array, sums: Float64Array, depth: number, parent?: number[]): void => {
    const total = totalOf(growth, rows);
    const value = Array.from({ length: dimension }, (_, index) =>
      parent ? (total[index + 1] + damping * parent[index]) / (total[0] + damping) : total[index + 1] / total[0],
    );
    const best = depth < maxDepth && total[0] >= 2 * growth.minLeaf ? choose(sums, total) : undefined;
    if (!best) {
      nursery.links[node] = nursery.leaves.length / dimension;
      for (const component of value) nursery.leaves.push(component * growth.rate);
      return;
    }
    ask(node, best.split, best.slot, sums, total[0]);
    const yesCount = partition(table, rows, usable[best.slot], answers);
    const sides = [rows.subarray(0, yesCount), rows.subarray(yesCount)];
    const small = yesCount * 2 <= rows.length ? 0 : 1;
    const first = addNode();
    addNode();
    nursery.links[node] = first;
    const smallSums = depth + 1 < maxDepth ? count(sides[small], depth + 1) : sums;
    if (smallSums !== sums) for (let index = 0; index < sums.length; index++) sums[index] -= smallSums[index];
    grow(first + small, sides[small], smallSums, depth + 1, value);
    grow(first + 1 - small, sides[1 - small], sums, depth + 1, value);
  };
  const root = addNode();
  nursery.roots.push(root);
  grow(root, allRows, maxDepth > 0 ? count(allRows, 0) : new Float64Array(0), 0);
}
