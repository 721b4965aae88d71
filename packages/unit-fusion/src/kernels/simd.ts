// Copies arrays in and out of assembly/kernels.ts.
import { ENVELOPE_ORDER, ENVELOPE_POINTS, ENVELOPE_SIZE } from '@halfphone/voice';
import { instantiate } from './compiled.js';
import { binPlaces, type Kernels, LEAST_SHIFT, MOST_BOOST_DB, MOST_CUT_DB, STEPS, WARP_STEPS } from './kernels.js';

interface Compiled {
  readonly memory: WebAssembly.Memory;
  prepare(table: number, n: number, cosine: number, sine: number): void;
  taper(samples: number, lead: number, right: number): void;
  fillBasis(basis: number, order: number, row: number, step: number, cosine: number): void;
  gainsOf(
    corrections: number,
    points: number,
    order: number,
    basis: number,
    row: number,
    lowest: number,
    highest: number,
    gains: number,
  ): void;
  mix(into: number, weight: number, other: number, otherWeight: number, count: number): void;
  warp(point: number, order: number, basis: number, steps: number, shifts: number, least: number, levels: number): void;
  interpolate(gains: number, row: number, share: number, curve: number): void;
  filter(table: number, n: number, frame: number, work: number, places: number, curve: number): void;
}

/** At these rates the shortest cycle and the longest, with their ringing, fit the transforms from 32 to LARGEST_FFT. */
const LOWEST_RATE = 4000;
const HIGHEST_RATE = 192_000;
const LARGEST_FFT = 8192;
/** The steps and the one at the end, in whole vectors. */
const ROW: number = STEPS + 4;

// In floats. For each size n, the twiddles lie from 2n to 4n, and the bins' places from PLACES + n.
const PLACES: number = 4 * LARGEST_FFT;
const FRAME: number = PLACES + 2 * LARGEST_FFT;
const WORK: number = FRAME + LARGEST_FFT + 8;
const BASIS: number = WORK + 2 * LARGEST_FFT + 16;
const CORRECTIONS: number = BASIS + ENVELOPE_ORDER * ROW;
const GAINS: number = CORRECTIONS + ENVELOPE_SIZE;
const CURVE: number = GAINS + ENVELOPE_POINTS * ROW;
const WARP_BASIS: number = CURVE + ROW;
const MIXED: number = WARP_BASIS + ENVELOPE_ORDER * WARP_STEPS;
const OTHER: number = MIXED + ENVELOPE_SIZE;
const POINT: number = OTHER + ENVELOPE_SIZE;
const END: number = POINT + ENVELOPE_ORDER;

/** Nothing where WebAssembly with SIMD is not to be had, or for an unusual rate. */
export function createSimdKernels(sampleRate: number): Kernels | undefined {
  if (!(sampleRate >= LOWEST_RATE && sampleRate <= HIGHEST_RATE)) return undefined;
  const compiled = instantiate(4 * END) as Compiled | undefined;
  if (!compiled) return undefined;
  const { prepare, taper, fillBasis, gainsOf, mix, warp, interpolate, filter, memory } = compiled;
  const heap = new Float32Array(memory.buffer);
  for (let step = 0; step <= STEPS; step++)
    fillBasis(BASIS, ENVELOPE_ORDER, ROW, step, Math.cos((Math.PI * step) / STEPS));
  for (let step = 0; step < WARP_STEPS; step++)
    fillBasis(WARP_BASIS, ENVELOPE_ORDER, WARP_STEPS, step, Math.cos((Math.PI * (step + 0.5)) / WARP_STEPS));
  const warped = heap.subarray(POINT, POINT + ENVELOPE_ORDER);
  /** Sizes are powers of two, so each has a bit of its own. */
  let preparedSizes = 0;
  return {
    taper(samples, lead) {
      heap.set(samples, FRAME);
      taper(FRAME, lead, samples.length - lead);
      samples.set(heap.subarray(FRAME, FRAME + samples.length));
    },
    mix(into, weight, other, otherWeight) {
      heap.set(into, MIXED);
      heap.set(other, OTHER);
      mix(MIXED, weight, OTHER, otherWeight, into.length);
      into.set(heap.subarray(MIXED, MIXED + into.length));
    },
    warp(point, shifts, weights) {
      heap.fill(0, MIXED, MIXED + WARP_STEPS);
      for (let at = 0; at < weights.length; at++) {
        heap.set(shifts[at], OTHER);
        mix(MIXED, 1, OTHER, weights[at], WARP_STEPS);
      }
      warped.set(point);
      warp(POINT, ENVELOPE_ORDER, WARP_BASIS, WARP_STEPS, MIXED, LEAST_SHIFT, OTHER);
      point.set(warped);
    },
    setCorrections(corrections) {
      heap.set(corrections, CORRECTIONS);
      gainsOf(CORRECTIONS, ENVELOPE_POINTS, ENVELOPE_ORDER, BASIS, ROW, -MOST_CUT_DB, MOST_BOOST_DB, GAINS);
    },
    filter(samples, place, ring) {
      const length = samples.length + 2 * ring;
      const size = 1 << (32 - Math.clz32(length - 1));
      if (!(preparedSizes & size)) {
        prepare(2 * size, size / 2, Math.cos((2 * Math.PI) / size), -Math.sin((2 * Math.PI) / size));
        heap.set(binPlaces(size, sampleRate), PLACES + size);
        preparedSizes |= size;
      }
      heap.fill(0, FRAME, FRAME + size).set(samples, FRAME + ring);
      interpolate(GAINS + (place | 0) * ROW, ROW, place - (place | 0), CURVE);
      filter(2 * size, size / 2, FRAME, WORK, PLACES + size, CURVE);
      return heap.subarray(FRAME, FRAME + length);
    },
  };
}
