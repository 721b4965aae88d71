import type { TargetPhone } from './schema.js';

/**
 * The F0 that a run of phones asks for, as a function of time from their start: straight lines between the points,
 * level beyond the first and last. It gives 0 only if there are no points at all.
 */
export function pitchContour(phones: readonly TargetPhone[]): (time: number) => number {
  const times: number[] = [];
  const values: number[] = [];
  let start = 0;
  for (const { duration, f0 } of phones) {
    for (const { time, value } of f0) {
      times.push(start + time * duration);
      values.push(value);
    }
    start += duration;
  }
  // Callers mostly move forward in time, so the search starts from where it last ended.
  let next = 0;
  return (time) => {
    while (next < times.length && times[next] <= time) next++;
    while (next > 0 && times[next - 1] > time) next--;
    if (next === 0 || next === times.length) return values[Math.max(0, next - 1)] ?? 0;
    const share = (time - times[next - 1]) / (times[next] - times[next - 1]);
    return values[next - 1] + share * (values[next] - values[next - 1]);
  };
}
