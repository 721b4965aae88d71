// A sentence laid out for looking around a character: simplified characters, and the word that each belongs to.
import type { Token } from '@halfphone/utterance';
import type { Lexicon } from '../lexicon/lexicon.js';
import { simplify } from '../lexicon/simplify.js';

export interface LineWord {
  readonly text: string;
  readonly tag: string;
  /** Positions in the line's characters. */
  readonly start: number;
  readonly end: number;
  /** The same for the whole token, which may be a long word that was divided. */
  readonly tokenStart: number;
  readonly tokenEnd: number;
  readonly tokenKind: string;
}

export interface Line {
  readonly written: readonly string[];
  /** A comma stands for each stretch of punctuation. */
  readonly characters: readonly string[];
  /** One for each word of the sentence. */
  readonly words: readonly LineWord[];
  /** Undefined for punctuation. */
  readonly wordAt: readonly (LineWord | undefined)[];
}

export const PUNCTUATION = ',';

export function layOut(tokens: readonly Token<'words'>[], lexicon: Lexicon): Line {
  const written: string[] = [];
  const spans = tokens.flatMap((token) => {
    const tokenStart = written.length;
    const own = token.words.map(({ text, tag = 'x', punctuation }) => {
      const start = written.length;
      for (const character of text) written.push(character);
      const end = written.length;
      if (punctuation) written.push(PUNCTUATION);
      return { tag, start, end };
    });
    return own.map((span) => ({ ...span, tokenStart, tokenEnd: own[own.length - 1].end, tokenKind: token.kind }));
  });
  const characters = simplify(written, lexicon);
  const words = spans.map((span) => ({ ...span, text: characters.slice(span.start, span.end).join('') }));
  const wordAt: (LineWord | undefined)[] = new Array(characters.length).fill(undefined);
  for (const word of words) wordAt.fill(word, word.start, word.end);
  return { written, characters, words, wordAt };
}
