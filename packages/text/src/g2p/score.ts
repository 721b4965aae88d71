import type { LexiconEntry } from '../lexicon/compiled.js';
import type { G2p } from './g2p.js';
import { withoutStress } from './graphones.js';

/** Accuracies from 0 to 1. A word is right if it matches any of its entries; phones are counted against the nearest. */
export interface G2pScore {
  readonly words: number;
  readonly wordAccuracy: number;
  /** One minus the substitutions, insertions and deletions for each phone of the reference. */
  readonly phoneAccuracy: number;
  readonly wordAccuracyWithStress: number;
  readonly phoneAccuracyWithStress: number;
}

function editDistance(a: readonly string[], b: readonly string[]): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (const [done, phone] of a.entries()) {
    const next = [done + 1];
    for (let at = 0; at < b.length; at++)
      next.push(Math.min(next[at] + 1, row[at + 1] + 1, row[at] + (phone === b[at] ? 0 : 1)));
    row = next;
  }
  return row[b.length];
}

export function scoreG2p(g2p: G2p, entries: readonly LexiconEntry[]): G2pScore {
  const references = new Map<string, (readonly string[])[]>();
  for (const { word, phones } of entries) references.set(word, [...(references.get(word) ?? []), phones]);
  const trials = [...references].map(([word, right]) => ({ guess: g2p(word), right }));
  const accuracies = (write: (phone: string) => string): [words: number, phones: number] => {
    let [rightWords, errors, phones] = [0, 0, 0];
    for (const { guess, right } of trials) {
      const distances = right.map((reference) => editDistance(guess.map(write), reference.map(write)));
      const nearest = Math.min(...distances);
      if (nearest === 0) rightWords++;
      errors += nearest;
      phones += right[distances.indexOf(nearest)].length;
    }
    return trials.length > 0 ? [rightWords / trials.length, 1 - errors / Math.max(phones, 1)] : [0, 0];
  };
  const [wordAccuracy, phoneAccuracy] = accuracies(withoutStress);
  const [wordAccuracyWithStress, phoneAccuracyWithStress] = accuracies((phone) => phone);
  return { words: trials.length, wordAccuracy, phoneAccuracy, wordAccuracyWithStress, phoneAccuracyWithStress };
}
