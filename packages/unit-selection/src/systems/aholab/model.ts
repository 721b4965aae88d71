import type { ModelFormat } from '@halfphone/io';
import { MANNERS } from '@halfphone/utterance';
import type { Inventory } from '@halfphone/voice';
import type { Weights } from '../../costs/weights.js';

export const AHOLAB_FORMAT: ModelFormat = { kind: 'selection-aholab', version: 1 };

/** How many other contexts are noted for each. */
export const NEAREST_CONTEXTS = 10;
/** Fills a list of nearest contexts that the corpus cannot. */
export const NO_CONTEXT = 255;

/** What AHOLAB's costs learn from the corpus. */
export interface AholabModel {
  readonly weights: Weights;
  /** In octaves: what 99% of natural pairs of half-phones, and of syllables, stay within. */
  readonly halfPhonePitchRange: number;
  readonly syllablePitchRange: number;
  /** The mean spectral distance across natural joins, by `transitionOf`. */
  readonly naturalSteps: Float32Array;
  /** For each phone, half and outer neighbour: the neighbours whose units' spectral centres lie nearest. */
  readonly nearestContexts: Uint8Array;
}

/** A join inside a phone is known by the phone; one between phones, by their two manners. */
export function transitionOf(left: number, right: number, { phones, phoneSet }: Inventory): number {
  const [from, to] = [phones.phone[left >> 1], phones.phone[right >> 1]];
  if (right & 1) return MANNERS.length ** 2 + to;
  return MANNERS.indexOf(phoneSet.phones[from].manner) * MANNERS.length + MANNERS.indexOf(phoneSet.phones[to].manner);
}
