// SHRC 3.3: the units that are likeliest under the target's HMMs, and whose own HMMs are nearest to them (equation 1).
// The HMMs are the system's prosody too: the durations and F0 that were asked for only thin out very common contexts.
import { HalfphoneError } from '@halfphone/io';
import type { Inventory } from '@halfphone/voice';
import type { Preselection, SelectionDesign, Target, TargetCost } from '../../design.js';
import { contextBackOff } from '../../preselection.js';
import { lowest } from '../../search/lowest.js';
import { durationCost, joinCost, modelDistance, observationCost } from './costs.js';
import type { GinkgoModel } from './model.js';
import { withStates } from './targets.js';

/**
 * The paper gives no weights; these were tuned on held-out training sentences. Duration is one observation against
 * hundreds, and must also hold back long units, whose small deltas are likelier. Pitch goes mostly by divergence,
 * because its likelihood favours the mean and flattens the intonation.
 */
const WEIGHTS = {
  likelihood: { spectrum: 1, pitch: 0.5, duration: 60 },
  divergence: { spectrum: 3, pitch: 16, duration: 3 },
  join: { spectrum: 1, pitch: 2 },
} as const;
/** In nats. */
const DIVERGENCE_BEAM = 300;
const MOST_CANDIDATES = 50;

/** Context pruning, then beam and histogram pruning by the distance between models, which needs no acoustics. */
function preselection(distance: (target: Target, unit: number) => number): Preselection {
  const byContext = contextBackOff({ enough: 100, most: 200 });
  return (target, inventory, isAllowed) => {
    const units = byContext(target, inventory, isAllowed);
    const distances = units.map((unit) => distance(target, unit));
    const nearest = lowest(distances, MOST_CANDIDATES);
    return nearest.filter((at) => distances[at] <= distances[nearest[0]] + DIVERGENCE_BEAM).map((at) => units[at]);
  };
}

export function ginkgoDesign(model: GinkgoModel, inventory: Inventory): SelectionDesign {
  if (model.lengths.length !== inventory.size * model.hmms.statesPerHalf)
    throw new HalfphoneError('invalid-input', 'The HMMs of "ginkgo" are of another inventory. Build the voice again.');
  const distances = (['spectrum', 'pitch', 'duration'] as const).map((name) => ({
    name,
    of: modelDistance(model, name),
  }));
  const [spectrum, pitch, duration] = distances.map(({ of }) => of);
  return {
    prepare: (targets) => withStates(model.hmms, inventory.phoneSet, targets),
    preselect: preselection((target, unit) => spectrum(target, unit) + pitch(target, unit) + duration(target, unit)),
    targetCosts: [
      { name: 'spectrum likelihood', weight: WEIGHTS.likelihood.spectrum, cost: observationCost(model, 'spectrum') },
      { name: 'pitch likelihood', weight: WEIGHTS.likelihood.pitch, cost: observationCost(model, 'pitch') },
      { name: 'duration likelihood', weight: WEIGHTS.likelihood.duration, cost: durationCost(model) },
      ...distances.map(
        ({ name, of }): TargetCost => ({
          name: `${name} divergence`,
          weight: WEIGHTS.divergence[name],
          cost: (target, { unit }) => of(target, unit),
        }),
      ),
    ],
    joinCosts: [
      {
        name: 'pitch likelihood',
        weight: WEIGHTS.join.pitch,
        includesNeighbours: true,
        cost: joinCost(model, 'pitch'),
      },
      {
        name: 'spectrum likelihood',
        weight: WEIGHTS.join.spectrum,
        includesNeighbours: true,
        cost: joinCost(model, 'spectrum'),
      },
    ],
    pruning: { candidates: 30, expectedJoin: () => 100, beam: 400, paths: 20 },
    reusesRecordings: true,
  };
}
