// Where and how two pieces of speech that were not neighbours meet.
import { correlate } from '@halfphone/dsp';
import { markBefore, type PitchMarks, type UnitSource } from '@halfphone/voice';
import { lengthOf, type Piece } from './pieces.js';

export interface Fade {
  /** Samples of cross-fade before and after the cut. */
  readonly before: number;
  readonly after: number;
  /** How alike the two sides are, from 0 to 1. Unlike signals add up in power, and like ones in amplitude. */
  readonly likeness: number;
}

export interface Join extends Fade {
  /** The left piece's new end and the right piece's new start. */
  readonly end: number;
  readonly start: number;
}

export type JoinMethod = (left: Piece, right: Piece, source: UnitSource) => Join;

/** The switch is made in the quiet end of a period and is over by the time the closure rings. */
const CLOSURE_FADE = { before: 0.002, after: 0.0005 };
const CROSS_FADE = 0.005;
/** Half of the longest usual period. A longer search could only repeat or drop whole periods. */
const LONGEST_SHIFT = 0.008;
const SHORTEST_SHIFT = 0.002;
/** The correlation that the longest shift must gain over none. */
const SHIFT_COST = 0.05;

/** The nearer of the closures around `position` that lies between the limits. Without one, `position`. */
function nearestClosure(marks: PitchMarks, position: number, above: number, below: number): number {
  const next = markBefore(marks, position) + 1;
  const closures = [next - 1, next]
    .filter((mark) => marks.voiced[mark] === 1)
    .map((mark) => marks.positions[mark])
    .filter((closure) => closure > above && closure < below);
  return closures.sort((a, b) => Math.abs(a - position) - Math.abs(b - position))[0] ?? position;
}

/** UPC 2.3: both sides are cut at a glottal closure, so the periods follow on, and nothing else is changed. */
export const joinAtClosures: JoinMethod = (left, right, source) => ({
  end: nearestClosure(source.pitchMarks(left.recording), left.end, left.start, Number.POSITIVE_INFINITY),
  start: nearestClosure(source.pitchMarks(right.recording), right.start, -1, right.end),
  before: Math.round(CLOSURE_FADE.before * source.sampleRate),
  after: Math.round(CLOSURE_FADE.after * source.sampleRate),
  likeness: 1,
});

/** 0 where unvoiced. */
function periodAt(marks: PitchMarks, position: number): number {
  const next = markBefore(marks, position) + 1;
  return marks.voiced[next - 1] && marks.voiced[next] ? marks.positions[next] - marks.positions[next - 1] : 0;
}

/** SHRC 3.3: the right side slides to where it best matches the left, and the two are cross-faded. */
export const joinByCrossFade: JoinMethod = (left, right, source) => {
  const { sampleRate } = source;
  const period = periodAt(source.pitchMarks(right.recording), right.start);
  const fade = Math.round(CROSS_FADE * sampleRate);
  const half = Math.max(fade, Math.ceil(period / 2));
  const reach = Math.ceil(Math.min(LONGEST_SHIFT * sampleRate, Math.max(SHORTEST_SHIFT * sampleRate, 0.55 * period)));
  const pattern = source.samples(left.recording, left.end - half, left.end + half);
  const signal = source.samples(right.recording, right.start - reach - half, right.start + reach + half + 1);
  const products = new Float32Array(reach + Math.min(reach, lengthOf(right) - 1) + 1);
  correlate(pattern, signal, 0, products);
  let patternEnergy = 0;
  let energy = 0;
  for (let i = 0; i < pattern.length; i++) {
    patternEnergy += pattern[i] * pattern[i];
    energy += signal[i] * signal[i];
  }
  let best = { shift: 0, likeness: 0, merit: Number.NEGATIVE_INFINITY };
  for (let k = 0; k < products.length; k++) {
    const likeness = products[k] / Math.sqrt(patternEnergy * Math.max(0, energy) + 1e-20);
    const merit = likeness - (SHIFT_COST * Math.abs(k - reach)) / reach;
    if (merit > best.merit) best = { shift: k - reach, likeness, merit };
    energy += signal[k + pattern.length] ** 2 - signal[k] ** 2;
  }
  const likeness = Math.max(0, Math.min(1, best.likeness));
  return { end: left.end, start: right.start + best.shift, before: fade, after: fade, likeness };
};
