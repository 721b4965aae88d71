// Wilcoxon's signed-rank test (1945), by which the Blizzard Challenge compares opinion scores.
import { sum } from './describe.js';

interface SignedRanks {
  /** The differences that are not 0. */
  readonly pairs: number;
  /** The sum of the positive differences' ranks. */
  readonly statistic: number;
  /** Two-sided. */
  readonly p: number;
}

/** The exact distribution takes time with the cube of this. Beyond it the normal curve is as good. */
const MOST_EXACT = 300;

/** Tied values share their mean rank, which is whole when doubled. */
function doubledRanks(ascending: readonly number[]): number[] {
  const ranks: number[] = [];
  for (let from = 0, to = 0; from < ascending.length; from = to) {
    while (to < ascending.length && ascending[to] - ascending[from] < 1e-12) to++;
    while (ranks.length < to) ranks.push(from + to + 1);
  }
  return ranks;
}

function exactTail(ranks: readonly number[], atMost: number): number {
  const chances = new Float64Array(atMost + 1);
  chances[0] = 1;
  for (const rank of ranks) {
    for (let total = atMost; total >= 0; total--) {
      chances[total] = (chances[total] + (total >= rank ? chances[total - rank] : 0)) / 2;
    }
  }
  return sum(chances);
}

/** Abramowitz and Stegun 26.2.17, good to 7 decimals. */
function normalTail(z: number): number {
  const t = 1 / (1 + 0.2316419 * z);
  const series = t * (0.31938153 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
  return (series * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI);
}

export function wilcoxon(differences: readonly number[]): SignedRanks {
  const sorted = differences.filter((value) => Math.abs(value) > 1e-12).sort((a, b) => Math.abs(a) - Math.abs(b));
  const ranks = doubledRanks(sorted.map(Math.abs));
  const total = sum(ranks);
  const positive = sum(ranks.filter((_, index) => sorted[index] > 0));
  const smaller = Math.min(positive, total - positive);
  const tail =
    ranks.length <= MOST_EXACT
      ? exactTail(ranks, smaller)
      : normalTail((total / 2 - smaller) / Math.sqrt(sum(ranks.map((rank) => rank * rank)) / 4));
  return { pairs: ranks.length, statistic: positive / 2, p: Math.min(1, 2 * tail) };
}
