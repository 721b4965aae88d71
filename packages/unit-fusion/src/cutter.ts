// Cuts windowed cycles out of recordings.
import type { Inventory } from '@halfphone/voice';
import { kernelsFor } from './kernels/fastest.js';
import { gapAfter, nearestMark, type PlannedCycle } from './timing/marks.js';
import type { Slot } from './timing/slots.js';

/** Some samples around a pitch mark. */
export interface Cycle {
  readonly samples: Float32Array;
  /** How many come before the mark. */
  readonly lead: number;
}

export interface Cutter {
  /** The primary unit's cycle, which may be put in `scratch`. */
  primary(index: number, scratch?: Float32Array): Cycle;
  /** The cycle at the same place in another unit, or nothing if that differs in voicing. */
  other(index: number, unit: number): Cycle | undefined;
}

/** The most that a window reaches to either side. */
export const LONGEST_REACH_SECONDS = 0.014;

export function createCutter(inventory: Inventory, slots: readonly Slot[], cycles: readonly PlannedCycle[]): Cutter {
  const longest = Math.floor(LONGEST_REACH_SECONDS * inventory.sampleRate);
  const { taper } = kernelsFor(inventory.sampleRate);
  // A window spans the gaps to the next marks in the output, but never takes in the next pulse of the source.
  const reach = (sourceGap: number, { position, voiced }: PlannedCycle, neighbour?: PlannedCycle): number => {
    const outputGap = neighbour ? Math.abs(neighbour.position - position) : sourceGap;
    const isNoise = !voiced && !neighbour?.voiced;
    return Math.max(1, Math.min(longest, outputGap, isNoise ? 1.5 * sourceGap : sourceGap) | 0);
  };
  const cut = (index: number, recording: number, mark: number, scratch?: Float32Array): Cycle => {
    const marks = inventory.pitchMarks(recording);
    const lead = reach(gapAfter(marks, mark - 1), cycles[index], cycles[index - 1]) - 1;
    const right = reach(gapAfter(marks, mark), cycles[index], cycles[index + 1]);
    const samples = inventory.samples(recording, marks.positions[mark] - lead, marks.positions[mark] + right, scratch);
    taper(samples, lead);
    return { samples, lead };
  };
  return {
    primary: (index, scratch) => cut(index, slots[cycles[index].slot].source.recording, cycles[index].mark, scratch),
    other(index, unit) {
      const { recording, start, end } = inventory.span(unit);
      const marks = inventory.pitchMarks(recording);
      const mark = nearestMark(marks, start + cycles[index].share * (end - start));
      return (marks.voiced[mark] === 1) === cycles[index].voiced ? cut(index, recording, mark) : undefined;
    },
  };
}
