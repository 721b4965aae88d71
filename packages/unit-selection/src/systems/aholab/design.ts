// AHOLAB 2.3: diphones where the corpus has enough of them, and otherwise half-phones from the nearest contexts.
import type { Inventory } from '@halfphone/voice';
import { isPause, levelStep, pitchStep } from '../../costs/measures.js';
import { weighted } from '../../costs/weights.js';
import type { Candidate, SelectionDesign, Target } from '../../design.js';
import { contextBackOff, likenessTo, outerNeighbour } from '../../preselection.js';
import { AHOLAB_MEASURES, frameDistance, halfPhonePitchRange, syllablePitchRange } from './measures.js';
import { type AholabModel, NEAREST_CONTEXTS, NO_CONTEXT, transitionOf } from './model.js';

/** With this many examples of a diphone, it is only ever taken whole. */
const ENOUGH_DIPHONES = 10;
const BROKEN_DIPHONE_WEIGHT = 10;
/** The paper's alpha: below one half, so that joins count for more than targets. */
const TARGET_SHARE = 0.45;

function contextsFor(target: Target, { phoneSet }: Inventory, model: AholabModel): number[] {
  const neighbour = outerNeighbour(target);
  const from = ((2 * target.features.phone + target.half) * phoneSet.phones.length + neighbour) * NEAREST_CONTEXTS;
  const nearest = model.nearestContexts.subarray(from, from + NEAREST_CONTEXTS).filter((other) => other !== NO_CONTEXT);
  return [...new Set([neighbour, ...nearest, ...likenessTo(neighbour, phoneSet).ranking])];
}

function powerStep(left: Candidate, right: Candidate, { half }: Target, { units }: Inventory): number {
  const isInsideVoiced = half === 1 && left.f0Middle > 0 && right.f0Middle > 0;
  return (
    levelStep(left, right) + (isInsideVoiced ? Math.abs(units.energy[left.unit] - units.energy[right.unit]) / 2 : 0)
  );
}

export function aholabDesign(model: AholabModel, inventory: Inventory): SelectionDesign {
  const diphoneCounts = new Map<number, number>();
  const needsWholeDiphone = ({ half, features: { phone, previous } }: Target): boolean => {
    if (half === 1) return false;
    const key = 256 * phone + previous;
    if (!diphoneCounts.has(key)) diphoneCounts.set(key, inventory.unitsOf(phone, 0, previous).length);
    return (diphoneCounts.get(key) ?? 0) >= ENOUGH_DIPHONES;
  };
  const joinShare = 1 - TARGET_SHARE;
  return {
    preselect: contextBackOff({
      enough: ENOUGH_DIPHONES,
      most: 80,
      neighbours: (target) => contextsFor(target, inventory, model),
    }),
    targetCosts: weighted(AHOLAB_MEASURES, model.weights, TARGET_SHARE),
    joinCosts: [
      {
        name: 'broken diphone',
        weight: BROKEN_DIPHONE_WEIGHT,
        cost: (_left, _right, target) => (needsWholeDiphone(target) ? 1 : 0),
      },
      { name: 'pitch', weight: 8 * joinShare, cost: pitchStep },
      {
        name: 'half-phone pitch range',
        weight: joinShare,
        cost: (left, right) => (halfPhonePitchRange(left, right) > model.halfPhonePitchRange ? 1 : 0),
      },
      {
        name: 'syllable pitch range',
        weight: joinShare,
        includesNeighbours: true,
        cost: (_left, right, _target, _inventory, trail) =>
          syllablePitchRange(trail, right, inventory) > model.syllablePitchRange ? 1 : 0,
      },
      {
        name: 'duration',
        weight: 10 * joinShare,
        cost: (left, right, target) =>
          target.half === 1 && !isPause(target) ? Math.abs(target.duration - left.length - right.length) : 0,
      },
      { name: 'power', weight: 0.06 * joinShare, cost: powerStep },
      {
        name: 'voiceness',
        weight: 0.2 * joinShare,
        cost: (left, right) => (left.f0End === 0 && right.f0Start === 0 ? 1 : 0),
      },
      {
        name: 'spectrum',
        weight: 0.6 * joinShare,
        cost: (left, right) =>
          frameDistance(left, right) / model.naturalSteps[transitionOf(left.unit, right.unit, inventory)],
      },
    ],
    pruning: {
      candidates: 50,
      expectedJoin: (target) => 1.5 + (needsWholeDiphone(target) ? BROKEN_DIPHONE_WEIGHT : 0),
    },
  };
}
