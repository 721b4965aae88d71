// Halfphone's own design: units are chosen by how near they come to a network's predicted envelope.
import { ENVELOPE_SIZE, type Inventory } from '@halfphone/voice';
import {
  durationDistance,
  envelopeDistance,
  levelStep,
  lostVoicing,
  octaves,
  spectrumStep,
  voicingStep,
} from '../costs/measures.js';
import type { SelectionDesign } from '../design.js';
import { type EnvelopeModel, predictEnvelopes } from '../envelope-model/model.js';
import { contextBackOff } from '../preselection.js';

const NO_ENVELOPE: Float32Array = new Float32Array(ENVELOPE_SIZE);
/** Higher coefficients mostly describe the single cycle rather than the phone. */
const COMPARED_ORDER = 16;

export function guidedDesign(model: EnvelopeModel, inventory: Inventory): SelectionDesign {
  return {
    prepare: predictEnvelopes(model, inventory.phoneSet),
    preselect: contextBackOff({ enough: 60, most: 28 }),
    targetCosts: [
      {
        name: 'envelope',
        weight: 1,
        cost: (target, { envelope }) => envelopeDistance(target.envelope ?? NO_ENVELOPE, envelope, 0.6, COMPARED_ORDER),
      },
      { name: 'duration', weight: 1, cost: durationDistance },
      { name: 'pitch', weight: 3, cost: (target, candidate) => octaves(target.f0Middle, candidate.f0Middle) },
      {
        name: 'voicing',
        weight: 2,
        cost: (target, candidate) =>
          target.context.phone.quality ||
          target.context.phone.manner === 'nasal' ||
          target.context.phone.manner === 'liquid'
            ? lostVoicing(target, candidate)
            : 0,
      },
    ],
    joinCosts: [
      { name: 'voicing', weight: 0.5, cost: voicingStep },
      { name: 'level', weight: 0.05, cost: levelStep },
      { name: 'spectrum', weight: 0.3, cost: spectrumStep },
    ],
    pruning: { candidates: 10, paths: 6, expectedJoin: () => 1.5 },
    units: 6,
    secondaryJoinWeight: 0,
    reusesRecordings: true,
  };
}
