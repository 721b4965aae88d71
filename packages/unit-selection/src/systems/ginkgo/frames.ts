// A unit's observations, as frames about 5 ms apart. They are drawn through the envelope and F0 points that the
// inventory has anyway, so a voice stores no frames, and selection scores the very values that training saw.
import { ENVELOPE_ORDER, ENVELOPE_POINTS } from '@halfphone/voice';
import type { Candidate, HalfPhone } from '../../design.js';

/** The level and the lowest coefficients; higher ones mostly describe the single cycle rather than the phone. */
export const SPECTRUM_ORDER = 16;
export const STATES_PER_HALF = 2;
/** So that a state's length fits a byte. A longer unit has frames further apart. */
export const MOST_FRAMES = 255;
const FRAME_SECONDS = 0.005;

export function frameCount({ length }: Candidate): number {
  return Math.max(STATES_PER_HALF, Math.min(MOST_FRAMES, Math.round(length / FRAME_SECONDS)));
}

/** Writes one frame at a share of the way through a unit, above 0 and below 1. */
export type FrameWriter = (unit: Candidate, share: number, frames: Float32Array, frame: number) => void;

export function writeSpectrum({ envelope }: Candidate, share: number, frames: Float32Array, frame: number): void {
  const place = share * (ENVELOPE_POINTS - 1);
  const point = Math.floor(place);
  const rise = place - point;
  for (let k = 0, from = point * ENVELOPE_ORDER; k < SPECTRUM_ORDER; k++, from++)
    frames[frame * SPECTRUM_ORDER + k] = envelope[from] + rise * (envelope[from + ENVELOPE_ORDER] - envelope[from]);
}

/** A frame is voiced if the nearest point is. */
export function writePitch(
  { f0Start, f0Middle, f0End }: HalfPhone,
  share: number,
  frames: Float32Array,
  frame: number,
): void {
  const edge = share < 0.5 ? f0Start : f0End;
  const outward = Math.abs(2 * share - 1);
  const f0 = edge > 0 && f0Middle > 0 ? f0Middle + outward * (edge - f0Middle) : outward > 0.5 ? edge : f0Middle;
  frames[frame] = f0 > 0 ? Math.log(f0) : Number.NaN;
}

/** Writes all of a unit's frames, from `first` on. */
export function writeFrames(write: FrameWriter, unit: Candidate, frames: Float32Array, first: number): void {
  const count = frameCount(unit);
  for (let frame = 0; frame < count; frame++) write(unit, (frame + 0.5) / count, frames, first + frame);
}
