import { ENVELOPE_SIZE, type Inventory } from '@halfphone/voice';
import type { Candidate } from './design.js';

const ENVELOPES_PER_BLOCK = 512;

export interface CandidatePool {
  candidate(unit: number): Candidate;
  /** Lets the next candidates reuse the envelopes of all those so far. */
  recycle(): void;
}

/** Makes candidates. Their envelopes come from a pool, because allocating one costs more than scoring it. */
export function createCandidatePool(inventory: Inventory): CandidatePool {
  const { length, energy, f0Start, f0Middle, f0End } = inventory.units;
  const envelopes: Float32Array[] = [];
  let used = 0;
  return {
    candidate(unit) {
      if (used === envelopes.length) {
        const block = new Float32Array(ENVELOPES_PER_BLOCK * ENVELOPE_SIZE);
        for (let from = 0; from < block.length; from += ENVELOPE_SIZE)
          envelopes.push(block.subarray(from, from + ENVELOPE_SIZE));
      }
      const envelope = envelopes[used++];
      inventory.envelope(unit, envelope);
      return {
        unit,
        length: length[unit] / inventory.sampleRate,
        duration: (length[unit] + length[unit ^ 1]) / inventory.sampleRate,
        // The louder half sets a phone's RMS level, to within 3 dB.
        energy: Math.max(energy[unit], energy[unit ^ 1]) - Math.min(3, Math.abs(energy[unit] - energy[unit ^ 1]) / 2.5),
        f0Start: f0Start[unit],
        f0Middle: f0Middle[unit],
        f0End: f0End[unit],
        envelope,
      };
    },
    recycle() {
      used = 0;
    },
  };
}
