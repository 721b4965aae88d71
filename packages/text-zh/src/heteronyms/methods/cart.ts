import { type Forest, predictForest, trainClassTree } from '@halfphone/learn';
import type { Attributes } from '../attributes.js';
import { groupBy, KEEP, type Method } from './method.js';

interface Cart {
  /** Each question asks whether an attribute has a value. */
  readonly questions: readonly (readonly [attribute: number, value: string])[];
  /** The kinds of first guess that were ever wrong. Others are kept unasked. */
  readonly doubted: readonly string[];
  readonly tree: Forest;
}

function answers(questions: Cart['questions'], { values }: Attributes): number[] {
  return questions.map(([attribute, value]) => Number(values[attribute] === value));
}

export const CART: Method<Cart> = {
  train(examples) {
    const questions = [...examples[0].attributes.values.keys()].flatMap((attribute) =>
      [...groupBy(examples, ({ attributes }) => attributes.values[attribute])]
        .filter(([, group]) => group.length >= 2 || attribute === 0)
        .map(([value]) => [attribute, value] as const),
    );
    const table = {
      ordered: questions.map(() => true),
      rows: examples.map((one) => answers(questions, one.attributes)),
    };
    const tree = trainClassTree(
      table,
      examples.map(({ label }) => label),
      { minLeaf: 2, maxDepth: 4 },
    );
    const wrong = examples.filter(({ label }) => label !== KEEP);
    return { questions, doubted: [...new Set(wrong.map(({ attributes }) => attributes.values[0]))], tree };
  },
  predict({ questions, doubted, tree }, attributes) {
    if (!doubted.includes(attributes.values[0])) return KEEP;
    const shares = predictForest(tree, answers(questions, attributes));
    return shares.indexOf(Math.max(...shares));
  },
};
