// Events in the band levels, which are four times finer in time than the models' frames. Times are in seconds.
import { LEVEL_STEP } from '../acoustics/features.js';

/** A level in dB for each point. */
type Band = Uint8Array;

const POWERS = Float64Array.from({ length: 256 }, (_, level) => 10 ** (level / 10));

const pointAt = (band: Band, time: number): number =>
  Math.max(0, Math.min(band.length - 1, Math.round(time / LEVEL_STEP)));

/** The level of the mean power from one time to another. */
export function meanLevel(band: Band, from: number, to: number): number {
  const first = pointAt(band, from);
  const end = Math.max(first + 1, pointAt(band, to));
  let sum = 0;
  for (let point = first; point < end; point++) sum += POWERS[band[point]];
  return 10 * Math.log10(sum / (end - first));
}

/** The level that the quietest quarter of a stretch stays under: the room, without breaths and clicks. */
export function floorLevel(band: Band, from: number, to: number): number {
  const levels = band.slice(pointAt(band, from), pointAt(band, to) + 1).sort();
  return levels[levels.length >> 2];
}

/** The time from `from` to `to` with the highest score, if any scores over `least`. */
export function bestTime(from: number, to: number, least: number, score: (time: number) => number): number | undefined {
  let best: number | undefined;
  let bestScore = least;
  for (let point = Math.ceil(from / LEVEL_STEP); point * LEVEL_STEP <= to; point++) {
    const value = score(point * LEVEL_STEP);
    if (value > bestScore) [best, bestScore] = [point * LEVEL_STEP, value];
  }
  return best;
}

/** How many dB the level rises at a time. Changes under `floor` do not count. */
export function rise(band: Band, time: number, before: number, after: number, floor = 0): number {
  const level = (from: number, to: number): number => Math.max(floor, meanLevel(band, from, to));
  return level(time, time + after) - level(time - before, time);
}
