import { countLeading, type Piece, type TextDocument } from './document.js';
import type { LanguageRules, Reading, ReadingWord } from './rules.js';

/** A reading with offsets in the document's text. */
export interface PlacedReading extends Reading {
  readonly text: string;
}

function readPiece(text: string, { style }: Piece, rules: LanguageRules): readonly Reading[] {
  const start = text.length - text.trimStart().length;
  const end = text.trimEnd().length;
  if (start >= end) return [];
  if (style.reading) {
    return [{ start, end, kind: 'phoneme', words: [{ text: text.slice(start, end), reading: style.reading }] }];
  }
  const readings = rules.readTokens(text, { sayAs: style.sayAs, language: style.language });
  if (style.written === undefined) return readings;
  // An alias has no offsets of its own in the input, so it is one token.
  const words: ReadingWord[] = [];
  for (const reading of readings) {
    const last = words.at(-1);
    if (last && reading.kind === 'punctuation') {
      words[words.length - 1] = { ...last, punctuation: reading.punctuation ?? text.slice(reading.start, reading.end) };
    }
    words.push(...reading.words);
  }
  return [{ start, end, kind: 'sub', words, notice: readings.find(({ notice }) => notice)?.notice }];
}

/** Reads a stretch of a document, piece by piece. */
export function readSpan(document: TextDocument, start: number, end: number, rules: LanguageRules): PlacedReading[] {
  const { pieces } = document;
  const placed: PlacedReading[] = [];
  for (let index = countLeading(pieces, (piece) => piece.end <= start); pieces[index]?.start < end; index++) {
    const piece = pieces[index];
    const { language, written } = piece.style;
    const from = Math.max(start, piece.start);
    const text = document.text.slice(from, Math.min(end, piece.end));
    for (const reading of readPiece(text, piece, rules)) {
      placed.push({
        ...reading,
        text: written ?? text.slice(reading.start, reading.end),
        start: from + reading.start,
        end: from + reading.end,
        words: reading.words.map((word) => ({
          ...(language !== undefined && { language }),
          ...word,
          start: from + (word.start ?? reading.start),
          end: from + (word.end ?? reading.end),
        })),
      });
    }
  }
  return placed;
}
