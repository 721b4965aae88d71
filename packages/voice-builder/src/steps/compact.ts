// A compact voice is coded more coarsely and pruned. Whole recordings are pruned, so that what remains still has its
// natural neighbours, and those that stay are chosen to cover the most.
import { chooseGreedily, countPairs, pairsOf } from '../coverage.js';
import type { Store } from '../work/store.js';
import type { JudgedTake } from './prepare.js';

/** Together these give about 15 MB, models included. */
export const COMPACT = { bits: 3, seconds: 1320, highestRate: 16_000 } as const;

export function mostVaried(store: Store, takes: readonly JudgedTake[]): readonly JudgedTake[] {
  if (takes.reduce((sum, { seconds }) => sum + seconds, 0) <= COMPACT.seconds) return takes;
  const pairs = takes.map(({ utterance, verdict }) => pairsOf(store.load(utterance), verdict.unusable));
  const uses = countPairs(pairs);
  // Each further example of a pair is worth less, and a common pair deserves more examples than a rare one.
  const worth = (pair: string, count: number): number => Math.sqrt(uses.get(pair) ?? 0) / (1 + count) ** 1.5;
  const chosen = new Set<number>();
  let seconds = 0;
  for (const index of chooseGreedily(pairs, new Map(), worth)) {
    seconds += takes[index].seconds;
    if (seconds > COMPACT.seconds) break;
    chosen.add(index);
  }
  return takes.filter((_, index) => chosen.has(index));
}
