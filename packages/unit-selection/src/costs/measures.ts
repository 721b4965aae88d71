// Distances that several systems' costs are made of.
import { lazy } from '@halfphone/io';
import { ENVELOPE_ORDER, ENVELOPE_POINTS, ENVELOPE_SIZE } from '@halfphone/voice';
import type { Candidate, HalfPhone, Target } from '../design.js';
import { createSimdSquares, type EnvelopeSquares } from '../kernels/simd.js';

/** Where an envelope's last point starts. */
export const LAST_POINT: number = ENVELOPE_SIZE - ENVELOPE_ORDER;

export function isPause(target: Target): boolean {
  return target.context.phone.manner === 'pause';
}

export function differs(a: unknown, b: unknown): number {
  return a === b ? 0 : 1;
}

/** How many octaves apart two frequencies or durations are; 0 if either is missing. */
export function octaves(a: number, b: number): number {
  return a > 0 && b > 0 ? Math.abs(Math.log2(a / b)) : 0;
}

/** The squared distance between two envelope points in dB², without their levels. */
function shapeSquares(
  a: Float32Array,
  aFrom: number,
  b: Float32Array,
  bFrom: number,
  order: number = ENVELOPE_ORDER,
): number {
  let sum = 0;
  for (let k = 1; k < order; k++) {
    const difference = a[aFrom + k] - b[bFrom + k];
    sum += difference * difference;
  }
  return sum;
}

const simdSquares: () => EnvelopeSquares | undefined = lazy(createSimdSquares);

/** The RMS difference in dB between two envelopes, with their levels counting `levelWeight` times. */
export function envelopeDistance(
  a: Float32Array,
  b: Float32Array,
  levelWeight = 1,
  order: number = ENVELOPE_ORDER,
): number {
  const squares = simdSquares();
  if (squares && a.length === ENVELOPE_SIZE && b.length === ENVELOPE_SIZE && order % 2 === 0)
    return Math.sqrt(squares(a, b, levelWeight, order) / ENVELOPE_POINTS);
  let sum = 0;
  for (let from = 0; from < ENVELOPE_SIZE; from += ENVELOPE_ORDER) {
    const level = levelWeight * (a[from] - b[from]);
    sum += level * level + shapeSquares(a, from, b, from, order);
  }
  return Math.sqrt(sum / ENVELOPE_POINTS);
}

/** The step in spectral shape at a join, in dB. */
export function spectrumStep(left: Candidate, right: Candidate): number {
  return Math.sqrt(shapeSquares(left.envelope, LAST_POINT, right.envelope, 0));
}

export function levelStep(left: Candidate, right: Candidate): number {
  return Math.abs(left.envelope[LAST_POINT] - right.envelope[0]);
}

/** In octaves. */
export function pitchStep(left: Candidate, right: Candidate): number {
  return octaves(left.f0End, right.f0Start);
}

export function voicingStep(left: Candidate, right: Candidate): number {
  return differs(left.f0End > 0, right.f0Start > 0);
}

/** The RMS distance between two F0 contours in octaves, over the points where both are voiced. */
export function pitchDistance(a: HalfPhone, b: HalfPhone): number {
  return Math.sqrt(
    (octaves(a.f0Start, b.f0Start) ** 2 + octaves(a.f0Middle, b.f0Middle) ** 2 + octaves(a.f0End, b.f0End) ** 2) / 3,
  );
}

/** In octaves; a pause is made to length, so any will do. */
export function durationDistance(target: Target, candidate: Candidate): number {
  return isPause(target) ? 0 : octaves(target.duration, candidate.duration);
}

/** 1 for a unit that should be voiced and is not: a poor pronunciation, or one whose pitch marks are unsure. */
export function lostVoicing(target: Target, candidate: Candidate): number {
  return target.f0Middle > 0 && candidate.f0Middle === 0 ? 1 : 0;
}
