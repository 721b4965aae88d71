import type { ModelFormat } from '@halfphone/io';

export const G2P_FORMAT: ModelFormat = { kind: 'g2p', version: 1 };

/** Graphone 0 stands for a word's edge. */
export const EDGE = 0;
export const GRAPHONE_BITS = 11;
export const GRAPHONE_MASK: number = (1 << GRAPHONE_BITS) - 1;
/** Steps a nat. */
export const COST_SCALE = 12;
export const BACK_OFF_SCALE = 5;
export const MANY_CHILDREN = 255;

/** A back-off n-gram as a trie in breadth-first order, four bytes a node. Node 0 is the empty history. */
export interface NgramModel {
  readonly order: number;
  /** The node's last graphone in the low bits, and above them the cost of backing off from it. */
  readonly labels: Uint16Array;
  /** Minus the log probability of the node's last graphone after its others. */
  readonly costs: Uint8Array;
  /** `MANY_CHILDREN` says that the count is the next one in `largeCounts`. */
  readonly childCounts: Uint8Array;
  readonly largeCounts: Uint16Array;
}

export interface Layer {
  /** One row an input, except in the output layer, which has one row a graphone. Multiply by `scale`. */
  readonly weights: Int8Array;
  readonly scale: number;
}

export interface NetworkModel {
  readonly input: Layer;
  readonly hidden: Layer;
  readonly output: Layer;
}

export interface Graphones {
  /** Letter 0 is the word's edge. */
  readonly letters: readonly string[];
  /** Letter `i` has the graphones from `starts[i]` up to `starts[i + 1]`. */
  readonly starts: readonly number[];
  /** Each graphone's phones, separated by spaces. */
  readonly phones: readonly string[];
}

/** How much each score counts beside the n-gram's. */
export interface Weights {
  readonly network: number;
  readonly stress: number;
}

export interface G2pModel {
  readonly graphones: Graphones;
  readonly ngram: NgramModel;
  readonly network: NetworkModel;
  /** Minus the log probability of each sequence of stress digits, among those of its length. */
  readonly stressCosts: Readonly<Record<string, number>>;
  readonly weights: Weights;
}

/** The stress digits of phones that are separated by spaces. */
export function stressPattern(phones: string): string {
  return phones.match(/(?<=\S)\d(?= |$)/g)?.join('') ?? '';
}
