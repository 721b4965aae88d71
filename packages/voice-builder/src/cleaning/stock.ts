// Counts what is left of each phone and context, so that pruning never takes the last examples.
import { type Example, PAUSE_INDEX } from './examples.js';

const LEAST_OF_A_PHONE = 5;

/** The phone itself, the pair that it ends and the pair that it starts. Beyond a recording's ends are pauses. */
function keysOf({ summary: { phones }, segment, phone }: Example): [alone: number, left: number, right: number] {
  const pair = (first: number, second: number): number => 256 * (first + 1) + second;
  return [phone, pair(phones[segment - 1] ?? PAUSE_INDEX, phone), pair(phone, phones[segment + 1] ?? PAUSE_INDEX)];
}

export class Stock {
  private readonly counts: Int32Array = new Int32Array(257 * 256);
  private readonly pruned: Map<Example['summary'], boolean[]> = new Map();

  constructor(examples: readonly Example[]) {
    for (const example of examples) {
      const [alone, left, right] = keysOf(example);
      this.counts[alone]++;
      this.counts[right]++;
      if (example.segment === 0) this.counts[left]++;
    }
  }

  /** For each segment of a recording, whether it was pruned. */
  prunedIn(summary: Example['summary']): boolean[] {
    const flags = this.pruned.get(summary) ?? Array.from(summary.phones, () => false);
    this.pruned.set(summary, flags);
    return flags;
  }

  /** Prunes the example, unless it is gone already or too few would be left of its phone or of either pair. */
  prune(example: Example, leastOfAPair: number): boolean {
    const flags = this.prunedIn(example.summary);
    const { segment } = example;
    const [alone, left, right] = keysOf(example);
    // A pair whose other phone is gone was lost then.
    const lost = [...(flags[segment - 1] ? [] : [left]), ...(flags[segment + 1] ? [] : [right])];
    const remaining = (pair: number): number => this.counts[pair] - lost.filter((other) => other === pair).length;
    if (flags[segment] || this.counts[alone] <= LEAST_OF_A_PHONE) return false;
    if (lost.some((pair) => remaining(pair) < leastOfAPair)) return false;
    for (const key of [alone, ...lost]) this.counts[key]--;
    flags[segment] = true;
    return true;
  }
}
