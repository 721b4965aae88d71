// Toshiba 2.2.1: a plain search for primary units, then five more for each target, to be fused with them.
import type { ModelFormat } from '@halfphone/io';
import type { Inventory } from '@halfphone/voice';
import { stressDiffers } from '../costs/context.js';
import { differs, durationDistance, levelStep, lostVoicing, octaves, spectrumStep } from '../costs/measures.js';
import { type Measure, type Weights, weighted } from '../costs/weights.js';
import type { Candidate, SelectionDesign, Target } from '../design.js';
import { contextBackOff, likenessTo } from '../preselection.js';

export const TOSHIBA_FORMAT: ModelFormat = { kind: 'selection-toshiba', version: 1 };

/** The number that the paper's listeners preferred (2.3). */
const FUSED_UNITS = 6;

function contextDistance(
  side: 'previous' | 'next',
  { features }: Target,
  { unit }: Candidate,
  inventory: Inventory,
): number {
  return Math.sqrt(likenessTo(features[side], inventory.phoneSet).distances[inventory.phones[side][unit >> 1]]);
}

export const TOSHIBA_MEASURES: readonly Measure[] = [
  {
    name: 'outer context',
    cost: (target, ...rest) => contextDistance(target.half === 0 ? 'previous' : 'next', target, ...rest),
  },
  {
    name: 'inner context',
    cost: (target, ...rest) => contextDistance(target.half === 0 ? 'next' : 'previous', target, ...rest),
  },
  { name: 'stress and tone', cost: stressDiffers },
  {
    name: 'place in word',
    cost: ({ features }, { unit }, { phones }) => differs(features.wordEdges, phones.wordEdges[unit >> 1]),
  },
  { name: 'duration', cost: durationDistance },
  { name: 'pitch at start', cost: (target, candidate) => octaves(target.f0Start, candidate.f0Start) },
  { name: 'pitch at end', cost: (target, candidate) => octaves(target.f0End, candidate.f0End) },
  { name: 'voicing', cost: lostVoicing },
];

export function toshibaDesign(weights: Weights): SelectionDesign {
  return {
    preselect: contextBackOff({ enough: 150, most: 80 }),
    targetCosts: weighted(TOSHIBA_MEASURES, weights),
    joinCosts: [
      { name: 'level', weight: 0.1, cost: levelStep },
      { name: 'spectrum', weight: 0.4, cost: spectrumStep },
    ],
    pruning: { candidates: 30, expectedJoin: () => 2 },
    units: FUSED_UNITS,
  };
}
