// Comparisons of a target's context with a unit's.
import type { Inventory } from '@halfphone/voice';
import type { Candidate, Target } from '../design.js';
import { differs } from './measures.js';

export function leftDiffers({ features }: Target, { unit }: Candidate, { phones }: Inventory): number {
  return differs(features.previous, phones.previous[unit >> 1]);
}

export function rightDiffers({ features }: Target, { unit }: Candidate, { phones }: Inventory): number {
  return differs(features.next, phones.next[unit >> 1]);
}

export function triphoneDiffers(target: Target, candidate: Candidate, inventory: Inventory): number {
  return leftDiffers(target, candidate, inventory) | rightDiffers(target, candidate, inventory);
}

/** Stress and tone, which are a syllable's lexical accent in the languages that have them. */
export function stressDiffers({ features }: Target, { unit }: Candidate, { phones }: Inventory): number {
  return differs(features.stress, phones.stress[unit >> 1]) | differs(features.tone, phones.tone[unit >> 1]);
}
