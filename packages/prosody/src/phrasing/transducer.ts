// A finite-state transducer from tags to breaks: an n-gram over pairs of tag and break (UPC 2.2.1).
import { type Ngram, ngramProbability, trainNgram } from '@halfphone/learn';
import { codeOf, type Vocabulary, vocabularyOf } from '../attributes/attribute.js';
import { tagOf } from '../attributes/words.js';
import type { Words } from '../parts.js';
import { markAfter } from '../punctuation.js';
import type { BreakLearner } from './adapt.js';
import { bestBreaks } from './search.js';

export interface Transducer {
  readonly tags: Vocabulary;
  readonly ngram: Ngram;
}

const ORDER = 3;
/** The likeliest path has too few breaks, as they are the rarer class; this log factor gives each a head start. */
export const BREAK_BONUS = 0.6;

/** Punctuation and the sentence's end are part of a word's input symbol. */
function inputsOf(words: Words): string[] {
  return words.map((word, at) => `${tagOf(word)} ${at === words.length - 1 ? 'end' : Math.min(1, markAfter(word))}`);
}

export const transducerBreaks: BreakLearner<Transducer> = {
  train(sentences, labels) {
    const inputs = sentences.map(inputsOf);
    const tags = vocabularyOf(inputs.flat(), 255);
    const pairs = inputs.map((names, index) =>
      names.map((name, at) => 2 * codeOf(tags, name) + Number(labels[index][at])),
    );
    return { tags, ngram: trainNgram(pairs, { order: ORDER, symbols: 2 * (tags.length + 1), minCount: 40 }) };
  },
  create:
    ({ tags, ngram }) =>
    (words) => {
      const codes = inputsOf(words).map((name) => 2 * codeOf(tags, name));
      return bestBreaks(words.length, ORDER - 1, (at, history, label) => {
        const pairs = history.map((earlier, index) => codes[at - history.length + index] + earlier);
        return Math.log(ngramProbability(ngram, pairs, codes[at] + label)) + label * BREAK_BONUS;
      });
    },
};
