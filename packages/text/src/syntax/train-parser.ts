import { HalfphoneError } from '@halfphone/io';
import { type ClassifierOptions, type HashedExample, trainWeights } from '../classifier/train.js';
import type { TreebankWord } from './conllu.js';
import {
  canMove,
  isFinished,
  LEFT,
  MOVES,
  makeMove,
  type ParserModel,
  parserFeatures,
  RIGHT,
  SHIFT,
  startParse,
} from './parser.js';

/** The moves that build a sentence's tree. None if its arcs cross, for then no moves do. */
function examplesOf(sentence: readonly TreebankWord[]): HashedExample[] {
  const waiting = sentence.map(() => 0);
  for (const { head } of sentence) if (head >= 0) waiting[head]++;
  const state = startParse(sentence);
  const examples: HashedExample[] = [];
  while (!isFinished(state)) {
    const top = state.stack.at(-1);
    const head = top === undefined || waiting[top] > 0 ? -1 : sentence[top].head;
    const label = head === state.next ? LEFT : head === state.stack.at(-2) ? RIGHT : SHIFT;
    if (!canMove(state, label)) return [];
    if (state.stack.length > 0) examples.push({ features: parserFeatures(state), label });
    if (label !== SHIFT) waiting[head]--;
    makeMove(state, label);
  }
  return examples;
}

/** Learns from a treebank in any language. */
export function trainParser(sentences: readonly (readonly TreebankWord[])[], options?: ClassifierOptions): ParserModel {
  const examples = sentences.flatMap(examplesOf);
  if (examples.length === 0)
    throw new HalfphoneError('invalid-input', 'There are no trees to learn from. Give sentences with heads.');
  return { weights: trainWeights(examples, MOVES, { rate: 0.12, ...options }) };
}
