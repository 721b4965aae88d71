import { HalfphoneError } from '@halfphone/io';
import type { Inventory } from '@halfphone/voice';
import type { Candidate, JoinCost, SelectionDesign, Target, Trail } from '../design.js';

/** A design's costs, summed. */
export interface Scoring {
  target(target: Target, candidate: Candidate): number;
  /** Stops adding once the sum reaches `limit`. */
  join(trail: Trail, right: Candidate, target: Target, limit?: number): number;
  joinCostsOf(left: Candidate, right: Candidate): readonly JoinCost[];
}

/** The trail that ends at each of a run of candidates. */
export function trailsOf(candidates: readonly Candidate[]): Trail[] {
  const trails: Trail[] = [];
  for (const candidate of candidates) trails.push({ candidate, previous: trails.at(-1) });
  return trails;
}

function refuse(name: string, value: number): never {
  throw new HalfphoneError(
    'invalid-input',
    `The cost "${name}" times its weight is ${value}. Make it a finite number, 0 or more.`,
  );
}

export function createScoring(inventory: Inventory, design: SelectionDesign): Scoring {
  const { continues } = inventory.units;
  const targetCosts = design.targetCosts.filter(({ weight }) => weight !== 0);
  const joinCosts = design.joinCosts.filter(({ weight }) => weight !== 0);
  const neighbourCosts = joinCosts.filter(({ includesNeighbours }) => includesNeighbours);
  const joinCostsOf = (left: Candidate, right: Candidate): readonly JoinCost[] =>
    right.unit === left.unit + 1 && continues[right.unit] ? neighbourCosts : joinCosts;
  return {
    joinCostsOf,
    target(target, candidate) {
      let sum = 0;
      for (let i = 0; i < targetCosts.length; i++) {
        const value = targetCosts[i].weight * targetCosts[i].cost(target, candidate, inventory);
        sum += value >= 0 && value < Infinity ? value : refuse(targetCosts[i].name, value);
      }
      return sum;
    },
    join(trail, right, target, limit = Infinity) {
      const left = trail.candidate;
      const costs = joinCostsOf(left, right);
      let sum = 0;
      for (let i = 0; i < costs.length && sum < limit; i++) {
        const value = costs[i].weight * costs[i].cost(left, right, target, inventory, trail);
        sum += value >= 0 && value < Infinity ? value : refuse(costs[i].name, value);
      }
      return sum;
    },
  };
}
