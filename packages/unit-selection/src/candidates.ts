import { ENVELOPE_SIZE, type Inventory } from '@halfphone/voice';
import type { Candidate } from './design.js';

const ENVELOPES_PER_BLOCK = 128;

interface CandidatePool {
  candidate(unit: number): Candidate;
  candidates(units: readonly number[]): Candidate[];
  /** Lets the next candidate reuse this one's envelope, which is still in the processor's cache. */
  release(candidate: Candidate): void;
  /** Lets the next candidates reuse the envelopes of all those so far. */
  recycle(): void;
}

/** Makes candidates. Their envelopes come from a pool, because allocating one costs more than scoring it. */
export function createCandidatePool(inventory: Inventory): CandidatePool {
  const { length, energy, f0Start, f0Middle, f0End } = inventory.units;
  const envelopes: Float32Array[] = [];
  const released: Float32Array[] = [];
  let used = 0;
  const unused = (): Float32Array => {
    if (used === envelopes.length) {
      const block = new Float32Array(ENVELOPES_PER_BLOCK * ENVELOPE_SIZE);
      for (let from = 0; from < block.length; from += ENVELOPE_SIZE)
        envelopes.push(block.subarray(from, from + ENVELOPE_SIZE));
    }
    return envelopes[used++];
  };
  const { sampleRate } = inventory;
  const describe = (unit: number, envelope: Float32Array): Candidate => ({
    unit,
    length: length[unit] / sampleRate,
    duration: (length[unit] + length[unit ^ 1]) / sampleRate,
    // The louder half sets a phone's RMS level, to within 3 dB.
    energy: Math.max(energy[unit], energy[unit ^ 1]) - Math.min(3, Math.abs(energy[unit] - energy[unit ^ 1]) / 2.5),
    f0Start: f0Start[unit],
    f0Middle: f0Middle[unit],
    f0End: f0End[unit],
    envelope,
  });
  return {
    candidate(unit) {
      const envelope = released.pop() ?? unused();
      inventory.envelope(unit, envelope);
      return describe(unit, envelope);
    },
    candidates(units) {
      const into: Float32Array[] = [];
      const candidates: Candidate[] = [];
      for (let at = 0; at < units.length; at++) into.push(released.pop() ?? unused());
      for (let at = 0; at < units.length; at++) candidates.push(describe(units[at], into[at]));
      inventory.envelopes(units, into);
      return candidates;
    },
    release({ envelope }) {
      released.push(envelope);
    },
    recycle() {
      used = released.length = 0;
    },
  };
}
