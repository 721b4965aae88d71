import { HalfphoneError } from '@halfphone/io';
import { isHan } from './lexicon/classes.js';
import type { Entry, Lexicon } from './lexicon/lexicon.js';
import { simplify } from './lexicon/simplify.js';
import { parsePinyin } from './pinyin/parse.js';
import type { Pinyin } from './pinyin/syllable.js';

/** Cheaper than any dictionary word, so that the segmenter keeps a user's word whole. */
const USER_WORD_COST = 2;

interface UserLexicon {
  /** By simplified or lower-case spelling. */
  readonly readings: ReadonlyMap<string, readonly Pinyin[]>;
  /** The dictionary with the user's words added, for the segmenter. */
  readonly lexicon: Lexicon;
}

export function addUserWords(base: Lexicon, words: Readonly<Record<string, string>>): UserLexicon {
  const readings = new Map<string, readonly Pinyin[]>();
  let longest = 0;
  for (const [word, written] of Object.entries(words)) {
    const characters = simplify([...word.toLowerCase()], base);
    const pinyin = typeof written === 'string' ? parsePinyin(written) : undefined;
    if (!pinyin) {
      const message = `The lexicon gives "${word}" as "${written}", which is not pinyin. Write it as in "ni3 hao3".`;
      throw new HalfphoneError('invalid-input', message);
    }
    if (!isHan(word) && !/^[A-Za-z]+$/.test(word)) {
      const message = `The lexicon's "${word}" is not one word. Use only Chinese characters or only Latin letters.`;
      throw new HalfphoneError('invalid-input', message);
    }
    readings.set(characters.join(''), pinyin);
    longest = Math.max(longest, characters.length);
  }
  const entriesAt = (characters: readonly string[], start: number): Entry[] => {
    const entries = base.entriesAt(characters, start);
    for (let length = 2; length <= longest && start + length <= characters.length; length++) {
      const word = characters.slice(start, start + length);
      const tag = readings.has(word.join('')) && (base.entry(word)?.tag ?? 'nz');
      if (tag) entries.push({ length, cost: USER_WORD_COST, tag, listed: true });
    }
    return entries;
  };
  return { readings, lexicon: { ...base, entriesAt } };
}
