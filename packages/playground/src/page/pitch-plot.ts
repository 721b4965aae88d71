// The F0 lane's axis and curves. Plots are drawn in a unit square and stretched by CSS.
import { type ContourPoint, factorAt, type Take } from '../take.js';

export interface PitchScale {
  /** From 0 at the lane's foot to 1 at its top. */
  heightOf(hertz: number): number;
  hertzAt(height: number): number;
  readonly marks: readonly number[];
}

/** Room to drag beyond the predicted contour, as a factor: six semitones. */
const HEADROOM = Math.SQRT2;
const ROUND_HERTZ = [50, 75, 100, 150, 200, 300, 400, 600, 800];
const USUAL_HERTZ = [100, 200];

/** It follows the prediction and not the edits, so that it holds still under a drag. */
export function scaleOf({ contours }: Take): PitchScale {
  const predicted = contours.flat().map(({ hertz }) => hertz);
  const values = predicted.length > 0 ? predicted : USUAL_HERTZ;
  const lowest = Math.min(...values) / HEADROOM;
  const span = Math.log((Math.max(...values) * HEADROOM) / lowest);
  const heightOf = (hertz: number): number => Math.log(hertz / lowest) / span;
  return {
    heightOf,
    hertzAt: (height) => lowest * Math.exp(height * span),
    marks: ROUND_HERTZ.filter((hertz) => heightOf(hertz) > 0.06 && heightOf(hertz) < 0.8),
  };
}

function vertex(starts: boolean, x: number, height: number): string {
  return `${starts ? 'M' : 'L'}${x.toFixed(6)} ${(1 - height).toFixed(4)}`;
}

export function gridPath({ marks, heightOf }: PitchScale): string {
  return marks.map((hertz) => `${vertex(true, 0, heightOf(hertz))}H1`).join('');
}

export function contourPath({ contours, duration }: Take, scale: PitchScale, shifts: readonly number[]): string {
  const draw = ({ time, hertz, along }: ContourPoint, index: number): string =>
    vertex(index === 0, time / duration, scale.heightOf(hertz * factorAt(shifts, along)));
  return contours.flatMap((points) => points.map(draw)).join('');
}

/** A larger step between frames is a break in the voice, not a glide. */
const LARGEST_STEP = 1.3;

export function trackedPath({ pitch: { step, f0 }, duration }: Take, scale: PitchScale): string {
  return Array.from(f0, (hertz, index) => {
    const continues = Math.abs(Math.log(hertz / f0[index - 1])) < Math.log(LARGEST_STEP);
    return hertz > 0 ? vertex(!continues, (index * step) / duration, scale.heightOf(hertz)) : '';
  }).join('');
}
