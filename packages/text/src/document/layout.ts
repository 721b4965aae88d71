// What the layout of plain text says in any language: blank lines, headings and list items end sentences.

const BLANK_LINE = /(?:\r\n|\r(?!\n)|\n)[^\S\r\n]*[\r\n]|[\f\u2029]/;
const MARKER = String.raw`(?:[-*+–—>]\s|[•‣◦▪●■·]|#{1,6}\s|\(?(?:\d{1,2}|[a-z])\)\s|\d{1,2}\.\s|[-=*_]{3}|\|)`;
const BEFORE_ITEM = new RegExp(String.raw`[\r\n][^\S\r\n]{0,16}${MARKER}`);
/** A heading ends with its line. So does a list item, unless the next line is indented or goes on in lower case. */
const OWN_LINE = new RegExp(
  String.raw`^(?:(?:#{1,6} |[-=*_]{3,}(?=[\r\n]))[^\r\n]*(?=[\r\n])|(?!>)${MARKER}[^\r\n]*(?:(?:\r\n?|\n)[ \ta-z][^\r\n]*)*(?=(?:\r\n?|\n)[^\sa-z]))`,
);
const PARAGRAPH_GAP = new RegExp(String.raw`^\s*?(?:${BLANK_LINE.source}|[\r\n](?:#{1,6} |===|---))`);

/** Where layout ends the sentence that `text` starts with, if it does. */
export function findLayoutEnd(text: string): number | undefined {
  if (!/[\r\n\f\u2029]/.test(text)) return undefined;
  const ends = [text.search(BLANK_LINE), text.search(BEFORE_ITEM), OWN_LINE.exec(text)?.[0].length ?? -1];
  const found = ends.filter((end) => end > 0);
  return found.length > 0 ? Math.min(...found) : undefined;
}

/** Whether a sentence, with this text after it, ends a paragraph or a heading. */
export function endsParagraph(sentence: string, after: string): boolean {
  return PARAGRAPH_GAP.test(after) || (/^#{1,6} /.test(sentence) && /^[^\S\r\n]*[\r\n]/.test(after));
}

/** Whether what follows a sentence is a blank line, after which no text can change that sentence. */
export function startsWithBlankLine(after: string): boolean {
  const position = after.search(BLANK_LINE);
  return position >= 0 && after.slice(0, position).trim() === '';
}
