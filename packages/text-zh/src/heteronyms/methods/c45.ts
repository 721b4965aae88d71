// C4.5 (Quinlan 1993): a branch for each value of the attribute with the best gain ratio, then pessimistic pruning.
import { type Example, groupBy, KEEP, type Method } from './method.js';

interface Node {
  readonly label: number;
  readonly attribute?: number;
  readonly branches?: readonly (readonly [value: string, node: Node])[];
}

/** The normal deviate for C4.5's default confidence of 25%. */
const Z = 0.674;

function entropy(groups: Iterable<readonly unknown[]>, total: number): number {
  return [...groups].reduce((sum, { length }) => sum - (length / total) * Math.log2(length / total), 0);
}

function labelEntropy(examples: readonly Example[]): number {
  return entropy(groupBy(examples, ({ label }) => label).values(), examples.length);
}

/** The upper confidence limit of the number of errors. */
function pessimisticErrors(errors: number, count: number): number {
  const rate = errors / count;
  const spread = Z * Math.sqrt((rate * (1 - rate)) / count + (Z * Z) / (4 * count * count));
  return (count * (rate + (Z * Z) / (2 * count) + spread)) / (1 + (Z * Z) / count);
}

function grow(examples: readonly Example[], isRoot = false): { node: Node; errors: number } {
  const byLabel = [...groupBy(examples, ({ label }) => label)];
  const [label, agreeing] = byLabel.sort(([a, some], [b, others]) => others.length - some.length || a - b)[0];
  const leaf = { node: { label }, errors: pessimisticErrors(examples.length - agreeing.length, examples.length) };
  let best: { attribute: number; groups: Map<string, Example[]>; ratio: number } | undefined;
  for (const attribute of isRoot ? [0] : examples[0].attributes.values.keys()) {
    const groups = groupBy(examples, ({ attributes }) => attributes.values[attribute]);
    const left = [...groups.values()].reduce(
      (sum, group) => sum + (labelEntropy(group) * group.length) / examples.length,
      0,
    );
    const ratio = (labelEntropy(examples) - left) / entropy(groups.values(), examples.length);
    const isSupported = [...groups.values()].filter(({ length }) => length >= 2).length >= 2;
    if (isRoot || (isSupported && ratio > (best?.ratio ?? 1e-9))) best = { attribute, groups, ratio };
  }
  if (!best) return leaf;
  const grown = [...best.groups].map(([value, group]) => ({ value, ...grow(group) }));
  const errors = grown.reduce((sum, branch) => sum + branch.errors, 0);
  if (!isRoot && errors >= leaf.errors) return leaf;
  // The root asks where the first guess came from. A kind of guess never seen in training is kept.
  const fallback = isRoot ? KEEP : label;
  const branches = grown
    .filter(({ node }) => node.branches || node.label !== fallback)
    .map(({ value, node }) => [value, node] as const);
  return { node: { label: fallback, attribute: best.attribute, branches }, errors };
}

export const C45: Method<Node> = {
  train: (examples) => grow(examples, true).node,
  predict(root, { values }) {
    for (let node = root; ; ) {
      const wanted = values[node.attribute ?? 0];
      const branch = node.branches?.find(([value]) => value === wanted);
      if (!branch) return node.label;
      node = branch[1];
    }
  },
};
