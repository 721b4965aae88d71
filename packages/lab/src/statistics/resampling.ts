// Intervals and tests that resample whole sentences, because errors within a sentence go together
// (Bisani and Ney 2004).
import { HalfphoneError } from '@halfphone/io';
import { createRandom } from '@halfphone/learn';
import { quantile, sum } from './describe.js';

/** One sentence's part in a ratio of sums: errors and words, say, or a distance and 1. */
export type Share = readonly [amount: number, outOf: number];

export interface Estimate {
  readonly value: number;
  /** The 95% interval. */
  readonly low: number;
  readonly high: number;
}

interface ResamplingOptions {
  readonly seed?: number;
  /** Default 2,000. */
  readonly rounds?: number;
}

const ROUNDS = 2000;

function ratio(shares: readonly Share[]): number {
  return sum(shares.map(([amount]) => amount)) / sum(shares.map(([, outOf]) => outOf));
}

function resampled(
  count: number,
  statistic: (picks: readonly number[]) => number,
  { seed = 1, rounds = ROUNDS }: ResamplingOptions,
): Estimate {
  const random = createRandom(seed);
  const all = Array.from({ length: count }, (_, index) => index);
  const values = Array.from({ length: rounds }, () => statistic(all.map(() => Math.floor(random() * count))));
  const defined = values.filter(Number.isFinite);
  return { value: statistic(all), low: quantile(defined, 0.025), high: quantile(defined, 0.975) };
}

/** The ratio of the sums, with its percentile bootstrap interval. */
export function bootstrap(shares: readonly Share[], options: ResamplingOptions = {}): Estimate {
  return resampled(shares.length, (picks) => ratio(picks.map((pick) => shares[pick])), options);
}

/** `first` minus `second` on the same sentences. `p` is two-sided, from swapping each pair at random. */
export function pairedTest(
  first: readonly Share[],
  second: readonly Share[],
  options: ResamplingOptions = {},
): Estimate & { readonly p: number } {
  if (first.length !== second.length) {
    throw new HalfphoneError('usage', `${first.length} and ${second.length} sentences do not pair up. Give the same.`);
  }
  const { seed = 1, rounds = ROUNDS } = options;
  const difference = resampled(
    first.length,
    (picks) => ratio(picks.map((pick) => first[pick])) - ratio(picks.map((pick) => second[pick])),
    options,
  );
  const random = createRandom(seed);
  // The observed order counts as one round, so that p is never 0.
  let asLarge = 1;
  for (let round = 0; round < rounds; round++) {
    const swapped = first.map(() => random() < 0.5);
    const a = ratio(first.map((share, index) => (swapped[index] ? second[index] : share)));
    const b = ratio(second.map((share, index) => (swapped[index] ? first[index] : share)));
    if (!(Math.abs(a - b) < Math.abs(difference.value) - 1e-12)) asLarge++;
  }
  return { ...difference, p: asLarge / (rounds + 1) };
}
