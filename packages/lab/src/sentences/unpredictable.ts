// Semantically unpredictable sentences (Benoît, Grice and Hazan 1996): common short words in sound grammar that
// means nothing, so that a listener cannot guess one word from the others.
import { HalfphoneError } from '@halfphone/io';
import { createRandom, shuffled } from '@halfphone/learn';
import { ENGLISH } from './english.js';
import { MANDARIN } from './mandarin.js';

export interface Grammar {
  /** `{name}` stands for a word of that list. */
  readonly frames: readonly string[];
  /** Words between spaces. */
  readonly words: Readonly<Record<string, string>>;
}

interface UnpredictableOptions {
  /** A BCP 47 tag for English, the default, or Mandarin; or a grammar of your own. */
  readonly language?: string | Grammar;
  readonly seed?: number;
}

export const MOST_UNPREDICTABLE = 100_000;
const GRAMMARS: ReadonlyMap<string, Grammar> = new Map<string, Grammar>([
  ['en', ENGLISH],
  ['zh', MANDARIN],
  ['cmn', MANDARIN],
]);

/** The frames take turns, and no word comes again until its list is used up. */
export function unpredictableSentences(
  count: number,
  { language = 'en', seed = 1 }: UnpredictableOptions = {},
): string[] {
  const grammar = typeof language === 'string' ? GRAMMARS.get(language.toLowerCase().split(/[-_]/)[0]) : language;
  if (!grammar) {
    throw new HalfphoneError(
      'usage',
      `There are no unpredictable sentences in ${language}. Use en or zh, or give a grammar.`,
    );
  }
  if (!Number.isInteger(count) || count < 0 || count > MOST_UNPREDICTABLE) {
    throw new HalfphoneError('usage', `${count} sentences cannot be made. Ask for 0 to ${MOST_UNPREDICTABLE}.`);
  }
  const random = createRandom(seed);
  const decks = new Map<string, string[]>();
  const draw = (_slot: string, list: string): string => {
    if (!Object.hasOwn(grammar.words, list)) {
      throw new HalfphoneError('usage', `The grammar has no words for {${list}}. Add that list.`);
    }
    if (!decks.get(list)?.length) decks.set(list, shuffled(grammar.words[list].trim().split(/\s+/), random));
    return decks.get(list)?.pop() ?? '';
  };
  return Array.from({ length: count }, (_, index) => {
    const sentence = grammar.frames[index % grammar.frames.length].replace(/\{(\w+)\}/g, draw);
    return sentence.charAt(0).toUpperCase() + sentence.slice(1);
  });
}
