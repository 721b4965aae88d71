// The reference for the SIMD kernels, and their stand-in where WebAssembly is missing or a job outgrows them.
import type { Inventory } from '@halfphone/voice';
import { lowest } from '../search/lowest.js';
import type { Shortlist } from './simd.js';

export function createPlainShortlist(inventory: Inventory): Shortlist {
  return ({ features, duration, f0Middle, half }, units, most, before, after) => {
    const { previous, next, stress, tone, wordEdges, word } = inventory.phones;
    const { length, f0Middle: pitches } = inventory.units;
    const samples = duration * inventory.sampleRate;
    const costs = new Float32Array(units.length);
    for (let i = 0; i < units.length; i++) {
      const unit = units[i];
      const phone = unit >> 1;
      const own = length[unit] + length[unit ^ 1];
      costs[i] =
        (half === 0 ? 0.6 : 0.2) * before[previous[phone]] +
        (half === 0 ? 0.2 : 0.6) * after[next[phone]] +
        (stress[phone] === features.stress ? 0 : 0.5) +
        (tone[phone] === features.tone ? 0 : 0.7) +
        (wordEdges[phone] === features.wordEdges ? 0 : 0.3) +
        (word[phone] === features.word ? 0 : 0.1) +
        (features.phone === 0 ? 0 : (3 * Math.abs(own - samples)) / (own + samples)) +
        (f0Middle === 0 ? 0 : Math.min(1, (5 * Math.abs(pitches[unit] - f0Middle)) / (pitches[unit] + f0Middle)));
    }
    return lowest(costs, most).map((at) => units[at]);
  };
}
