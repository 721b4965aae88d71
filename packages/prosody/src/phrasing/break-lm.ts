// Breaks that maximise the product of P(break | context) / P(break) * P(break | earlier breaks) (UPC 2.2.1, equation 1).
import { type Forest, type Ngram, ngramProbability, predictForest, trainNgram } from '@halfphone/learn';
import { wordRows } from '../attributes/words.js';
import { clamp } from '../statistics.js';
import type { BreakLearner } from './adapt.js';
import { type Classifier, cartBreaks } from './classifiers.js';
import { bestBreaks } from './search.js';
import { BREAK_BONUS } from './transducer.js';

export interface BreakLanguageModel {
  readonly context: Classifier<Forest>;
  readonly ngram: Ngram;
  readonly prior: number;
}

const MEMORY = 4;
const LEAST_PROBABILITY = 0.001;

export const languageModelBreaks: BreakLearner<BreakLanguageModel> = {
  train(sentences, labels) {
    const inner = labels.map((sentence) => sentence.slice(0, -1).map(Number));
    const all = inner.flat();
    return {
      context: cartBreaks.train(sentences, labels),
      ngram: trainNgram(inner, { order: MEMORY + 1, symbols: 2, minCount: 10 }),
      prior: (all.filter(Boolean).length + 1) / (all.length + 2),
    };
  },
  create:
    ({ context, ngram, prior }) =>
    (words) => {
      const odds = wordRows(words, context.coding).map((row) => {
        const probability = clamp(predictForest(context.model, row)[0], LEAST_PROBABILITY, 1 - LEAST_PROBABILITY);
        return Math.log(probability / prior) - Math.log((1 - probability) / (1 - prior)) + BREAK_BONUS;
      });
      return bestBreaks(words.length, MEMORY, (at, history, label) =>
        at === words.length - 1 ? 0 : label * odds[at] + Math.log(ngramProbability(ngram, history, label)),
      );
    },
};
