// Where each half-phone goes in the output, and how loud.
import {
  type Controls,
  type PhoneInfo,
  type PhoneSet,
  phoneInfo,
  type Segment,
  type SelectedPhone,
  type UnitChoice,
} from '@halfphone/utterance';
import type { Inventory, UnitSpan } from '@halfphone/voice';
import type { Blend } from '../options.js';

export interface Slot {
  readonly choice: UnitChoice;
  readonly phone: PhoneInfo;
  readonly half: 0 | 1;
  /** The part of the primary unit that is used: all of it, but for a pause. */
  readonly source: UnitSpan;
  /** In output samples. */
  readonly start: number;
  readonly end: number;
  /** The same stretch on the targets' own time line, in seconds. */
  readonly targetStart: number;
  readonly targetEnd: number;
  /** Whether the phone has a pitch target of its own. */
  readonly asksPitch: boolean;
  /** The word's pitch control. */
  readonly pitch: number;
  readonly gain: number;
}

interface Layout {
  readonly slots: readonly Slot[];
  /** Where each segment starts, and the last ends, in seconds. */
  readonly boundaries: readonly number[];
}

/** Recorded silence is kept for this long beside speech, so that onsets and decays are whole. */
const PAUSE_EDGE_SECONDS = 0.03;
/** A unit this near its target's length is not changed. */
export const SAME_SECONDS = 0.002;
/** A burst and its aspiration take this power of a stop's change in length; the closure takes the rest. */
const RELEASE_GIVE = 0.4;
const MOST_CORRECTION_DB = 9;
/** For the share of energy that is the unit's own, and so knows nothing of the emphasis in the targets. */
const EMPHASIS_DB: Readonly<Record<NonNullable<Controls['emphasis']>, number>> = {
  reduced: -3,
  none: 0,
  moderate: 2,
  strong: 4,
};

export function isRelease({ phone, half }: Pick<Slot, 'phone' | 'half'>): boolean {
  return half === 1 && (phone.manner === 'stop' || phone.manner === 'affricate');
}

function durationOf(own: number, target: number, isVoiced: boolean, { duration, durationLimit }: Blend): number {
  if (own <= 0 || Math.abs(own - target) < SAME_SECONDS) return target;
  const wanted = (target / own) ** duration;
  if (durationLimit === undefined) return own * wanted;
  return isVoiced ? own * Math.max(1 / durationLimit, Math.min(durationLimit, wanted)) : own;
}

function gainOf(
  { halves, energy }: SelectedPhone,
  { volume = 0, emphasis = 'none' }: Controls,
  inventory: Inventory,
  blend: Blend,
): number {
  let correction = 0;
  if (blend.energy > 0) {
    const { length, energy: levels } = inventory.units;
    const [a, b] = [halves[0].primary, halves[1].primary];
    const own =
      10 *
      Math.log10(
        (length[a] * 10 ** (levels[a] / 10) + length[b] * 10 ** (levels[b] / 10) + 1e-12) /
          Math.max(1, length[a] + length[b]),
      );
    const wanted = energy - volume - own;
    // Levels are stored in whole dB, so a smaller difference says nothing.
    correction = Math.abs(wanted) < 1 ? 0 : Math.max(-MOST_CORRECTION_DB, Math.min(MOST_CORRECTION_DB, wanted));
  }
  return 10 ** ((volume + blend.energy * correction + (1 - blend.energy) * EMPHASIS_DB[emphasis]) / 20);
}

/** The share of a phone's length that its first half gets. */
function firstShare(phone: PhoneInfo, first: number, second: number, length: number): number {
  if (first + second === 0) return 0.5;
  if (!isRelease({ phone, half: 1 }) || length === 0) return first / (first + second);
  const scale = length / (first + second);
  return Math.max((0.5 * first) / (first + second), 1 - (second * scale ** RELEASE_GIVE) / length);
}

export function layOut(
  segments: readonly Segment<SelectedPhone>[],
  phoneSet: PhoneSet,
  inventory: Inventory,
  blend: Blend,
): Layout {
  const { sampleRate } = inventory;
  const slots: Slot[] = [];
  const boundaries = [0];
  let targetTime = 0;
  segments.forEach(({ phone: selected, word, syllable }, index) => {
    const phone = phoneInfo(phoneSet, selected.symbol);
    const spans = selected.halves.map(({ primary }) => inventory.span(primary));
    const [first, second] = spans.map(({ start, end }) => end - start);
    const controls = (syllable && word?.controls) || {};
    const isPause = phone.manner === 'pause';
    const own = (first + second) / sampleRate / (controls.rate ?? 1);
    boundaries.push(
      boundaries[index] + (isPause ? selected.duration : durationOf(own, selected.duration, phone.voiced, blend)),
    );
    const [from, to] = [Math.round(boundaries[index] * sampleRate), Math.round(boundaries[index + 1] * sampleRate)];
    const add = (half: 0 | 1, source: UnitSpan, start: number, end: number, gain: number): void => {
      const targetAt = (sample: number): number => targetTime + (selected.duration * (sample - from)) / (to - from);
      if (end <= start) return;
      const asksPitch = selected.f0.length > 0;
      slots.push({
        choice: selected.halves[half],
        phone,
        half,
        source,
        start,
        end,
        targetStart: targetAt(start),
        targetEnd: targetAt(end),
        asksPitch,
        pitch: controls.pitch ?? 1,
        gain,
      });
    };
    if (isPause) {
      const edge = (half: 0 | 1, beside?: Segment<SelectedPhone>): number => {
        const isSilence = inventory.phones.phone[selected.halves[half].primary >> 1] === 0;
        return isSilence && beside?.syllable
          ? Math.min(half ? second : first, Math.round(PAUSE_EDGE_SECONDS * sampleRate), (to - from + half) >> 1)
          : 0;
      };
      const volumeOf = (beside?: Segment<SelectedPhone>): number => 10 ** ((beside?.word?.controls?.volume ?? 0) / 20);
      const [head, tail] = [edge(0, segments[index - 1]), edge(1, segments[index + 1])];
      add(0, { ...spans[0], end: spans[0].start + head }, from, from + head, volumeOf(segments[index - 1]));
      add(1, { ...spans[1], start: spans[1].end - tail }, to - tail, to, volumeOf(segments[index + 1]));
    } else {
      const middle = from + Math.round((to - from) * firstShare(phone, first, second, to - from));
      const gain = gainOf(selected, controls, inventory, blend);
      add(0, spans[0], from, middle, gain);
      add(1, spans[1], middle, to, gain);
    }
    targetTime += selected.duration;
  });
  return { slots, boundaries };
}
