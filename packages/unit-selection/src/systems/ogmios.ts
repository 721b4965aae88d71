// UPC's Ogmios (2.3, Tables 1 and 2; 4): binary costs, and continuous ones squeezed by a sigmoid. A high cost on joins
// between phones turns the half-phones into diphones.
import type { ModelFormat } from '@halfphone/io';
import { stressDiffers, triphoneDiffers } from '../costs/context.js';
import {
  differs,
  durationDistance,
  isPause,
  levelStep,
  pitchDistance,
  pitchStep,
  spectrumStep,
  voicingStep,
} from '../costs/measures.js';
import { type Measure, type Weights, weighted } from '../costs/weights.js';
import type { HalfPhone, SelectionDesign, Target } from '../design.js';
import { contextBackOff } from '../preselection.js';

export const OGMIOS_FORMAT: ModelFormat = { kind: 'selection-ogmios', version: 1 };

/** What `fromAccent` is at the accented vowel. */
const AT_ACCENT = 8;
const PHONE_BOUNDARY_WEIGHT = 20;

/** From 0 toward 1, passing one half at `typical`. */
function sigmoid(distance: number, typical: number): number {
  return 2 / (1 + 3 ** (-distance / typical)) - 1;
}

/** The change of F0 over a half-phone, in octaves. */
function slope({ f0Start, f0End }: HalfPhone): number {
  return f0Start > 0 && f0End > 0 ? Math.log2(f0End / f0Start) : 0;
}

function endsSentence({ context }: Target): boolean {
  return context.syllable?.inSentence.after === 0;
}

export const OGMIOS_MEASURES: readonly Measure[] = [
  { name: 'phonetic accent', cost: stressDiffers },
  { name: 'duration', cost: (target, candidate) => sigmoid(durationDistance(target, candidate), 0.5) },
  {
    name: 'energy',
    cost: (target, candidate) => (isPause(target) ? 0 : sigmoid(Math.abs(target.energy - candidate.energy), 5)),
  },
  { name: 'pitch', cost: (target, candidate) => sigmoid(pitchDistance(target, candidate), 0.2) },
  {
    name: 'pitch at sentence end',
    cost: (target, candidate) => (endsSentence(target) ? sigmoid(pitchDistance(target, candidate), 0.2) : 0),
  },
  { name: 'pitch derivative', cost: (target, candidate) => sigmoid(Math.abs(slope(target) - slope(candidate)), 0.1) },
  { name: 'pitch direction', cost: (target, candidate) => (slope(target) * slope(candidate) < 0 ? 1 : 0) },
  {
    name: 'accent group position',
    cost: ({ features }, { unit }, { phones }) =>
      differs(Math.sign(features.fromAccent - AT_ACCENT), Math.sign(phones.fromAccent[unit >> 1] - AT_ACCENT)),
  },
  { name: 'triphone', cost: triphoneDiffers },
  { name: 'word', cost: ({ features }, { unit }, { phones }) => differs(features.word, phones.word[unit >> 1]) },
];

export function ogmiosDesign(weights: Weights): SelectionDesign {
  return {
    preselect: contextBackOff({ enough: 15, most: 80 }),
    targetCosts: weighted(OGMIOS_MEASURES, weights),
    joinCosts: [
      { name: 'phone boundary', weight: PHONE_BOUNDARY_WEIGHT, cost: (_left, _right, { half }) => 1 - half },
      { name: 'voicing', weight: 2, cost: voicingStep },
      { name: 'energy', weight: 3, cost: (left, right) => sigmoid(levelStep(left, right), 5) },
      { name: 'pitch', weight: 5, cost: (left, right) => sigmoid(pitchStep(left, right), 0.1) },
      {
        name: 'pitch at sentence end',
        weight: 3,
        cost: (left, right, target) => (endsSentence(target) ? sigmoid(pitchStep(left, right), 0.1) : 0),
      },
      { name: 'spectrum', weight: 8, cost: (left, right) => sigmoid(spectrumStep(left, right), 6) },
    ],
    pruning: { candidates: 50, expectedJoin: ({ half }) => (half === 0 ? PHONE_BOUNDARY_WEIGHT : 0) + 6 },
  };
}
