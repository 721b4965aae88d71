import type { WordText } from '@halfphone/utterance';

/** The kinds of punctuation after a word, weakest first. */
export const NO_MARK = 0;
export const COMMA = 1;
const CLAUSE_MARK = 2;
export const FULL_STOP = 3;

/** Quotes, hyphens and the like count as no mark. */
export function markAfter({ punctuation }: WordText): number {
  if (!punctuation) return NO_MARK;
  if (/[;:…—；：]|\.\.|--/.test(punctuation)) return CLAUSE_MARK;
  if (/[.!?。！？]/.test(punctuation)) return FULL_STOP;
  return /[,–()，、（）]/.test(punctuation) ? COMMA : NO_MARK;
}
