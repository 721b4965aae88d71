import { deviations, groupBy } from './robust.js';
import type { RecordingSummary } from './summary.js';

export const PAUSE_INDEX = 0;
/** With fewer examples than this, there is no telling what is usual. */
export const LEAST_EXAMPLES = 12;

/** One phone or pause of one recording. */
export interface Example {
  readonly summary: RecordingSummary;
  readonly segment: number;
  readonly phone: number;
}

export interface Suspect {
  readonly example: Example;
  /** Over 1. The worst are pruned first. */
  readonly badness: number;
}

export function examplesOf(summary: RecordingSummary): Example[] {
  return Array.from(summary.phones, (phone, segment) => ({ summary, segment, phone }));
}

interface OutlierTest {
  /** Examples are compared with others of the same group. */
  readonly groupOf: (example: Example) => number;
  readonly measure: (example: Example) => number;
  readonly leastSpread: number;
  /** In standard deviations. Without `below`, only high values are suspect. */
  readonly above: number;
  readonly below?: number;
}

export function outliers(examples: readonly Example[], test: OutlierTest): Suspect[] {
  const { groupOf, measure, leastSpread, above, below = Number.POSITIVE_INFINITY } = test;
  return [...groupBy(examples, groupOf).values()]
    .filter((group) => group.length >= LEAST_EXAMPLES)
    .flatMap((group) =>
      deviations(group.map(measure), leastSpread).flatMap((deviation, index) => {
        const badness = Math.max(deviation / above, -deviation / below);
        return badness > 1 ? [{ example: group[index], badness }] : [];
      }),
    );
}
