import type { PitchSample } from '../corpus/octaves.js';

/** A value at each time in seconds. */
export type Curve = (time: number) => number;

/** Straight lines between knots in order of time, level beyond them; 0 without any. */
export function through(knots: readonly PitchSample[]): Curve {
  if (knots.length === 0) return () => 0;
  return (time) => {
    let [low, high] = [0, knots.length - 1];
    if (time <= knots[low].time) return knots[low].value;
    if (time >= knots[high].time) return knots[high].value;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (knots[middle].time <= time) low = middle;
      else high = middle;
    }
    const share = (time - knots[low].time) / (knots[high].time - knots[low].time);
    return knots[low].value + share * (knots[high].value - knots[low].value);
  };
}

/** A binomial window over ±`2 * step` seconds. Pitch cannot jump, but predictions for neighbouring units can. */
export function smoothed(curve: Curve, step: number): Curve {
  return (time) =>
    (curve(time - 2 * step) +
      4 * curve(time - step) +
      6 * curve(time) +
      4 * curve(time + step) +
      curve(time + 2 * step)) /
    16;
}

export interface TimeSpan {
  readonly start: number;
  readonly end: number;
}

/** The middles of `count` equal parts, from 0 to 1. */
export function middles(count: number): number[] {
  return Array.from({ length: count }, (_, index) => (index + 0.5) / count);
}

export function sampled(curve: Curve, { start, end }: TimeSpan, count: number): number[] {
  return middles(count).map((share) => curve(start + share * (end - start)));
}

/** The inverse of `sampled`. */
export function spreadOver(values: ArrayLike<number>, { start, end }: TimeSpan): PitchSample[] {
  const knots: PitchSample[] = [];
  for (let index = 0; index < values.length; index++) {
    knots.push({ time: start + ((index + 0.5) / values.length) * (end - start), value: values[index] });
  }
  return knots;
}
