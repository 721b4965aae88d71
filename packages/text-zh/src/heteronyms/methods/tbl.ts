// Transformation-based learning (Brill 1995): an ordered list of rules, each mending the most of what is still wrong.
import { type Example, groupBy, KEEP, type Method } from './method.js';

type Transformation = readonly [attribute: number, value: string, label: number];

function bestTransformation(examples: readonly Example[], labels: readonly number[]): Transformation | undefined {
  let best: Transformation | undefined;
  let bestGain = 0;
  const indices = [...examples.keys()];
  // Of two rules that mend as much the wider wins; but a single case supports only a narrow one.
  for (let attribute = examples[0].attributes.values.length - 1; attribute >= 0; attribute--) {
    for (const [value, group] of groupBy(indices, (index) => examples[index].attributes.values[attribute])) {
      const right = group.filter((index) => labels[index] === examples[index].label).length;
      for (const [label, wanting] of groupBy(group, (index) => examples[index].label)) {
        const gain = wanting.length - right;
        if (gain < bestGain || gain < 1 || (gain === 1 && bestGain === 1 && attribute > 0)) continue;
        best = [attribute, value, label];
        bestGain = gain;
      }
    }
  }
  return best;
}

export const TBL: Method<Transformation[]> = {
  train(examples) {
    const rules: Transformation[] = [];
    let labels = examples.map(() => KEEP);
    for (let rule = bestTransformation(examples, labels); rule; rule = bestTransformation(examples, labels)) {
      const [attribute, value, label] = rule;
      labels = labels.map((old, index) => (examples[index].attributes.values[attribute] === value ? label : old));
      rules.push(rule);
    }
    return rules;
  },
  predict: (rules, { values }) => rules.findLast(([attribute, value]) => values[attribute] === value)?.[2] ?? KEEP,
};
