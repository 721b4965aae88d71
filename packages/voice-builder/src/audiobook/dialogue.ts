// Finds direct speech, which readers act in other voices (SHRC 3.1.1).
import type { Span } from '@halfphone/utterance';

const CLOSERS: Readonly<Record<string, string>> = {
  '"': '"”',
  '“': '”"',
  '„': '“”',
  '«': '»',
  '「': '」',
  '『': '』',
  '‘': '’',
  "'": "'",
};
const SINGLE_QUOTES = "‘’'";
const isLetter = (character: string | undefined): boolean => /[\p{L}\p{N}]/u.test(character ?? '');

/** A term in quotation marks is a word or two with no punctuation of its own. Anything more is somebody speaking. */
function isSpeech(quoted: string): boolean {
  return /[,.!?…—，。！？]/.test(quoted) || quoted.trim().split(/\s+/).length > 2;
}

/** The quotations of a text, in order. One that is still open at its paragraph's end runs to there. */
export function findDialogue(text: string): Span[] {
  const spans: Span[] = [];
  let open: number | undefined;
  const close = (end: number): void => {
    if (open !== undefined && isSpeech(text.slice(open + 1, end))) spans.push({ start: open, end });
    open = undefined;
  };
  // A single quote that never closes was an apostrophe, as in 'tis.
  const endParagraph = (end: number): void => {
    if (open !== undefined && SINGLE_QUOTES.includes(text[open])) open = undefined;
    close(end);
  };
  for (const { 0: mark, index } of text.matchAll(/["“”„«»「」『』‘’']|\n[ \t\r]*\n/g)) {
    const isSingle = SINGLE_QUOTES.includes(mark);
    if (mark.startsWith('\n')) endParagraph(index);
    else if (open === undefined) {
      if (mark in CLOSERS && !(isSingle && isLetter(text[index - 1]))) open = index;
    } else if (CLOSERS[text[open]].includes(mark) && !(isSingle && isLetter(text[index + 1]))) close(index);
  }
  endParagraph(text.length);
  return spans;
}
