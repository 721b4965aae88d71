// Context-dependent HMMs (SHRC 3.2, after Yoshimura and others 1999). A phone is a row of states that are passed left
// to right. Each state has three streams, and in each a decision tree takes any context, seen or not, to a leaf.
import { UNKNOWN } from './contexts.js';
import type { Distributions } from './distributions.js';

/** One tree for each state. A link is a node's index, or `~leaf`. */
export interface Trees {
  readonly roots: Int32Array;
  /** This and the rest have one value for each node. Positions in the model's `questions`. */
  readonly asks: Uint16Array;
  readonly yes: Int32Array;
  readonly no: Int32Array;
  /** 1 if a context that does not know the answer, such as an unparsed word's, follows `yes`. */
  readonly yesIfUnknown: Uint8Array;
}

export interface Stream extends Trees, Distributions {}

/** Each asks whether one attribute of a context has one of a set of values. */
export interface Questions {
  readonly attributes: Uint8Array;
  /** SET_BYTES for each question, a bit for each value. */
  readonly sets: Uint8Array;
}

export interface ContextHmms {
  /** A half-phone has this many states, and a phone twice as many. */
  readonly statesPerHalf: number;
  readonly questions: Questions;
  readonly spectrum: Stream;
  /** Log F0. Unvoiced frames lie in the empty space. */
  readonly pitch: Stream;
  /** How many frames a state lasts. */
  readonly duration: Stream;
}

export const SET_BYTES = 32;

export function isInSet({ sets }: Questions, question: number, value: number): boolean {
  return ((sets[question * SET_BYTES + (value >> 3)] >> (value & 7)) & 1) === 1;
}

/** The distribution that a stream has for a state of a phone. `context` is one of `describeContexts`. */
export function findLeaf(questions: Questions, trees: Trees, state: number, context: Uint8Array): number {
  let link = trees.roots[state];
  while (link >= 0) {
    const question = trees.asks[link];
    const value = context[questions.attributes[question]];
    const answer = value === UNKNOWN ? trees.yesIfUnknown[link] : isInSet(questions, question, value);
    link = answer ? trees.yes[link] : trees.no[link];
  }
  return ~link;
}
