// A phone is three states. The first depends on the phone before and the last on the phone after, as the demiphones
// of UPC 4 do; the middle one depends on neither and may be a mixture.
import type { ModelFormat } from '@halfphone/io';
import type { PhoneSet } from '@halfphone/utterance';
import { DIMENSION, type Normaliser } from './observations.js';

export const ALIGNER_FORMAT: ModelFormat = { kind: 'aligner', version: 1 };

export const ENTRY = 0;
export const MIDDLE = 1;
export const EXIT = 2;
export const PARTS = 3;
/** The pause is the first phone of every phone set. */
export const PAUSE_INDEX = 0;

export interface AlignerModel {
  readonly phoneSet: string | PhoneSet;
  readonly normaliser: Normaliser;
  readonly phoneCount: number;
  /** The state for each phone, part and neighbour. State `phone * 3 + part` is the one that ignores context. */
  readonly states: Uint16Array;
  /** State `s` is a mixture of the diagonal Gaussians from `mixtures[s]` up to `mixtures[s + 1]`. */
  readonly mixtures: Int32Array;
  readonly weights: Float32Array;
  readonly means: Float32Array;
  readonly variances: Float32Array;
}

export interface Gaussian {
  readonly weight: number;
  readonly mean: Float32Array;
  readonly variance: Float32Array;
}

export function mixtureOf(model: AlignerModel, state: number): Gaussian[] {
  const first = model.mixtures[state];
  return Array.from({ length: model.mixtures[state + 1] - first }, (_, component) => {
    const start = (first + component) * DIMENSION;
    return {
      weight: model.weights[first + component],
      mean: model.means.subarray(start, start + DIMENSION),
      variance: model.variances.subarray(start, start + DIMENSION),
    };
  });
}

/** Without `states`, the model ignores context. */
export function assembleModel(
  { phoneSet, normaliser, phoneCount }: Pick<AlignerModel, 'phoneSet' | 'normaliser' | 'phoneCount'>,
  mixtureList: readonly (readonly Gaussian[])[],
  states: Uint16Array = Uint16Array.from({ length: PARTS * phoneCount ** 2 }, (_, index) => index / phoneCount),
): AlignerModel {
  const gaussians = mixtureList.flat();
  const mixtures = new Int32Array(mixtureList.length + 1);
  mixtureList.forEach((mixture, state) => {
    mixtures[state + 1] = mixtures[state] + mixture.length;
  });
  const means = new Float32Array(gaussians.length * DIMENSION);
  const variances = new Float32Array(means.length);
  gaussians.forEach(({ mean, variance }, index) => {
    means.set(mean, index * DIMENSION);
    variances.set(variance, index * DIMENSION);
  });
  const weights = Float32Array.from(gaussians, ({ weight }) => weight);
  return { phoneSet, normaliser, phoneCount, states, mixtures, weights, means, variances };
}
