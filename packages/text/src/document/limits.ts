import { HalfphoneError } from '@halfphone/io';

/** In UTF-16 code units; more than twice War and Peace. A stream of plain text has no limit. */
const MAX_TEXT_LENGTH = 8_000_000;
/** Words and marks. A character can be several words, so length alone does not bound memory. */
const MAX_WORDS = 1_500_000;
/** A longer sentence is cut. Later stages work on a whole sentence at once, so this bounds their time and memory. */
export const MAX_SENTENCE_WORDS = 80;
export const MAX_SENTENCE_LENGTH = 600;
/** How far past a sentence's end its analysis may look. */
export const LOOKAHEAD = 60;

export function checkTextLength(length: number): void {
  if (length <= MAX_TEXT_LENGTH) return;
  throw new HalfphoneError(
    'limit-exceeded',
    `The text has more than ${MAX_TEXT_LENGTH} characters. Divide it, or stream it as plain text.`,
  );
}

export function checkWordCount(count: number): void {
  if (count <= MAX_WORDS) return;
  throw new HalfphoneError(
    'limit-exceeded',
    `The text has more than ${MAX_WORDS} words and marks. Divide it, or stream it as plain text.`,
  );
}
