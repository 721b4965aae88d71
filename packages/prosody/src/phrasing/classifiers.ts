// Phrasing models that judge each place between words on its own.
import {
  type AdditiveModel,
  type Forest,
  predictForest,
  type Row,
  sigmoid,
  type Table,
  trainBoostedTrees,
  trainGlm,
  trainTree,
} from '@halfphone/learn';
import { termsOf } from '../attributes/attribute.js';
import { WORD_ATTRIBUTES, type WordCoding, wordCodingOf, wordRatesOf, wordRows } from '../attributes/words.js';
import { thinned } from '../statistics.js';
import type { BreakLearner } from './adapt.js';
import { bestThreshold, glmProbability, junctureExamples } from './junctures.js';

export interface Classifier<Model> {
  readonly coding: WordCoding;
  readonly model: Model;
  readonly threshold: number;
}

function classifier<Model>(
  fit: (table: Table, outcomes: readonly number[]) => Model,
  probability: (model: Model, row: Row) => number,
  withRates = false,
): BreakLearner<Classifier<Model>> {
  return {
    train(sentences, labels) {
      const coding = { ...wordCodingOf(sentences), ...(withRates && { rates: wordRatesOf(sentences, labels) }) };
      const { table, outcomes } = junctureExamples(sentences, labels, coding);
      const model = fit(table, outcomes);
      const probabilities = thinned(table.rows, 20_000).map((row) => probability(model, row));
      return { coding, model, threshold: bestThreshold(probabilities, thinned(outcomes, 20_000)) };
    },
    create:
      ({ coding, model, threshold }) =>
      (words) =>
        wordRows(words, coding).map((row) => probability(model, row) > threshold),
  };
}

/** Three words to the left and two to the right (Toshiba 2.1.2), and the distances to punctuation. */
export const GLM_TERMS = `tag-3 tag-2 tag-1 tag0 tag1 tag2 length-3 length-2 length-1 length0 length1 length2
  mark-2 mark-1 mark0 mark1 mark2 since0 until0 id0 id1 wordClass0*wordClass1 wordClass-1*wordClass0 wordClass1*wordClass2
  wordClass0*mark0 wordClass1*mark0 wordClass0*length0 wordClass1*length1 length0*length1 parent*parentAfter nextParent*nextParentBefore`;

export const glmBreaks: BreakLearner<Classifier<AdditiveModel>> = classifier(
  (table, outcomes) => trainGlm(table, outcomes, { terms: termsOf(WORD_ATTRIBUTES, GLM_TERMS), ridge: 3 }),
  glmProbability,
);

export const cartBreaks: BreakLearner<Classifier<Forest>> = classifier(
  (table, outcomes) =>
    trainTree(table, outcomes, { minLeaf: Math.max(10, Math.sqrt(outcomes.length) / 2), damping: 100, maxDepth: 10 }),
  (tree, row) => predictForest(tree, row)[0],
);

/** The number of trees grows with the data, up to what a sentence can afford to wait for. */
export function boostedOdds(table: Table, outcomes: readonly number[]): Forest {
  const trees = Math.min(120, 30 + Math.round(outcomes.length / 300));
  return trainBoostedTrees(table, outcomes, {
    loss: 'logistic',
    trees,
    rate: 0.08,
    maxDepth: 5,
    damping: 100,
    minLeaf: 20,
  });
}

export const boostedBreaks: BreakLearner<Classifier<Forest>> = classifier(
  boostedOdds,
  (forest, row) => sigmoid(predictForest(forest, row)[0]),
  true,
);
