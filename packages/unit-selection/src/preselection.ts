// Pre-selection with context back-off. Units with the right outer neighbour come first, then those whose neighbour is
// the next most alike, until there are enough; of these, the ones nearest in the rest of their context are kept.
import { type PhoneSet, phoneDistance } from '@halfphone/utterance';
import type { Inventory } from '@halfphone/voice';
import type { Preselection, Target } from './design.js';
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

function roughCosts(target: Target, units: readonly number[], inventory: Inventory): Float32Array {
  const { features, duration, f0Middle, half } = target;
  const { previous, next, stress, tone, wordEdges, word } = inventory.phones;
  const { length, f0Middle: pitches } = inventory.units;
  const before = likenessTo(features.previous, inventory.phoneSet).distances;
  const after = likenessTo(features.next, inventory.phoneSet).distances;
  const samples = duration * inventory.sampleRate;
  const costs = new Float32Array(units.length);
  for (let i = 0; i < units.length; i++) {
    const unit = units[i];
    const phone = unit >> 1;
    const own = length[unit] + length[unit ^ 1];
    costs[i] =
      (half === 0 ? 0.6 : 0.2) * before[previous[phone]] +
      (half === 0 ? 0.2 : 0.6) * after[next[phone]] +
      (stress[phone] === features.stress ? 0 : 0.5) +
      (tone[phone] === features.tone ? 0 : 0.7) +
      (wordEdges[phone] === features.wordEdges ? 0 : 0.3) +
      (word[phone] === features.word ? 0 : 0.1) +
      (features.phone === 0 ? 0 : (3 * Math.abs(own - samples)) / (own + samples)) +
      (f0Middle === 0 ? 0 : Math.min(1, (5 * Math.abs(pitches[unit] - f0Middle)) / (pitches[unit] + f0Middle)));
  }
  return costs;
}

export function contextBackOff({ enough = 100, most = 50, neighbours }: BackOffOptions = {}): Preselection {
  return (target, inventory, isAllowed) => {
    const order = neighbours?.(target, inventory) ?? likenessTo(outerNeighbour(target), inventory.phoneSet).ranking;
    const units: number[] = [];
    for (let rank = 0; rank < order.length && units.length < enough; rank++) {
      const group = inventory.unitsOf(target.features.phone, target.half, order[rank]);
      const stride = Math.max(1, group.length / Math.max(MOST_SCANNED, most));
      for (let at = 0; at < group.length; at += stride)
        if (isAllowed(group[Math.floor(at)])) units.push(group[Math.floor(at)]);
    }
    return units.length <= most ? units : lowest(roughCosts(target, units, inventory), most).map((at) => units[at]);
  };
}
