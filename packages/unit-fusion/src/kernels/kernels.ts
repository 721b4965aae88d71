import { envelopeAxis } from '@halfphone/voice';

/** Gains are computed at this many steps along the envelope's axis, and interpolated to the bins. */
export const STEPS = 64;
export const MOST_BOOST_DB = 15;
export const MOST_CUT_DB = 24;
/** An envelope is warped at the middles of this many equal parts of its axis. */
export const WARP_STEPS = 48;
/** In steps; a smaller shift is left out. */
export const LEAST_SHIFT = 0.01;

/** The inner loops of fusion at one sample rate, which exist once in plain TypeScript and once in WebAssembly SIMD. */
export interface Kernels {
  /** Multiplies each side of a cycle by half a Hann window. `lead` samples come before its pitch mark. */
  taper(samples: Float32Array, lead: number): void;
  /** Replaces `into`, an envelope or something shorter by a multiple of 4, with its weighted sum with `other`. */
  mix(into: Float32Array, weight: number, other: ArrayLike<number>, otherWeight: number): void;
  /** Gives each of an envelope point's WARP_STEPS the level that lay higher by the weighted sum of its `shifts`. */
  warp(point: Float32Array, shifts: readonly Float32Array[], weights: readonly number[]): void;
  /** Takes the envelope, ENVELOPE_SIZE numbers, that `filter` will add to cycles. */
  setCorrections(corrections: Float32Array): void;
  /**
   * Filters a cycle by the corrections at `place`, which counts envelope points and is below the last. The result has
   * `ring` more samples on each side, and is valid until the next call of any kernel.
   */
  filter(samples: Float32Array, place: number, ring: number): Float32Array;
}

/** Each bin's place among the steps. */
export function binPlaces(fftSize: number, sampleRate: number): Float32Array {
  return new Float32Array(fftSize / 2 + 1).map((_, bin) =>
    Math.min(STEPS - 1e-3, STEPS * envelopeAxis((bin * sampleRate) / fftSize, sampleRate)),
  );
}
