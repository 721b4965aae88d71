// A left-to-right maximum-entropy tagger (Ratnaparkhi 1996) that gives a word's class and its tag in one decision.
import type { ModelFormat } from '@halfphone/io';
import { bestLabel, labelsOf, scoreLabels, type WeightTable } from '../classifier/weight-table.js';
import { hashText, mix } from '../hash.js';
import type { TaggedWord } from './conllu.js';

export const TAGGER_FORMAT: ModelFormat = { kind: 'tagger', version: 1 };

export interface TaggerModel {
  readonly labels: readonly (readonly [wordClass: string, tag: string])[];
  readonly weights: WeightTable;
  /** For words in lower case, the tags that another source allows them. */
  readonly hints: WeightTable;
}

/** Tags a sentence that is split as the treebank was, with punctuation as words. */
export type Tagger = (words: readonly string[]) => TaggedWord[];

/** Hashes of what can be seen of a word by itself. */
interface Look {
  readonly lower: string;
  readonly word: number;
  readonly ending: number;
  readonly shape: number;
  readonly hints: number;
  readonly firstHint: number;
}

const OUTSIDE: Look = { lower: '', word: 0, ending: 0, shape: 0, hints: 0, firstHint: -2 };

export function hintKey(lower: string): number {
  return mix(hashText(lower), 0);
}

function shapeOf(text: string, lower: string): number {
  const letterCase =
    text === lower ? 1 : text === text.toUpperCase() && text.length > 1 ? 2 : text[0] === lower[0] ? 3 : 4;
  return letterCase + (/\d/.test(text) ? 8 : 0) + (/.[-./@]./.test(text) ? 16 : 0);
}

export function lookAt(words: readonly string[], hints: WeightTable): Look[] {
  return words.map((text) => {
    const lower = text.toLowerCase();
    const allowed = labelsOf(hints, hintKey(lower));
    return {
      lower,
      word: hashText(lower),
      ending: hashText(lower, lower.length - 3),
      shape: shapeOf(text, lower),
      hints: allowed.toSorted((a, b) => a - b).reduce(mix, 1),
      firstHint: allowed[0] ?? -1,
    };
  });
}

/** `labels` holds the decisions for the words before `at`. */
export function taggerFeatures(looks: readonly Look[], labels: readonly number[], at: number): number[] {
  const { lower, word, ending, shape, hints, firstHint } = looks[at];
  const before = at > 0 ? looks[at - 1] : OUTSIDE;
  const after = at + 1 < looks.length ? looks[at + 1] : OUTSIDE;
  const afterNext = at + 2 < looks.length ? looks[at + 2] : OUTSIDE;
  const last = at > 0 ? labels[at - 1] : -1;
  const lastTwo = mix(last, at > 1 ? labels[at - 2] : -1);
  const values = [
    word,
    mix(word, shape),
    hints,
    mix(firstHint, shape + (at === 0 ? 32 : 0)),
    hashText(lower, lower.length - 1),
    hashText(lower, lower.length - 2),
    ending,
    hashText(lower, lower.length - 4),
    hashText(lower, 0, Math.min(3, lower.length)),
    mix(mix(before.shape, shape), after.shape),
    last,
    lastTwo,
    mix(last, word),
    mix(last, hints),
    mix(last, after.firstHint),
    before.word,
    mix(before.word, hints),
    at > 1 ? looks[at - 2].word : 0,
    after.word,
    after.ending,
    after.hints,
    mix(after.firstHint, afterNext.firstHint),
    mix(hints, after.firstHint),
    mix(word, after.firstHint),
    mix(word, after.word),
    mix(word, before.word),
    afterNext.word,
    // The sentence's first word tells a question from a statement, and so "Does it work" from "It works".
    mix(at > 1 && at < 6 ? looks[0].word : 0, last),
  ];
  for (let index = 0; index < values.length; index++) values[index] = mix(values[index], index);
  return values;
}

export function createTagger({ labels, weights, hints }: TaggerModel): Tagger {
  const scores = new Float64Array(labels.length);
  return (words) => {
    const looks = lookAt(words, hints);
    const chosen: number[] = [];
    return words.map((text, at) => {
      scoreLabels(weights, taggerFeatures(looks, chosen, at), scores);
      chosen.push(bestLabel(scores));
      return { text, wordClass: labels[chosen[at]][0], tag: labels[chosen[at]][1] };
    });
  };
}
