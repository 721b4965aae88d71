// The vectors that the models score: cepstra with their slopes and curvatures, normalised for the speaker.
import { type AlignmentFeatures, CEPSTRA, FRAME_STEP, LEVEL_STEP, LOUD_LEVEL } from './features.js';

export const DIMENSION = 3 * CEPSTRA;

/** Gives a speaker's speech zero mean and unit variance in every dimension. */
export interface Normaliser {
  readonly mean: Float32Array;
  readonly deviation: Float32Array;
}

export const NO_NORMALISER: Normaliser = {
  mean: new Float32Array(DIMENSION),
  deviation: new Float32Array(DIMENSION).fill(1),
};

/** `DIMENSION` values for each frame. Differences span one frame each way: wider ones blur boundaries. */
export function observe({ count, cepstra }: AlignmentFeatures, { mean, deviation }: Normaliser): Float32Array {
  const values = new Float32Array(count * DIMENSION);
  const rowOf = (frame: number): number => Math.max(0, Math.min(count - 1, frame)) * CEPSTRA;
  for (let frame = 0; frame < count; frame++) {
    const row = frame * DIMENSION;
    const here = rowOf(frame);
    const before = rowOf(frame - 1);
    const after = rowOf(frame + 1);
    const farBefore = rowOf(frame - 2);
    const farAfter = rowOf(frame + 2);
    for (let d = 0; d < CEPSTRA; d++) {
      values[row + d] = cepstra[here + d];
      values[row + CEPSTRA + d] = cepstra[after + d] - cepstra[before + d];
      values[row + 2 * CEPSTRA + d] = cepstra[farAfter + d] + cepstra[farBefore + d] - 2 * cepstra[here + d];
    }
    for (let d = 0; d < DIMENSION; d++) values[row + d] = (values[row + d] - mean[d]) / deviation[d];
  }
  return values;
}

/** Whether a frame is within 25 dB of the vowels: a guess at speech that needs no model. */
export function isLoud({ lowBand, highBand }: AlignmentFeatures, frame: number): boolean {
  const point = Math.min(lowBand.length - 1, Math.round((frame * FRAME_STEP) / LEVEL_STEP));
  return Math.max(lowBand[point], lowBand[Math.max(0, point - 2)], highBand[point]) > LOUD_LEVEL - 25;
}
