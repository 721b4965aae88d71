// Target weights by linear regression (Hunt and Black 1996; AHOLAB 2.3.1; UPC 2.3). Recorded half-phones play the
// target, others of their phone the candidates, and the weights make the costs add up to the acoustic distance.
import { trainLinear } from '@halfphone/learn/regression';
import type { Utterance } from '@halfphone/utterance';
import type { Inventory } from '@halfphone/voice';
import { createCandidatePool } from '../candidates.js';
import { envelopeDistance, isPause, octaves, pitchDistance } from '../costs/measures.js';
import type { Measure, Weights } from '../costs/weights.js';
import type { Candidate } from '../design.js';
import { contextBackOff } from '../preselection.js';
import { visitRecordedTargets } from './recorded-targets.js';

type AcousticDistance = (a: Candidate, b: Candidate) => number;

const TARGETS = 1500;
const CANDIDATES_EACH = 10;
/** So that three semitones, or a doubled length, count about as much as a typical difference in spectrum. */
const DB_PER_PITCH_OCTAVE = 16;
const DB_PER_LENGTH_OCTAVE = 4;
/** The weight of every cost when a corpus has too few pairs of units to learn from. */
const UNLEARNED_WEIGHT = 1;

export const spectralDistance: AcousticDistance = (a, b) => envelopeDistance(a.envelope, b.envelope);

/** Spectrum, level, pitch and length together. */
const fullDistance: AcousticDistance = (a, b) =>
  Math.hypot(
    spectralDistance(a, b),
    DB_PER_PITCH_OCTAVE * pitchDistance(a, b),
    DB_PER_LENGTH_OCTAVE * octaves(a.duration, b.duration),
  );

/** Learns a weight, 0 or more, for each measure. `utterances` are those of the inventory's recordings, in its order. */
export function learnTargetWeights(
  utterances: readonly Utterance<'prosody'>[],
  inventory: Inventory,
  measures: readonly Measure[],
  distance: AcousticDistance = fullDistance,
): Weights {
  const pool = createCandidatePool(inventory);
  const preselect = contextBackOff({ enough: 150, most: Infinity });
  const { recording, usable } = inventory.units;
  // An odd stride meets first and second halves alike.
  const stride = Math.floor(inventory.size / TARGETS) | 1;
  const rows: number[][] = [];
  const distances: number[] = [];
  visitRecordedTargets(utterances, inventory, (targets, firstUnit) => {
    targets.forEach((target, index) => {
      const unit = firstUnit + index;
      if (unit % stride !== 0 || !usable[unit] || isPause(target)) return;
      pool.recycle();
      const own = pool.candidate(unit);
      const others = preselect(target, inventory, (other) => recording[other] !== recording[unit]);
      for (let at = 0; at < others.length; at += Math.ceil(others.length / CANDIDATES_EACH)) {
        const candidate = pool.candidate(others[at]);
        rows.push(measures.map(({ cost }) => cost(target, candidate, inventory)));
        distances.push(distance(own, candidate));
      }
    });
  });
  const learned =
    rows.length > 5 * measures.length
      ? trainLinear(rows, distances, { ridge: 1, nonNegative: true }).weights
      : undefined;
  return Object.fromEntries(measures.map(({ name }, index) => [name, learned?.[index] ?? UNLEARNED_WEIGHT]));
}
