// The search for the cheapest run of units (Hunt and Black 1996; AHOLAB 2.3.1). Without pruning it is exact.
import type { Candidate, Pruning, Target } from '../design.js';
import { lowest } from './lowest.js';
import type { Scoring } from './scoring.js';

/** A target with its candidates and their target costs. */
export interface Column {
  readonly target: Target;
  readonly candidates: readonly Candidate[];
  readonly costs: readonly number[];
}

interface Path {
  readonly candidate: Candidate;
  readonly cost: number;
  readonly previous?: Path;
}

/** The candidates that seem best once a mean join is added to those that continue no path (CircumReality 5.7). */
function promising(
  { target, candidates, costs }: Column,
  paths: readonly Path[],
  living: readonly number[],
  pruning: Pruning,
): number[] {
  const { candidates: most = Infinity, expectedJoin } = pruning;
  if (!expectedJoin || paths.length === 0) return lowest(costs, most);
  const joined = paths[0].cost + expectedJoin(target);
  const anticipated: number[] = [];
  for (let index = 0; index < costs.length; index++) {
    const continued = living.indexOf(candidates[index].unit - 1);
    anticipated.push(costs[index] + (continued < 0 ? joined : Math.min(joined, paths[continued].cost)));
  }
  return lowest(anticipated, most);
}

function extend(
  paths: readonly Path[],
  candidate: Candidate,
  target: Target,
  targetCost: number,
  scoring: Scoring,
): Path {
  let previous: Path | undefined;
  let best = paths.length === 0 ? 0 : Infinity;
  // Paths are sorted and joins are never negative, so no later path can win once one costs more than the best.
  for (let i = 0; i < paths.length && paths[i].cost < best; i++) {
    const path = paths[i];
    const limit = best - path.cost;
    const join = scoring.join(path, candidate, target, limit);
    if (join < limit) {
      best = path.cost + join;
      previous = path;
    }
  }
  return { candidate, cost: best + targetCost, previous };
}

/** The paths that go on through a column, cheapest first. */
function advance(
  paths: readonly Path[],
  living: readonly number[],
  column: Column,
  scoring: Scoring,
  pruning: Pruning,
): Path[] {
  const { beam = Infinity, paths: most = Infinity } = pruning;
  const extended: Path[] = [];
  const costs: number[] = [];
  for (const at of promising(column, paths, living, pruning)) {
    const path = extend(paths, column.candidates[at], column.target, column.costs[at], scoring);
    extended.push(path);
    costs.push(path.cost);
  }
  const kept: Path[] = [];
  for (const at of lowest(costs, most))
    if (kept.length === 0 || costs[at] <= kept[0].cost + beam) kept.push(extended[at]);
  return kept;
}

/** `columnAt` is told the last units of the living paths, so that it can offer the units that followed them. */
export function cheapestPath(
  count: number,
  columnAt: (index: number, living: readonly number[]) => Column,
  scoring: Scoring,
  pruning: Pruning,
): Candidate[] {
  let paths: Path[] = [];
  for (let index = 0; index < count; index++) {
    const living: number[] = [];
    for (const { candidate } of paths) living.push(candidate.unit);
    paths = advance(paths, living, columnAt(index, living), scoring, pruning);
  }
  const chosen: Candidate[] = [];
  for (let path: Path | undefined = paths[0]; path; path = path.previous) chosen.push(path.candidate);
  return chosen.reverse();
}
