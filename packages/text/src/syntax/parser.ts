// A greedy arc-hybrid dependency parser (Kuhlmann, Gómez-Rodríguez and Satta 2011): linear time, no arc labels.
import type { ModelFormat } from '@halfphone/io';
import { bestLabel, scoreLabels, type WeightTable } from '../classifier/weight-table.js';
import { hashText, mix } from '../hash.js';
import type { TaggedWord } from './conllu.js';

export const PARSER_FORMAT: ModelFormat = { kind: 'parser', version: 1 };

export interface ParserModel {
  readonly weights: WeightTable;
}

/** For each word, the index of its head, or -1 for the root. The result is always one projective tree. */
export type Parser = (words: readonly TaggedWord[]) => number[];

export const SHIFT = 0;
/** The stack's top depends on the next word. */
export const LEFT = 1;
/** The stack's top depends on the word under it. */
export const RIGHT = 2;
export const MOVES = 3;

interface ParserState {
  readonly forms: readonly number[];
  readonly tags: readonly number[];
  readonly stack: number[];
  next: number;
  readonly heads: number[];
  /** Each word's outermost dependent so far on either side, or -1. */
  readonly leftmost: number[];
  readonly rightmost: number[];
}

export function startParse(words: readonly TaggedWord[]): ParserState {
  const none = (): number[] => words.map(() => -1);
  return {
    forms: words.map(({ text }) => hashText(text.toLowerCase())),
    tags: words.map(({ wordClass, tag }) => mix(hashText(wordClass), hashText(tag))),
    stack: [],
    next: 0,
    heads: none(),
    leftmost: none(),
    rightmost: none(),
  };
}

export function isFinished({ stack, next, forms }: ParserState): boolean {
  return next === forms.length && stack.length < 2;
}

export function canMove({ stack, next, forms }: ParserState, move: number): boolean {
  return move === RIGHT ? stack.length > 1 : next < forms.length && (move === SHIFT || stack.length > 0);
}

export function makeMove(state: ParserState, move: number): void {
  if (move === SHIFT) {
    state.stack.push(state.next++);
    return;
  }
  const dependent = state.stack.pop() ?? 0;
  const head = move === LEFT ? state.next : state.stack[state.stack.length - 1];
  state.heads[dependent] = head;
  (move === LEFT ? state.leftmost : state.rightmost)[head] = dependent;
}

export function parserFeatures({ forms, tags, stack, next, leftmost, rightmost }: ParserState): number[] {
  const at = (values: readonly number[], index: number): number =>
    index >= 0 && index < values.length ? values[index] : -1;
  const [top, under, third] = [1, 2, 3].map((depth) => at(stack, stack.length - depth));
  const [s0, s1, s2, b0, b1, b2] = [top, under, third, next, next + 1, next + 2].map((index) => at(tags, index));
  const [s0Form, s1Form, b0Form, b1Form] = [top, under, next, next + 1].map((index) => at(forms, index));
  const [s0Left, s1Left, b0Left] = [top, under, next].map((index) => at(leftmost, index));
  const ahead = mix(s0, b0);
  const behind = mix(s1, s0);
  const gap = (from: number, to: number): number => Math.min(to - from, 5) + (to - from > 9 ? 1 : 0);
  return [
    s0,
    s0Form,
    s1Form,
    b0Form,
    b1Form,
    ahead,
    behind,
    mix(behind, b0),
    mix(behind, s2),
    mix(ahead, b1),
    mix(mix(ahead, b1), b2),
    mix(mix(behind, b0), b1),
    mix(mix(behind, b0), s2),
    mix(s0Form, b0),
    mix(s0, b0Form),
    mix(s0Form, b0Form),
    mix(s0Form, s1),
    mix(s0, s1Form),
    mix(s0Form, s1Form),
    mix(behind, b0Form),
    mix(ahead, b1Form),
    mix(ahead, at(tags, s0Left)),
    mix(ahead, at(tags, at(rightmost, top))),
    mix(ahead, at(tags, b0Left)),
    mix(ahead, at(forms, b0Left)),
    mix(behind, at(tags, s0Left)),
    mix(behind, at(forms, s0Left)),
    mix(behind, at(tags, at(rightmost, under))),
    mix(behind, at(tags, s1Left)),
    mix(s1Form, at(forms, s0Left)),
    mix(mix(behind, b0), at(tags, s0Left)),
    mix(mix(behind, b0), at(tags, b0Left)),
    mix(mix(at(forms, s0Left), s0), b0Form),
    mix(mix(ahead, at(tags, s0Left)), at(tags, b0Left)),
    mix(ahead, gap(top, next)),
    mix(behind, gap(under, top)),
    mix(ahead, Math.min(stack.length, 3)),
  ].map(mix);
}

export function createParser({ weights }: ParserModel): Parser {
  const scores = new Float64Array(MOVES);
  return (words) => {
    const state = startParse(words);
    while (!isFinished(state)) {
      scoreLabels(weights, parserFeatures(state), scores);
      for (let move = 0; move < MOVES; move++) if (!canMove(state, move)) scores[move] = -Infinity;
      makeMove(state, bestLabel(scores));
    }
    return state.heads;
  };
}
