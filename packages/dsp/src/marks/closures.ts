// Picks one peak of the excitation in every period of a voiced stretch, by dynamic programming.
import type { Excitation } from './excitation.js';

/** A period may be this much shorter or longer than the track says: enough for creak, too little to skip or double. */
export const SHORTEST_PERIOD = 0.65;
export const LONGEST_PERIOD = 1.45;
/** Times the squared relative error of a period: a period that is off by a fifth cancels a perfect peak. */
const PERIOD_COST = 25;

export interface Closure {
  readonly position: number;
  /** From 0 to 1: how far the peak stands out in its period. */
  readonly clarity: number;
}

/** The peaks of the residual, each scored against the period around it. */
function peaksOf(
  { residual }: Excitation,
  polarity: number,
  start: number,
  end: number,
  periodAt: (position: number) => number,
): { positions: number[]; scores: number[] } {
  const positions: number[] = [];
  const scores: number[] = [];
  const last = Math.min(end, residual.length - 1);
  for (let i = Math.max(1, start); i < last; i++) {
    const height = polarity * residual[i];
    if (height <= polarity * residual[i - 1] || height < polarity * residual[i + 1]) continue;
    const reach = Math.round(periodAt(i) / 2);
    const to = Math.min(residual.length, i + reach);
    let energy = 1e-20;
    for (let j = Math.max(0, i - reach); j < to; j++) energy += residual[j] * residual[j];
    positions.push(i);
    // An ideal closure, after low-pass filtering, has about half of its period's energy in one sample.
    scores.push(height / Math.sqrt(energy / 2));
  }
  return { positions, scores };
}

/** Positions and periods are in samples of the excitation. */
export function pickClosures(
  excitation: Excitation,
  polarity: number,
  start: number,
  end: number,
  periodAt: (position: number) => number,
): Closure[] {
  const { positions, scores } = peaksOf(excitation, polarity, start, end, periodAt);
  const totals = new Float64Array(positions.length);
  const cameFrom = new Int32Array(positions.length).fill(-1);
  let last = -1;
  for (let peak = 0; peak < positions.length; peak++) {
    const position = positions[peak];
    const period = periodAt(position - periodAt(position) / 2);
    let best = position - start <= period ? 0 : Number.NEGATIVE_INFINITY;
    for (let other = peak - 1; other >= 0; other--) {
      const ratio = (position - positions[other]) / period;
      if (ratio < SHORTEST_PERIOD) continue;
      // Where no peak lies in reach, as in a dropout, the chain jumps, and the caller fills the gap.
      if (ratio > LONGEST_PERIOD && best > Number.NEGATIVE_INFINITY) break;
      const total = totals[other] - PERIOD_COST * (ratio - 1) ** 2;
      if (total <= best) continue;
      best = total;
      cameFrom[peak] = other;
    }
    totals[peak] = (best > Number.NEGATIVE_INFINITY ? best : 0) + scores[peak];
    if (last < 0 || end - positions[last] > period || totals[peak] > totals[last]) last = peak;
  }
  const closures: Closure[] = [];
  for (let peak = last; peak >= 0; peak = cameFrom[peak]) {
    closures.push({ position: positions[peak], clarity: Math.max(0, Math.min(1, scores[peak])) });
  }
  return closures.reverse();
}
