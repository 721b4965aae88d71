// Each sentence is found from its own start and a bounded window, with no memory of the ones before. That keeps time
// linear whatever the text, and lets a stream restart after any sentence with the same result.
import { type Block, countLeading, type TextDocument } from './document.js';
import { endsParagraph, findLayoutEnd } from './layout.js';
import { LOOKAHEAD, MAX_SENTENCE_LENGTH, MAX_SENTENCE_WORDS } from './limits.js';
import { type PlacedReading, readSpan } from './read-span.js';
import type { LanguageRules } from './rules.js';

export interface DraftSentence {
  readonly readings: readonly PlacedReading[];
  /** True for the first part of a sentence that was too long. */
  readonly isCut: boolean;
  readonly endsParagraph: boolean;
}

/** Words that a cut at such a mark is worth, so that a semicolon wins over a somewhat later comma. */
function cutBonus(mark: string): number {
  if (/[;:.!?…；：。]/.test(mark)) return 70;
  return /[,—–)，、）]/.test(mark) ? 50 : 0;
}

function countWords(readings: readonly PlacedReading[]): number {
  return readings.reduce((sum, { words }) => sum + words.length, 0);
}

/** How many readings to keep of a sentence that is too long; 0 if even the first has too many words. */
function chooseCut(readings: readonly PlacedReading[]): number {
  let best = 0;
  let bestScore = Number.NEGATIVE_INFINITY;
  let words = 0;
  for (let index = 0; index < readings.length - 1; index++) {
    const reading = readings[index];
    const next = readings[index + 1];
    words += reading.words.length;
    if (words > MAX_SENTENCE_WORDS) break;
    const isSpaced = next.start > reading.end;
    const mark = reading.kind === 'punctuation' ? cutBonus(reading.punctuation ?? reading.text) : 0;
    // A cut near the start would leave a scrap; aiming below the limit leaves the rest more than one.
    const place = words < 10 ? -100 : -Math.abs(words - 0.75 * MAX_SENTENCE_WORDS);
    const score = place + mark + (isSpaced ? 15 : 0) - (next.kind === 'punctuation' && !isSpaced ? 80 : 0);
    if (score >= bestScore) [best, bestScore] = [index + 1, score];
  }
  return best;
}

function isInsideMarkup({ pieces }: TextDocument, position: number): boolean {
  const piece = pieces[countLeading(pieces, ({ end }) => end <= position)];
  if (!piece || piece.start >= position) return false;
  return Boolean(piece.style.sayAs || piece.style.reading) || piece.style.written !== undefined;
}

function findEnd(document: TextDocument, block: Block, start: number, rules: LanguageRules): number {
  const window = document.text.slice(start, Math.min(block.end, start + MAX_SENTENCE_LENGTH + LOOKAHEAD));
  if (block.isOneSentence) return block.end;
  const layoutEnd = findLayoutEnd(window);
  for (const end of rules.findSentenceEnds(window.slice(0, layoutEnd))) {
    if (end > 0 && !isInsideMarkup(document, start + end)) return start + end;
  }
  return layoutEnd === undefined ? block.end : start + layoutEnd;
}

/** Moves a position back, if it would part a surrogate pair. */
function onCharacter(text: string, position: number): number {
  return (text.codePointAt(position - 1) ?? 0) > 0xffff ? position - 1 : position;
}

function readSentence(
  document: TextDocument,
  start: number,
  naturalEnd: number,
  rules: LanguageRules,
): { readings: PlacedReading[]; end: number } {
  for (let length = MAX_SENTENCE_LENGTH; ; length >>= 1) {
    const end = naturalEnd - start <= length ? naturalEnd : onCharacter(document.text, start + length);
    const readings = readSpan(document, start, end, rules);
    const words = countWords(readings);
    if (words === 0 || (end === naturalEnd && words <= MAX_SENTENCE_WORDS)) return { readings, end };
    const kept = chooseCut(readings);
    if (kept > 0) return { readings: readings.slice(0, kept), end: Math.max(start + 1, readings[kept - 1].end) };
    if (words <= MAX_SENTENCE_WORDS || length < 8) return { readings, end };
  }
}

export function* splitSentences(document: TextDocument, rules: LanguageRules): Generator<DraftSentence> {
  const { text } = document;
  const nonSpace = /\S/g;
  const skipSpace = (from: number): number => {
    nonSpace.lastIndex = from;
    return nonSpace.exec(text)?.index ?? text.length;
  };
  let start = skipSpace(0);
  for (const block of document.blocks) {
    while (start < block.end) {
      const naturalEnd = findEnd(document, block, start, rules);
      const { readings, end } = readSentence(document, start, naturalEnd, rules);
      const next = skipSpace(end);
      const last = readings.at(-1)?.end ?? end;
      const after = text.slice(last, last + LOOKAHEAD);
      yield {
        readings,
        isCut: next < naturalEnd,
        endsParagraph:
          next >= block.end ? block.endsParagraph : after.trim() === '' || endsParagraph(text.slice(start, end), after),
      };
      start = next;
    }
  }
}
