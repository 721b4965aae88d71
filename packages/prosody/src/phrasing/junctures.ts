// The places between words as examples for a classifier. A sentence's end is always a break, so it is no example.
import { type AdditiveModel, predictAdditive, type Row, sigmoid, type Table } from '@halfphone/learn';
import { tableOf } from '../attributes/attribute.js';
import { WORD_ATTRIBUTES, type WordCoding, wordRatesOf, wordRows } from '../attributes/words.js';
import type { Words } from '../parts.js';

interface Examples {
  readonly table: Table;
  readonly outcomes: readonly number[];
}

const FOLDS = 5;

/** Where the coding has rates, each sentence gets those of the other sentences, so its own labels cannot leak in. */
export function rowsOf(
  sentences: readonly Words[],
  labels: readonly (readonly boolean[])[],
  coding: WordCoding,
): Row[][] {
  const codings = Array.from({ length: FOLDS }, (_, fold): WordCoding => {
    const others = (_: unknown, index: number): boolean => index % FOLDS !== fold;
    return coding.rates ? { ...coding, rates: wordRatesOf(sentences.filter(others), labels.filter(others)) } : coding;
  });
  return sentences.map((words, index) => wordRows(words, codings[index % FOLDS]).map((row) => new Uint8Array(row)));
}

export function junctureExamples(
  sentences: readonly Words[],
  labels: readonly (readonly boolean[])[],
  coding: WordCoding,
): Examples {
  const rows = rowsOf(sentences, labels, coding).flatMap((sentence) => sentence.slice(0, -1));
  return {
    table: tableOf(WORD_ATTRIBUTES, rows),
    outcomes: labels.flatMap((sentence) => sentence.slice(0, -1).map(Number)),
  };
}

/** For calibrated probabilities, the threshold with the best F-score is half that score (Lipton et al. 2014). */
export function bestThreshold(probabilities: readonly number[], outcomes: readonly number[]): number {
  let best = 0;
  for (let threshold = 0.2; threshold < 0.55; threshold += 0.05) {
    let [hits, total] = [0, 0];
    probabilities.forEach((probability, index) => {
      total += outcomes[index] + Number(probability > threshold);
      if (probability > threshold) hits += outcomes[index];
    });
    best = Math.max(best, hits / Math.max(1, total));
  }
  // With too few breaks to learn from, F is near 0, and so low a threshold would break everywhere.
  return Math.max(0.25, best);
}

export function glmProbability(glm: AdditiveModel, row: Row): number {
  return sigmoid(predictAdditive(glm, row)[0]);
}
