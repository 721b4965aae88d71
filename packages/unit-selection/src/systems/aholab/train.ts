import { MANNERS, type Utterance } from '@halfphone/utterance';
import { ENVELOPE_SIZE, type Inventory } from '@halfphone/voice';
import { createCandidatePool } from '../../candidates.js';
import { envelopeDistance } from '../../costs/measures.js';
import type { Trail } from '../../design.js';
import { lowest } from '../../search/lowest.js';
import { addEnvelope, type MeanEnvelope } from '../../train/mean-envelope.js';
import { learnTargetWeights, spectralDistance } from '../../train/target-weights.js';
import { AHOLAB_MEASURES, frameDistance, halfPhonePitchRange, syllablePitchRange } from './measures.js';
import { type AholabModel, NEAREST_CONTEXTS, NO_CONTEXT, transitionOf } from './model.js';

const NATURAL_SHARE = 0.99;
/** For a corpus with nothing to measure, in octaves and dB. */
const FALLBACK_RANGE = 0.5;
const FALLBACK_STEP = 2;

function naturalLimit(values: readonly number[]): number {
  const sorted = Float32Array.from(values)
    .filter((value) => value > 0)
    .sort();
  return sorted[Math.floor(NATURAL_SHARE * sorted.length)] ?? FALLBACK_RANGE;
}

function measureNaturalJoins(inventory: Inventory): Omit<AholabModel, 'weights' | 'nearestContexts'> {
  const pool = createCandidatePool(inventory);
  const { continues, usable } = inventory.units;
  const kinds = MANNERS.length ** 2 + inventory.phoneSet.phones.length;
  // One imagined example of each kind keeps rare kinds from having wild means.
  const [sums, counts] = [new Float64Array(kinds).fill(FALLBACK_STEP), new Float64Array(kinds).fill(1)];
  const halfPhoneRanges: number[] = [];
  const syllableRanges: number[] = [];
  let trail: Trail | undefined;
  for (let unit = 0; unit < inventory.size; unit++) {
    if (!continues[unit]) {
      trail = undefined;
      pool.recycle();
    }
    const candidate = pool.candidate(unit);
    if (trail && usable[unit] && usable[unit - 1]) {
      const kind = transitionOf(unit - 1, unit, inventory);
      sums[kind] += frameDistance(trail.candidate, candidate);
      counts[kind]++;
      halfPhoneRanges.push(halfPhonePitchRange(trail.candidate, candidate));
      syllableRanges.push(syllablePitchRange(trail, candidate, inventory));
    }
    trail = { candidate, previous: trail };
  }
  return {
    halfPhonePitchRange: naturalLimit(halfPhoneRanges),
    syllablePitchRange: naturalLimit(syllableRanges),
    naturalSteps: Float32Array.from(sums, (sum, kind) => sum / counts[kind]),
  };
}

function findNearestContexts(inventory: Inventory): Uint8Array {
  const count = inventory.phoneSet.phones.length;
  const nearest = new Uint8Array(2 * count * count * NEAREST_CONTEXTS).fill(NO_CONTEXT);
  const envelope = new Float32Array(ENVELOPE_SIZE);
  for (let kind = 0; kind < 2 * count; kind++) {
    const means = new Map<number, MeanEnvelope>();
    for (let neighbour = 0; neighbour < count; neighbour++) {
      for (const unit of inventory.unitsOf(kind >> 1, kind & 1, neighbour)) {
        inventory.envelope(unit, envelope);
        addEnvelope(means, neighbour, envelope);
      }
    }
    const centres = [...means].map(([neighbour, mean]) => ({
      neighbour,
      centre: mean.sums.map((sum) => sum / mean.count),
    }));
    for (const { neighbour, centre } of centres) {
      const order = lowest(
        centres.map((other) => envelopeDistance(centre, other.centre)),
        NEAREST_CONTEXTS,
      );
      nearest.set(
        order.map((at) => centres[at].neighbour),
        (kind * count + neighbour) * NEAREST_CONTEXTS,
      );
    }
  }
  return nearest;
}

export function trainAholab(utterances: readonly Utterance<'prosody'>[], inventory: Inventory): AholabModel {
  return {
    weights: learnTargetWeights(utterances, inventory, AHOLAB_MEASURES, spectralDistance),
    ...measureNaturalJoins(inventory),
    nearestContexts: findNearestContexts(inventory),
  };
}
