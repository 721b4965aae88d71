// A model of the speaker is never better than the speaker. Costs that measure distance from a model would still trade
// parts of a perfect match for more average units, so designs with such costs look for a perfect match first.
import type { Inventory } from '@halfphone/voice';
import type { Target } from './design.js';

const TOLERANCE_SECONDS = 0.002;

/** The units of a recording that has these very phones and durations, if there is one. */
export function recordedRun(
  targets: readonly Target[],
  inventory: Inventory,
  isAllowed: (unit: number) => boolean,
): number[] | undefined {
  const { length, recording } = inventory.units;
  const { phone } = inventory.phones;
  const matches = (first: number): boolean =>
    targets.every(({ features, duration }, index) => {
      const unit = first + index;
      if (recording[unit] !== recording[first] || phone[unit >> 1] !== features.phone || !isAllowed(unit)) return false;
      return (
        features.phone === 0 ||
        Math.abs((length[unit] + length[unit ^ 1]) / inventory.sampleRate - duration) < TOLERANCE_SECONDS
      );
    });
  // Cleaning may have hidden any one unit from the index, so a few phones each get to lead the way.
  const anchors = [...targets.keys()]
    .filter((index) => targets[index].half === 1 && targets[index].features.phone !== 0)
    .slice(0, 3);
  for (const anchor of anchors) {
    const { features } = targets[anchor];
    const found = inventory
      .unitsOf(features.phone, 1, features.next)
      .find((unit) => unit >= anchor && matches(unit - anchor));
    if (found !== undefined) return targets.map((_, index) => found - anchor + index);
  }
  return undefined;
}
