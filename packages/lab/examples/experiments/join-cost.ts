// A new join cost: how far the pitch jumps, in semitones.
import { defineExperiment, sweep } from '@halfphone/lab';
import type { JoinCost } from '@halfphone/unit-selection';

const pitchJump: JoinCost['cost'] = (left, right) =>
  left.f0End > 0 && right.f0Start > 0 ? 12 * Math.abs(Math.log2(left.f0End / right.f0Start)) : 0;

export default defineExperiment({
  version: 1,
  title: 'A join cost on jumps of pitch',
  unpredictable: 20,
  systems: {
    ogmios: { system: 'ogmios' },
    ...sweep({ weight: [0.3, 3] }, ({ weight }) => ({
      system: 'ogmios',
      joinCosts: [{ name: 'pitch jump', weight, cost: pitchJump }],
    })),
  },
});
