// AHOLAB's nine target sub-costs (2.3.1), and the distances behind its join sub-costs.
import { ENVELOPE_ORDER, type Inventory } from '@halfphone/voice';
import { leftDiffers, rightDiffers, stressDiffers, triphoneDiffers } from '../../costs/context.js';
import { differs, isPause, LAST_POINT, lostVoicing, octaves, pitchDistance } from '../../costs/measures.js';
import type { Measure } from '../../costs/weights.js';
import type { Candidate, Target, Trail } from '../../design.js';

const CEPSTRA = 13;
/** With this many pitch marks, a voiced unit can gain or lose one unharmed. */
const ENOUGH_MARKS = 4;
/** A join's two frames lie this share of the way from the edge to the next envelope point. */
const FRAME_INSET = 0.3;
const NUCLEUS = 1;
const MOST_STEPS_BACK = 16;

/** In tenths of a second. */
function durationCost(target: Target, { duration, f0Middle }: Candidate): number {
  if (isPause(target)) return 0;
  const slack = duration * f0Middle >= ENOUGH_MARKS ? 1 / f0Middle : 0;
  return 10 * Math.max(0, Math.abs(target.duration - duration) - slack);
}

function adjacentTypes({ features }: Target, { unit }: Candidate, { phones, phoneSet }: Inventory): number {
  const unlike = (side: 'beforePrevious' | 'previous' | 'next' | 'afterNext'): number =>
    differs(phoneSet.phones[features[side]].manner, phoneSet.phones[phones[side][unit >> 1]].manner);
  return (2 * unlike('previous') + 2 * unlike('next') + unlike('beforePrevious') + unlike('afterNext')) / 6;
}

export const AHOLAB_MEASURES: readonly Measure[] = [
  { name: 'triphone', cost: triphoneDiffers },
  { name: 'context', cost: (target, ...rest) => (target.half === 0 ? leftDiffers : rightDiffers)(target, ...rest) },
  { name: 'pitch', cost: pitchDistance },
  { name: 'duration', cost: durationCost },
  {
    name: 'accent',
    cost: (target, candidate, inventory) =>
      stressDiffers(target, candidate, inventory) +
      Math.abs(target.features.fromAccent - inventory.phones.fromAccent[candidate.unit >> 1]) / 16,
  },
  {
    name: 'type of proposition',
    cost: ({ features }, { unit }, { phones }) => differs(features.sentenceType, phones.sentenceType[unit >> 1]),
  },
  {
    name: 'position in sentence',
    cost: ({ features }, { unit }, { phones }) => Math.abs(features.inSentence - phones.inSentence[unit >> 1]) / 255,
  },
  { name: 'adjacent phone type', cost: adjacentTypes },
  { name: 'voiceness', cost: lostVoicing },
];

/** From the lowest to the highest F0 of two adjacent voiced units, in octaves. */
export function halfPhonePitchRange(left: Candidate, right: Candidate): number {
  if (left.f0Middle === 0 || right.f0Middle === 0) return 0;
  const values = [left.f0Start || left.f0Middle, left.f0Middle, right.f0Middle, right.f0End || right.f0Middle];
  return octaves(Math.max(...values), Math.min(...values));
}

/** In octaves, from the last vowel of the trail to a vowel that starts at `right`, unless a pause lies between. */
export function syllablePitchRange(trail: Trail, right: Candidate, { phones }: Inventory): number {
  const { part, phone } = phones;
  if (right.unit & 1 || part[right.unit >> 1] !== NUCLEUS) return 0;
  let earlier: Trail | undefined = trail;
  for (let steps = 0; earlier && steps < MOST_STEPS_BACK; steps++, earlier = earlier.previous) {
    const { unit, f0Middle } = earlier.candidate;
    if (phone[unit >> 1] === 0) break;
    if (part[unit >> 1] === NUCLEUS) return octaves(f0Middle, right.f0Middle);
  }
  return 0;
}

/** Between the last frame of one unit and the first of the next: 13 cepstra, their deltas and their accelerations. */
export function frameDistance({ envelope: a }: Candidate, { envelope: b }: Candidate): number {
  let sum = 0;
  for (let k = 1; k <= CEPSTRA; k++) {
    const end = LAST_POINT + k;
    const leftDelta = a[end] - a[end - ENVELOPE_ORDER];
    const rightDelta = b[ENVELOPE_ORDER + k] - b[k];
    const leftAcceleration = leftDelta - (a[end - ENVELOPE_ORDER] - a[end - 2 * ENVELOPE_ORDER]);
    const rightAcceleration = b[2 * ENVELOPE_ORDER + k] - b[ENVELOPE_ORDER + k] - rightDelta;
    const step = b[k] + FRAME_INSET * rightDelta - (a[end] - FRAME_INSET * leftDelta);
    sum +=
      step * step +
      FRAME_INSET ** 2 * (leftDelta - rightDelta) ** 2 +
      FRAME_INSET ** 4 * (leftAcceleration - rightAcceleration) ** 2;
  }
  return Math.sqrt(sum);
}
