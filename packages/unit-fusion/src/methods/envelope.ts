// Fusion by filtering. The mean of log spectra is the mean of their cepstra, and those are stored, so the secondary
// units' audio is never read: each primary cycle is filtered by the smooth difference between its unit's envelope and
// the fused one. The cycle keeps its own fine structure and phase, so noise and bursts stay as crisp as recorded.
import { ENVELOPE_POINTS, ENVELOPE_SIZE } from '@halfphone/voice';
import { LONGEST_REACH_SECONDS } from '../cutter.js';
import { kernelsFor } from '../kernels/fastest.js';
import { envelopeCorrections } from './fused-envelopes.js';
import type { Method } from './method.js';

/** How far the filter rings to either side. */
const RING_SECONDS = 0.002;

export const envelopeFusion: Method = (inventory, settings) => {
  const { sampleRate } = inventory;
  const ring = Math.round(RING_SECONDS * sampleRate);
  const scratch = new Float32Array(Math.ceil(2 * LONGEST_REACH_SECONDS * sampleRate));
  return ({ slots, cycles, cutter }) => {
    const kernels = kernelsFor(sampleRate);
    const corrections = envelopeCorrections(slots, inventory, settings);
    let prepared = -1;
    let changes = false;
    return (index) => {
      const { slot, share } = cycles[index];
      const cycle = cutter.primary(index, scratch);
      if (slot !== prepared) {
        const own = corrections.subarray(slot * ENVELOPE_SIZE, (slot + 1) * ENVELOPE_SIZE);
        changes = own.some((value) => value !== 0);
        if (changes) kernels.setCorrections(own);
        prepared = slot;
      }
      if (!changes) return cycle;
      const place = Math.min(share, 0.9999) * (ENVELOPE_POINTS - 1);
      return { samples: kernels.filter(cycle.samples, place, ring), lead: cycle.lead + ring };
    };
  };
};
