// The lexicon as it is stored. `scripts/build-lexicon.ts` compiles it from the dictionaries of jieba, pinyin-pro,
// CC-CEDICT and OpenCC, so that it is used in place and nothing is parsed at start-up.
import type { ModelFormat } from '@halfphone/io';

export const LEXICON_FORMAT: ModelFormat = { kind: 'mandarin-lexicon', version: 1 };

/** A cost is minus the natural log of a probability, stored in these steps. 0 stands for "impossible". */
export const COST_STEP = 0.125;

export interface CharacterTable {
  /** Ascending. A character's position here is its id. */
  readonly codePoints: Uint32Array;
  /** The id of the simplified form, which may be the character's own. */
  readonly simplified: Uint16Array;
  /** Character `i` has `readings[readingStarts[i]]` up to `readings[readingStarts[i + 1]]`, the usual one first. */
  readonly readingStarts: Uint32Array;
  /** Positions in `syllables`. */
  readonly readings: Uint16Array;
  /** Which of its readings the character has as a surname. */
  readonly surnameReadings: Uint8Array;
  /** The same, elsewhere in a name. */
  readonly nameReadings: Uint8Array;
  readonly surnameCosts: Uint8Array;
  readonly givenNameCosts: Uint8Array;
  readonly foreignNameCosts: Uint8Array;
}

/** A trie in breadth-first order, with the root at 0. */
export interface WordTrie {
  /** The id of the character that leads to each node. Siblings ascend. */
  readonly labels: Uint16Array;
  /** Node `i` has the children `childStarts[i]` up to `childStarts[i + 1]`. */
  readonly childStarts: Uint32Array;
  readonly costs: Uint8Array;
  /** Positions in `tags`. */
  readonly tags: Uint8Array;
  /** Positions in `patterns`. */
  readonly patterns: Uint16Array;
}

export interface LexiconModel {
  /** Numbered pinyin, separated by spaces. */
  readonly syllables: string;
  readonly tags: readonly string[];
  /**
   * Separated by spaces. A pattern has a base-36 digit for each character of a word, which picks one of its readings;
   * trailing zeros are left out. The first pattern marks a word that no pronouncing dictionary lists.
   */
  readonly patterns: string;
  /** Characters that are traditional in some words and simplified in others, such as 著 and 乾. */
  readonly ambiguous: string;
  readonly characters: CharacterTable;
  readonly words: WordTrie;
}
