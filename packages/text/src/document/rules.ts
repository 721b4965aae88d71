import type { PhoneSet, SentenceType, Span, Token, WordText } from '@halfphone/utterance';

/** What SSML's `say-as` asks for. */
export interface SayAs {
  readonly interpretAs: string;
  readonly format?: string;
  readonly detail?: string;
}

export interface ReadingContext {
  readonly sayAs?: SayAs;
  /** Set where markup names another language than the front end's. */
  readonly language?: string;
}

/** A word of a reading. Without offsets of its own it has its reading's. */
export type ReadingWord = Pick<WordText, 'text'> &
  Partial<Pick<WordText, 'start' | 'end' | 'wordClass' | 'tag' | 'reading' | 'punctuation' | 'language'>>;

/** A token as a language reads it, with offsets in the string that the language was given. */
export interface Reading extends Span {
  /** The rule that read it. A `punctuation` token is noted on the word before it. */
  readonly kind: string;
  readonly words: readonly ReadingWord[];
  /** What a punctuation token counts as, where that is not its own text: a dash for `--`. */
  readonly punctuation?: string;
  readonly notice?: { readonly code: string; readonly message: string };
}

/** What a language adds to the shared handling of paragraphs, markup, offsets and limits. */
export interface LanguageRules {
  readonly language: string;
  readonly phoneSet: string | PhoneSet;
  /**
   * Where sentences end, ascending, in a text that starts with a sentence. So that streamed text reads the same, an
   * end may depend on the two words after it, and on nothing further.
   */
  readonly findSentenceEnds: (text: string) => Iterable<number>;
  /** Reads a sentence or, where markup divides one, a piece of it. Readings are in order and do not overlap. */
  readonly readTokens: (text: string, context: ReadingContext) => readonly Reading[];
  readonly sentenceType: (tokens: readonly Token<'words'>[]) => SentenceType;
}
