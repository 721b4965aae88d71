// Read sentences have few pauses, too few to learn phrasing from. So a voice keeps the model that was learned from
// labelled text, and adds a GLM of where its own speaker pauses although that model sees no break.
import { type AdditiveModel, trainGlm } from '@halfphone/learn';
import { tableOf, termsOf } from '../attributes/attribute.js';
import { WORD_ATTRIBUTES, type WordCoding, wordCodingOf, wordRows } from '../attributes/words.js';
import { breakLabels, sentencesOf } from '../corpus/labels.js';
import type { TextTrainable, WordClassifier, Words } from '../parts.js';
import { markAfter, NO_MARK } from '../punctuation.js';
import { GLM_TERMS } from './classifiers.js';
import { glmProbability } from './junctures.js';

export interface BreakLearner<Model> {
  train(sentences: readonly Words[], labels: readonly (readonly boolean[])[]): Model;
  create(model: Model): WordClassifier;
}

export interface PhrasingModel<Model> {
  /** Absent where there were no breaks to learn from: then punctuation decides. */
  readonly text?: Model;
  readonly habits?: { readonly coding: WordCoding; readonly glm: AdditiveModel };
}

const LEAST_BREAKS = 5;

export const punctuationBreaks: WordClassifier = (words) => words.map((word) => markAfter(word) !== NO_MARK);

function habitsOf(
  sentences: readonly Words[],
  labels: readonly boolean[][],
  predict: WordClassifier,
): PhrasingModel<never> {
  const coding = wordCodingOf(sentences);
  const missed = sentences.flatMap((words, index) => {
    const found = predict(words);
    return wordRows(words, coding).flatMap((row, at) =>
      found[at] || at === words.length - 1 || markAfter(words[at]) !== NO_MARK
        ? []
        : [{ row, outcome: Number(labels[index][at]) }],
    );
  });
  if (missed.filter(({ outcome }) => outcome).length < LEAST_BREAKS) return {};
  const table = tableOf(
    WORD_ATTRIBUTES,
    missed.map(({ row }) => row),
  );
  const glm = trainGlm(
    table,
    missed.map(({ outcome }) => outcome),
    { terms: termsOf(WORD_ATTRIBUTES, GLM_TERMS) },
  );
  return table.rows.some((row) => glmProbability(glm, row) > 0.5) ? { habits: { coding, glm } } : {};
}

export function adaptablePhrasing<Model>(learner: BreakLearner<Model>): TextTrainable<PhrasingModel<Model>> {
  return {
    train(utterances, { base } = {}) {
      const sentences = sentencesOf(utterances);
      // A recording's minor breaks may be another model's guesses (see `labelRecordings`); its pauses are facts.
      const level = base?.text && utterances[0].stage === 'prosody' ? 3 : 2;
      const labels = sentences.map((words) => breakLabels(words, level));
      if (base?.text) return { text: base.text, ...habitsOf(sentences, labels, learner.create(base.text)) };
      const breaks = labels.flat().filter(Boolean).length - sentences.length;
      return breaks < LEAST_BREAKS ? {} : { text: learner.train(sentences, labels) };
    },
    create({ text, habits }) {
      const predict = text ? learner.create(text) : punctuationBreaks;
      if (!habits) return predict;
      return (words) => {
        const found = predict(words);
        return wordRows(words, habits.coding).map((row, at) => found[at] || glmProbability(habits.glm, row) > 0.5);
      };
    },
  };
}
