// The Viterbi search through each frame's candidates and its unvoiced state. Costs are in units of correlation.
import { CANDIDATES, OCTAVE_BIAS, type PitchCandidates } from './candidates.js';

/** The seconds between frames that the costs are meant for. */
export const SEARCH_STEP = 0.005;

const STATES = CANDIDATES + 1;
const UNVOICED = CANDIDATES;
/** The correlation at which a frame is as likely voiced as not, at `EVEN_DEPTH` dB below the speech. */
const VOICING_THRESHOLD = 0.55;
const EVEN_DEPTH = 20;
/** A loud voice band is voice even when rough; a faint one is reverberation or hum even when regular. */
const LOUD_SLOPE = 0.02;
const FAINT_SLOPE = 0.035;
/** The best of a frame of noise reaches about this, however loud it is. */
const CHANCE = 0.35;
/** A stretch of voicing, or a gap in one, has to be worth twice this: about 15 ms of clear evidence. */
const SWITCH_COST = 0.5;
const COST_PER_OCTAVE = 2.5;
/** Speakers keep within about this many octaves of their median. */
const USUAL_RANGE = 0.6;
const RANGE_COST = 0.4;

function thresholdAt(depth: number): number {
  const slope = depth < EVEN_DEPTH ? LOUD_SLOPE : FAINT_SLOPE;
  return Math.max(CHANCE, VOICING_THRESHOLD + (depth - EVEN_DEPTH) * slope);
}

/** Log2 of F0 for each frame, 0 where unvoiced. `median` is the speaker's, in the same unit, once it is known. */
export function searchPath({ count, octaves, strengths, depths }: PitchCandidates, median?: number): Float32Array {
  const cameFrom = new Uint8Array(count * STATES);
  let previous = new Float64Array(STATES).fill(Number.POSITIVE_INFINITY);
  let current = new Float64Array(STATES);
  previous[UNVOICED] = 0;
  for (let index = 0; index < count; index++) {
    const first = index * CANDIDATES;
    const threshold = thresholdAt(depths[index]);
    for (let state = 0; state < STATES; state++) {
      const voiced = state !== UNVOICED;
      const octave = voiced ? octaves[first + state] : 0;
      current[state] = Number.POSITIVE_INFINITY;
      if (voiced && octave === 0) continue;
      let best = previous[UNVOICED] + (voiced ? SWITCH_COST : 0);
      let from = UNVOICED;
      for (let other = 0; other < CANDIDATES && previous[other] < Number.POSITIVE_INFINITY; other++) {
        const move = voiced ? COST_PER_OCTAVE * Math.abs(octave - octaves[first - CANDIDATES + other]) : SWITCH_COST;
        if (previous[other] + move >= best) continue;
        best = previous[other] + move;
        from = other;
      }
      cameFrom[index * STATES + state] = from;
      if (voiced) {
        const offset = octave - (median ?? Math.log2(160));
        const stray = median === undefined ? 0 : Math.max(0, Math.abs(offset) - USUAL_RANGE);
        best += threshold - strengths[first + state] - OCTAVE_BIAS * offset + RANGE_COST * Math.min(stray, 1);
      }
      current[state] = best;
    }
    [previous, current] = [current, previous];
  }
  const path = new Float32Array(count);
  let state = previous.indexOf(Math.min(...previous));
  for (let index = count - 1; index >= 0; index--) {
    if (state !== UNVOICED) path[index] = octaves[index * CANDIDATES + state];
    state = cameFrom[index * STATES + state];
  }
  return path;
}
