import type { Cycles } from '@halfphone/utterance';

export interface Frame {
  /** In samples. */
  readonly position: number;
  /** In samples; 0 where unvoiced. */
  readonly period: number;
}

export const UNVOICED_SPACING = 0.005;
/** In seconds. Voiced marks further apart than this belong to different stretches of voice. */
const LONGEST_PERIOD = 0.025;
const SHORTEST_PERIOD = 0.0005;

/** A frame on each voiced mark, and evenly spaced ones between the voiced stretches, from 0 to the sentence's end. */
export function framesOf({ sampleRate, length, marks, voiced }: Cycles): Frame[] {
  const periodAfter = (mark: number): number => {
    const gap = marks[mark + 1] - marks[mark];
    const isPeriod = gap >= Math.max(2, SHORTEST_PERIOD * sampleRate) && gap <= LONGEST_PERIOD * sampleRate;
    return voiced[mark] && voiced[mark + 1] && isPeriod ? gap : 0;
  };
  const frames: Frame[] = [{ position: 0, period: 0 }];
  const fillUpTo = (position: number): void => {
    const from = frames[frames.length - 1].position;
    const parts = Math.round((position - from) / (UNVOICED_SPACING * sampleRate));
    for (let part = 1; part < parts; part++) {
      frames.push({ position: Math.round(from + ((position - from) * part) / parts), period: 0 });
    }
  };
  for (let mark = 0; mark < marks.length; mark++) {
    const before = periodAfter(mark - 1);
    const after = periodAfter(mark);
    const position = marks[mark];
    if (before + after === 0 || position <= frames[frames.length - 1].position || position >= length) continue;
    if (before === 0) fillUpTo(position);
    frames.push({ position, period: before > 0 && after > 0 ? (before + after) / 2 : before + after });
  }
  fillUpTo(length);
  frames.push({ position: length, period: 0 });
  return frames;
}
