// Which words the lexicon holds, and with what count, tag and reading.
import { MEASURES, NUMERALS } from '../../src/lexicon/classes.js';
import type { Sources } from './sources.js';

export interface WordRecord {
  readonly count: number;
  readonly tag: string;
  readonly reading?: readonly string[];
}

/** Below this count, the words that only jieba has are mostly stray phrases. */
const LEAST_UNLISTED_COUNT = 4;
/** jieba's counts come from older text, so a word in a pronouncing dictionary gets at least this. */
const LEAST_LISTED_COUNT = 25;
const LONGEST_WORD = 8;
/** The segmenter builds numbers and their measure words itself. */
const NUMBER_PHRASE = new RegExp(`^第?[${NUMERALS}]+(?:[${MEASURES}月日号多余几]|$)`);

export function chooseWords({ counts, dictionaries }: Sources): Map<string, WordRecord> {
  const words = new Map<string, WordRecord>();
  for (const dictionary of dictionaries) {
    for (const [word, [reading]] of dictionary) {
      if (words.has(word) || reading.length < 2 || reading.length > LONGEST_WORD) continue;
      const known = counts.get(word);
      const count = known?.count === 0 ? 0 : Math.max(known?.count ?? 0, LEAST_LISTED_COUNT);
      words.set(word, { count, tag: known?.tag ?? (reading.length === 4 ? 'l' : 'n'), reading });
    }
  }
  for (const [word, { count, tag }] of counts) {
    const { length } = [...word];
    if (words.has(word) || length > 4) continue;
    const isNumber = /^[mt]/.test(tag) && NUMBER_PHRASE.test(word);
    if (length === 1 || (count >= LEAST_UNLISTED_COUNT && !isNumber)) words.set(word, { count, tag });
  }
  for (const [word, { count }] of words) if (count === 0) words.delete(word);
  return words;
}
