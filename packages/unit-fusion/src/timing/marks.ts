// Lays pitch marks along the output and gives each a cycle of the primary unit, as in TD-PSOLA (Moulines and
// Charpentier 1990). Cycles are taken in their recorded order for as long as that keeps near the planned time, so a
// unit that needs no change comes out sample for sample.
import { markBefore, type PitchMarks, type UnitSource } from '@halfphone/voice';
import { isRelease, SAME_SECONDS, type Slot } from './slots.js';

export interface PlannedCycle {
  readonly slot: number;
  /** The output sample of its pitch mark. */
  readonly position: number;
  /** The pitch mark in the primary unit's recording. */
  readonly mark: number;
  readonly voiced: boolean;
  /** Where that mark lies in the slot's source, from 0 to 1. */
  readonly share: number;
}

/** Noise may run this far from its planned time before it is cut: repeating shorter stretches makes a tone. */
const NOISE_DRIFT_SECONDS = 0.012;
/** A unit within 4% of its target's pitch counts as having it. */
const SAME_PITCH = 1.04;
/** A unit that is this far off in a third of its cycles has another tone, even if it crosses the target's. */
const OTHER_PITCH = 1.15;
const LOWEST_HZ = 30;
const HIGHEST_HZ = 1500;
const GOLDEN_RATIO = 0.618034;

export function nearestMark(marks: PitchMarks, sample: number): number {
  const mark = markBefore(marks, sample);
  return marks.positions[mark + 1] - sample < sample - marks.positions[mark] ? mark + 1 : mark;
}

export function gapAfter({ positions }: PitchMarks, mark: number): number {
  const first = Math.max(0, Math.min(mark, positions.length - 2));
  return positions[first + 1] - positions[first];
}

/** Whether a slot's unit stands alone and has the length and the pitch that are asked for already. */
function isAsAsked(slot: Slot, marks: PitchMarks, sampleRate: number, contour: (time: number) => number): boolean {
  const { source, choice } = slot;
  const length = source.end - source.start;
  if (choice.secondary.length > 0 || choice.envelope || slot.pitch !== 1) return false;
  if (Math.abs(length - (slot.end - slot.start)) > SAME_SECONDS * sampleRate) return false;
  if (!slot.asksPitch) return true;
  let [higher, lower, far, count] = [0, 0, 0, 0];
  for (let mark = markBefore(marks, source.start); marks.positions[mark] < source.end; mark++) {
    if (!marks.voiced[mark] || !marks.voiced[mark + 1]) continue;
    const gap = gapAfter(marks, mark);
    const share = (marks.positions[mark] + gap / 2 - source.start) / length;
    const ratio = (contour(slot.targetStart + share * (slot.targetEnd - slot.targetStart)) * gap) / sampleRate;
    count++;
    if (ratio > SAME_PITCH) higher++;
    if (ratio < 1 / SAME_PITCH) lower++;
    if (ratio > OTHER_PITCH || ratio < 1 / OTHER_PITCH) far++;
  }
  return count < 3 || (Math.max(higher, lower) < 0.8 * count && far < count / 3);
}

/**
 * Whether the slots are one recording with its own tune. Only whole vowels can say that it is another tune, because a
 * smooth contour always differs from the irregular periods in and beside consonants.
 */
function isOneRecording(slots: readonly Slot[], source: UnitSource, contour: (time: number) => number): boolean {
  const fits = (slot: Slot): boolean =>
    isAsAsked(slot, source.pitchMarks(slot.source.recording), source.sampleRate, contour);
  return slots.every((slot, index) => {
    if (slot.phone.manner === 'pause') return true;
    const before: Slot | undefined = slots[index - 1];
    if (before && before.choice.primary !== slot.choice.primary - 1) return false;
    if (!fits({ ...slot, asksPitch: false })) return false;
    return slot.phone.manner !== 'vowel' || slot.half === 0 || fits(slot) || (before !== undefined && fits(before));
  });
}

/** `contour` gives the target F0 at a time on the targets' line, and `pitchWeight` says how far to follow it. */
export function planCycles(
  slots: readonly Slot[],
  source: UnitSource,
  contour: (time: number) => number,
  pitchWeight: number,
): PlannedCycle[] {
  const { sampleRate } = source;
  const noiseDrift = NOISE_DRIFT_SECONDS * sampleRate;
  const keepsEveryPitch = pitchWeight === 0 || isOneRecording(slots, source, contour);
  const cycles: PlannedCycle[] = [];
  let time = 0;
  /** The mark that follows the last cycle in its recording, or -1 where that is no guide. */
  let next = -1;
  slots.forEach((slot, index) => {
    const { recording, start, end } = slot.source;
    const marks = source.pitchMarks(recording);
    const { positions, voiced } = marks;
    const speed = (end - start) / (slot.end - slot.start);
    const before: Slot | undefined = slots[index - 1];
    if (before?.end !== slot.start) {
      next = Math.min(positions.length - 1, markBefore(marks, start - 1) + 1);
      time = Math.max(time, slot.start + Math.min(noiseDrift, positions[next] - start));
    } else if (before.source.recording !== recording || before.source.end !== start) next = -1;
    const keepsPitch = keepsEveryPitch || isAsAsked(slot, marks, sampleRate, contour);
    const isUnchanged = keepsPitch && slot.pitch === 1 && Math.abs(speed - 1) < 0.01;
    for (let count = 0; time < slot.end; count++) {
      const planned = start + (time - slot.start) * speed;
      const isFree = count > 0 && !voiced[next] && !voiced[next - 1];
      const reach = isFree ? noiseDrift : 0.75 * gapAfter(marks, next);
      let mark = next;
      if (!(Math.abs(positions[next] - planned) <= reach && (!isFree || positions[next] <= end + 1))) {
        // Landing at a different distance each time keeps the cuts in stretched noise from forming a rhythm.
        const scatter = isFree ? (((cycles.length * GOLDEN_RATIO) % 1) - 0.75) * noiseDrift * Math.sign(1 - speed) : 0;
        const earliest = isRelease(slot) && count > 0 ? Math.min(planned, start + noiseDrift) : start;
        mark = nearestMark(
          marks,
          isRelease(slot) && count === 0 ? start : Math.max(earliest, Math.min(end - 1, planned + scatter)),
        );
      }
      const share = Math.max(0, Math.min(1, (positions[mark] - start) / Math.max(1, end - start)));
      cycles.push({ slot: index, position: Math.round(time), mark, voiced: voiced[mark] === 1, share });
      let gap = gapAfter(marks, mark);
      if (voiced[mark] && voiced[mark + 1]) {
        const own = (sampleRate / gap) * slot.pitch;
        const asked = keepsPitch
          ? 0
          : contour(
              slot.targetStart +
                ((time + gap / 2 - slot.start) / (slot.end - slot.start)) * (slot.targetEnd - slot.targetStart),
            );
        const f0 = asked > 0 ? (pitchWeight === 1 ? asked : own * (asked / own) ** pitchWeight) : own;
        if (f0 !== sampleRate / gap) gap = sampleRate / Math.max(LOWEST_HZ, Math.min(HIGHEST_HZ, f0));
      } else if (
        isUnchanged &&
        mark === next &&
        !voiced[mark] &&
        !voiced[mark + 1] &&
        Math.abs(positions[mark] - planned) > 1.5
      ) {
        // Noise is the one place to make up time without touching a period.
        gap += Math.max(-gap / 2, Math.min(gap / 2, Math.round(positions[mark] - planned)));
      }
      time += Math.max(1, gap);
      next = mark + 1;
    }
  });
  return cycles;
}
