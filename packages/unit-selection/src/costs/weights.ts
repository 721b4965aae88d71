import type { TargetCost } from '../design.js';

/** A target cost before its weight is learned. */
export type Measure = Omit<TargetCost, 'weight'>;
export type Weights = Readonly<Record<string, number>>;

export function weighted(measures: readonly Measure[], weights: Weights, scale = 1): TargetCost[] {
  return measures.map((measure) => ({ ...measure, weight: scale * (weights[measure.name] ?? 0) }));
}
