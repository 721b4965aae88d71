import type { Candidate, Trail } from '../design.js';
import { lowest } from './lowest.js';
import type { Scoring } from './scoring.js';
import type { Column } from './viterbi.js';

/** Joins are computed for this many times the wanted number of units, the best by target cost. */
const SHORTLIST = 3;

/** The places in a column of the only candidates that can become one of `count` secondary units, best first. */
export function contenders({ costs }: Column, count: number, joinWeight: number): number[] {
  return count < 1 ? [] : lowest(costs, 1 + count * (joinWeight > 0 ? SHORTLIST : 1));
}

/** The best other units for a target, by target cost and by their joins with the primary units beside it (Toshiba 2.2.1). */
export function secondaryUnits(
  columns: readonly Column[],
  primaries: readonly Trail[],
  index: number,
  count: number,
  joinWeight: number,
  scoring: Scoring,
): number[] {
  if (count < 1) return [];
  const { target, candidates, costs } = columns[index];
  const shortlist = contenders(columns[index], count, joinWeight).filter(
    (at) => candidates[at] !== primaries[index].candidate,
  );
  const joins = (candidate: Candidate): number =>
    (index > 0 ? scoring.join(primaries[index - 1], candidate, target) : 0) +
    (index + 1 < columns.length
      ? scoring.join(
          { candidate, previous: primaries[index - 1] },
          primaries[index + 1].candidate,
          columns[index + 1].target,
        )
      : 0);
  const totals = shortlist.map((at) => costs[at] + (joinWeight > 0 ? joinWeight * joins(candidates[at]) : 0));
  return lowest(totals, count).map((at) => candidates[shortlist[at]].unit);
}
