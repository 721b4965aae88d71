// Picks one peak in every period of a voiced stretch, by dynamic programming.
import type { Peak, Phasor, Stretch } from './peaks.js';

/** A period may be this much shorter or longer than the track says: enough for creak, too little to skip or double. */
const SHORTEST_PERIOD = 0.65;
const LONGEST_PERIOD = 1.45;
/** Times the squared relative error of a period: a period that is off by a fifth cancels a perfect peak. */
const PERIOD_COST = 25;
/** Nasals and voice bars are nearly sine waves with no closure to see. There the speaker's usual phase decides. */
const PHASE_WEIGHT = 0.8;

function meritOf({ clarity, re, im }: Peak, usual: Phasor): number {
  return clarity + PHASE_WEIGHT * (re * usual.re + im * usual.im) * Math.sqrt(re * re + im * im);
}

export function pickClosures(peaks: readonly Peak[], { start, end, periodAt }: Stretch, usual: Phasor): Peak[] {
  const totals = new Float64Array(peaks.length);
  const cameFrom = new Int32Array(peaks.length).fill(-1);
  let last = -1;
  for (let peak = 0; peak < peaks.length; peak++) {
    const { position } = peaks[peak];
    const period = periodAt(position - periodAt(position) / 2);
    let best = position - start <= period ? 0 : Number.NEGATIVE_INFINITY;
    for (let other = peak - 1; other >= 0; other--) {
      const ratio = (position - peaks[other].position) / period;
      if (ratio < SHORTEST_PERIOD) continue;
      // Where no peak lies in reach, as in a dropout, the chain jumps, and the caller fills the gap.
      if (ratio > LONGEST_PERIOD && best > Number.NEGATIVE_INFINITY) break;
      const error = Math.min(ratio, LONGEST_PERIOD) - 1;
      const total = totals[other] - PERIOD_COST * error * error;
      if (total <= best) continue;
      best = total;
      cameFrom[peak] = other;
    }
    totals[peak] = (best > Number.NEGATIVE_INFINITY ? best : 0) + meritOf(peaks[peak], usual);
    if (last < 0 || end - peaks[last].position > period || totals[peak] > totals[last]) last = peak;
  }
  const closures: Peak[] = [];
  for (let peak = last; peak >= 0; peak = cameFrom[peak]) closures.push(peaks[peak]);
  return closures.reverse();
}
