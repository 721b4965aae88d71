// What the models of breaks and accents know of a word: text only, never the labels that they predict.
import { findKey, hashText } from '@halfphone/learn';
import { WORD_CLASSES, type WordText } from '@halfphone/utterance';
import type { Words } from '../parts.js';
import { FULL_STOP, markAfter, NO_MARK } from '../punctuation.js';
import {
  type Attribute,
  type Attributes,
  category,
  codeOf,
  count,
  flag,
  rowReader,
  type Vocabulary,
  vocabularyOf,
} from './attribute.js';

/** How common words are, and how often they had the label: for accents, the accent ratio of Nenkova et al. 2007. */
export interface WordRates {
  readonly keys: Vocabulary;
  readonly frequencies: Uint8Array;
  readonly rates: Uint8Array;
}

export interface WordCoding {
  readonly words: Vocabulary;
  readonly tags: Vocabulary;
  readonly rates?: WordRates;
}

const PHRASE_TYPES = ['NP', 'VP', 'PP', 'S', 'ADJP', 'ADVP', 'SBAR'];
export const PHRASE_CATEGORIES = PHRASE_TYPES.length + 1;
const RATE_STEPS = 20;

export function spelling(word: WordText): string {
  return word.text.toLowerCase().replace('’', "'");
}

export function tagOf(word: WordText): string {
  return word.tag ?? word.wordClass;
}

export function phraseType(type: string | undefined): number {
  return PHRASE_TYPES.indexOf(type ?? '') + 1;
}

export function wordCodingOf(sentences: readonly Words[]): WordCoding {
  const words = sentences.flat();
  return { words: vocabularyOf(words.map(spelling), 127, 20), tags: vocabularyOf(words.map(tagOf), 63) };
}

export function wordRatesOf(sentences: readonly Words[], labels: readonly (readonly boolean[])[]): WordRates {
  const names = sentences.flat().map(spelling);
  const keys = vocabularyOf(names, 8000, 2);
  const seen = new Float64Array(keys.length + 1);
  const labelled = new Float64Array(keys.length + 1);
  labels.flat().forEach((label, index) => {
    const code = codeOf(keys, names[index]);
    seen[code]++;
    labelled[code] += Number(label);
  });
  // Code 0 pools the rarest words, whose rate is the prior for all.
  const prior = (labelled[0] + 1) / (seen[0] + 2);
  return {
    keys,
    frequencies: Uint8Array.from(seen, (times, code) =>
      code === 0 ? 0 : Math.round(Math.log2((1e5 * times) / names.length + 1)),
    ),
    rates: Uint8Array.from(seen, (times, code) =>
      Math.round((RATE_STEPS * (labelled[code] + 3 * prior)) / (times + 3)),
    ),
  };
}

interface CodedWord {
  readonly word: Words[number];
  readonly wordClass: number;
  readonly tag: number;
  readonly id: number;
  readonly length: number;
  readonly mark: number;
  readonly frequency: number;
  readonly rate: number;
  /** Syllables from the last mark to this word's end, and from there to the next mark. */
  since: number;
  until: number;
}

interface Place {
  readonly words: readonly CodedWord[];
  readonly at: number;
}

type Field = Exclude<keyof CodedWord, 'word'>;

/** One attribute for each offset, named as `tag-1`, `tag0`, `tag1`. Beyond the sentence the value is 0. */
function window(field: Field, most: number | undefined, from: number, to: number): Attributes<Place> {
  const entries: [string, Attribute<Place>][] = [];
  for (let offset = from; offset <= to; offset++) {
    const read = ({ words, at }: Place): number => words[at + offset]?.[field] ?? 0;
    entries.push([`${field}${offset}`, most === undefined ? category(1, read) : count(most, read)]);
  }
  return Object.fromEntries(entries);
}

export const WORD_ATTRIBUTES: Attributes<Place> = {
  ...window('wordClass', undefined, -3, 3),
  ...window('tag', undefined, -3, 2),
  ...window('id', undefined, -1, 2),
  ...window('length', 5, -3, 2),
  ...window('mark', undefined, -2, 2),
  ...window('frequency', 20, -1, 2),
  ...window('rate', RATE_STEPS, -2, 2),
  ...window('since', 20, 0, 0),
  ...window('until', 20, 0, 0),
  wordsBefore: count(12, ({ at }) => at),
  wordsAfter: count(12, ({ words, at }) => words.length - 1 - at),
  phones: count(12, ({ words, at }) =>
    words[at].word.syllables.reduce((total, { phones }) => total + phones.length, 0),
  ),
  capital: flag(({ words, at }) => at > 0 && words[at].word.text[0] !== words[at].word.text[0]?.toLowerCase()),
  parent: category(1, ({ words, at }) => phraseType(words[at].word.syntax?.parent.type)),
  grandparent: category(1, ({ words, at }) => phraseType(words[at].word.syntax?.grandparent.type)),
  nextParent: category(1, ({ words, at }) => phraseType(words[at + 1]?.word.syntax?.parent.type)),
  nextGrandparent: category(1, ({ words, at }) => phraseType(words[at + 1]?.word.syntax?.grandparent.type)),
  parentBefore: count(8, ({ words, at }) => words[at].word.syntax?.parent.wordsBefore ?? 0),
  parentAfter: count(8, ({ words, at }) => words[at].word.syntax?.parent.wordsAfter ?? 0),
  grandparentBefore: count(12, ({ words, at }) => words[at].word.syntax?.grandparent.wordsBefore ?? 0),
  grandparentAfter: count(12, ({ words, at }) => words[at].word.syntax?.grandparent.wordsAfter ?? 0),
  nextParentBefore: count(8, ({ words, at }) => words[at + 1]?.word.syntax?.parent.wordsBefore ?? 0),
  nextParentAfter: count(12, ({ words, at }) => words[at + 1]?.word.syntax?.parent.wordsAfter ?? 0),
};

const readRow = rowReader(WORD_ATTRIBUTES);

export function wordRows(sentence: Words, coding: WordCoding): number[][] {
  const words = sentence.map((word, at): CodedWord => {
    const key = hashText(spelling(word));
    const known = coding.rates ? findKey(coding.rates.keys, key) + 1 : 0;
    return {
      word,
      wordClass: WORD_CLASSES.indexOf(word.wordClass) + 1,
      tag: codeOf(coding.tags, tagOf(word)),
      id: findKey(coding.words, key) + 1,
      length: word.syllables.length,
      mark: at === sentence.length - 1 ? FULL_STOP : markAfter(word),
      frequency: coding.rates?.frequencies[known] ?? 0,
      rate: coding.rates?.rates[known] ?? 0,
      since: 0,
      until: 0,
    };
  });
  words.forEach((word, at) => {
    word.since = word.length + (words[at - 1]?.mark === NO_MARK ? words[at - 1].since : 0);
  });
  for (let at = words.length - 2; at >= 0; at--) {
    words[at].until = words[at + 1].length + (words[at + 1].mark === NO_MARK ? words[at + 1].until : 0);
  }
  return words.map((_, at) => readRow({ words, at }));
}
