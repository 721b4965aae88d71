// Pre-selection with context back-off. Units with the right outer neighbour come first, then those whose neighbour is
// the next most alike, until there are enough; of these, the ones nearest in the rest of their context are kept.
import { type PhoneSet, phoneDistance } from '@halfphone/utterance';
import type { Inventory } from '@halfphone/voice';
import type { Preselection, Target } from './design.js';
import { createPlainShortlist } from './kernels/plain.js';
import { createSimdShortlist, MOST_SIMD_UNITS, type Shortlist } from './kernels/simd.js';
import { lowest } from './search/lowest.js';

export interface BackOffOptions {
  /** Other contexts are added until this many units are found. */
  readonly enough?: number;
  /** The most units to keep. */
  readonly most?: number;
  /** The neighbours to try for a target, best first. By default, by articulation. */
  readonly neighbours?: (target: Target, inventory: Inventory) => ArrayLike<number>;
}

/** Larger groups are sampled evenly, which bounds the work in a voice of any size. */
const MOST_SCANNED = 600;

interface Likeness {
  /** `phoneDistance` to each phone. */
  readonly distances: Float32Array;
  readonly ranking: readonly number[];
}

const likenesses: WeakMap<PhoneSet, Likeness[]> = new WeakMap();

export function likenessTo(phone: number, phoneSet: PhoneSet): Likeness {
  const known = likenesses.get(phoneSet) ?? [];
  if (known.length === 0) likenesses.set(phoneSet, known);
  if (!known[phone]) {
    const distances = Float32Array.from(phoneSet.phones, (other) => phoneDistance(phoneSet.phones[phone], other));
    known[phone] = { distances, ranking: lowest(distances, Infinity) };
  }
  return known[phone];
}

/** The phone beside the half's outer edge. */
export function outerNeighbour({ half, features }: Target): number {
  return half === 0 ? features.previous : features.next;
}

const simdShortlists: WeakMap<Inventory, Shortlist | undefined> = new WeakMap();

function shortlist(target: Target, units: readonly number[], most: number, inventory: Inventory): number[] {
  if (!simdShortlists.has(inventory)) simdShortlists.set(inventory, createSimdShortlist(inventory));
  const fits = units.length <= MOST_SIMD_UNITS && Number.isInteger(most) && most > 0;
  const choose = (fits && simdShortlists.get(inventory)) || createPlainShortlist(inventory);
  const before = likenessTo(target.features.previous, inventory.phoneSet).distances;
  const after = likenessTo(target.features.next, inventory.phoneSet).distances;
  return choose(target, units, most, before, after);
}

export function contextBackOff({ enough = 100, most = 50, neighbours }: BackOffOptions = {}): Preselection {
  return (target, inventory, isAllowed) => {
    const order = neighbours?.(target, inventory) ?? likenessTo(outerNeighbour(target), inventory.phoneSet).ranking;
    const units: number[] = [];
    for (let rank = 0; rank < order.length && units.length < enough; rank++) {
      const group = inventory.unitsOf(target.features.phone, target.half, order[rank]);
      const scanned = Math.max(MOST_SCANNED, most);
      if (group.length <= scanned) {
        for (let at = 0; at < group.length; at++) if (isAllowed(group[at])) units.push(group[at]);
        continue;
      }
      for (let at = 0; at < group.length; at += group.length / scanned)
        if (isAllowed(group[Math.floor(at)])) units.push(group[Math.floor(at)]);
    }
    return units.length <= most ? units : shortlist(target, units, most, inventory);
  };
}
