// Peaks of the residual wander in breathy voice, and overlap-add turns that wander into roughness. So the marks are a
// least-squares compromise: near their peaks, and as far apart as the waveform takes to repeat itself.
import { correlate } from '../correlate.js';
import type { Peak } from './peaks.js';

type Closure = Pick<Peak, 'position' | 'clarity'>;

/** How far from the track's period the waveform's own is looked for. */
const SEARCH_SHARE = 0.15;
/** How many times a well-matched period outweighs a clear peak. */
const STIFFNESS = 12;

/** The lag near `expected` at which the cycle at `position` comes again, and the correlation there. */
function repeatOf(
  samples: Float32Array,
  position: number,
  expected: number,
  scratch: Float32Array,
): { lag: number; match: number } {
  const length = Math.round(expected);
  const reach = Math.ceil(SEARCH_SHARE * expected) + 1;
  const first = Math.round(position - expected / 3);
  const from = first + length - reach;
  const count = 2 * reach + 1;
  if (first < 0 || from + count + length > samples.length || count > scratch.length) return { lag: expected, match: 0 };
  const curve = scratch.subarray(0, count);
  correlate(samples.subarray(first, first + length), samples, from, curve);
  let own = 1e-20;
  let other = 1e-20;
  for (let i = 0; i < length; i++) {
    own += samples[first + i] * samples[first + i];
    other += samples[from + i] * samples[from + i];
  }
  let best = 0;
  for (let k = 0; k < count; k++) {
    curve[k] /= Math.sqrt(own * Math.max(other, 1e-20));
    other += samples[from + k + length] ** 2 - samples[from + k] ** 2;
    if (curve[k] > curve[best]) best = k;
  }
  if (best === 0 || best === count - 1) return { lag: expected, match: 0 };
  const shift = (curve[best + 1] - curve[best - 1]) / (2 * (2 * curve[best] - curve[best - 1] - curve[best + 1]));
  return { lag: length - reach + best + shift, match: Math.max(0, Math.min(1, curve[best])) };
}

/** Positions and periods are in samples of `samples`. */
export function steadyMarks(
  samples: Float32Array,
  closures: readonly Closure[],
  periodAt: (position: number) => number,
): Float64Array {
  const count = closures.length;
  const diagonal = Float64Array.from(closures, ({ clarity }) => 0.05 + Math.max(0, Math.min(1, clarity)) ** 3);
  const marks = Float64Array.from(closures, ({ position }, index) => diagonal[index] * position);
  const links = new Float64Array(count);
  const scratch = new Float32Array(count > 0 ? Math.ceil(periodAt(closures[0].position) * 4) : 0);
  for (let i = 0; i + 1 < count; i++) {
    const { position } = closures[i];
    const interval = closures[i + 1].position - position;
    const period = periodAt(position + interval / 2);
    // A chain that slides onto another peak must not drag its neighbours along.
    const regular = Math.abs(interval - period) < SEARCH_SHARE * period;
    const { lag, match } = repeatOf(samples, position, regular ? period : interval, scratch);
    links[i] = STIFFNESS * match ** 4;
    diagonal[i] += links[i];
    diagonal[i + 1] += links[i];
    marks[i] -= links[i] * lag;
    marks[i + 1] += links[i] * lag;
  }
  // The normal equations are tridiagonal (Thomas's algorithm).
  for (let i = 1; i < count; i++) {
    const factor = links[i - 1] / diagonal[i - 1];
    diagonal[i] -= factor * links[i - 1];
    marks[i] += factor * marks[i - 1];
  }
  for (let i = count - 1; i >= 0; i--)
    marks[i] = (marks[i] + (i + 1 < count ? links[i] * marks[i + 1] : 0)) / diagonal[i];
  return marks;
}
