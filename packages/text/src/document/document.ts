// Plain text and SSML both become a `TextDocument`: the characters to read, and beside them what markup asked for.
import type { Controls, Notice, Span, WordText } from '@halfphone/utterance';
import type { ReadingContext } from './rules.js';

export interface Style extends ReadingContext {
  readonly controls?: Controls;
  /** From `phoneme`: the stretch is one word, pronounced so. */
  readonly reading?: WordText['reading'];
  /** From `sub`: the stretch is an alias for this written text. */
  readonly written?: string;
}

/** A stretch that no token reaches out of. */
export interface Piece extends Span {
  readonly style: Style;
}

/** A stretch that no sentence reaches out of. */
export interface Block extends Span {
  readonly isOneSentence: boolean;
  readonly endsParagraph: boolean;
}

export interface Break {
  readonly position: number;
  readonly seconds: number;
}

export interface Mark {
  readonly position: number;
  readonly name: string;
}

/** Positions count in `text`, and lists are in order of position. Only notices count in the input. */
export interface TextDocument {
  readonly text: string;
  readonly blocks: readonly Block[];
  readonly pieces: readonly Piece[];
  /** Each holds from its position to the next one's. */
  readonly controls: readonly { readonly position: number; readonly controls?: Controls }[];
  readonly breaks: readonly Break[];
  readonly marks: readonly Mark[];
  readonly notices: readonly Notice[];
  /** The stretch of the input that a stretch of `text` came from. */
  readonly origin: (start: number, end: number) => Span;
}

export function plainDocument(text: string): TextDocument {
  return {
    text,
    blocks: [{ start: 0, end: text.length, isOneSentence: false, endsParagraph: true }],
    pieces: [{ start: 0, end: text.length, style: {} }],
    controls: [],
    breaks: [],
    marks: [],
    notices: [],
    origin: (start, end) => ({ start, end }),
  };
}

/** How many items at the front of a sorted list pass a test. */
export function countLeading<T>(items: readonly T[], passes: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
