import { kernels } from './kernels/fastest.js';
import type { Fft } from './kernels/kernels.js';

const LARGEST_SIZE = 1 << 24;
const LARGEST_KEPT = 1 << 15;
const kept: Map<number, Fft> = new Map();

/** A real FFT for a power of two. Small ones are kept, so asking again costs nothing. */
export function createFft(size: number): Fft {
  let fft = kept.get(size);
  if (fft) return fft;
  if (!Number.isInteger(size) || size < 2 || size > LARGEST_SIZE || size & (size - 1)) {
    throw new RangeError(`The FFT size is ${size}. Use a power of two from 2 to ${LARGEST_SIZE}.`);
  }
  fft = kernels().fft(size);
  if (size <= LARGEST_KEPT) kept.set(size, fft);
  return fft;
}

/** The smallest FFT size that holds `length` samples. */
export function fftSizeFor(length: number): number {
  return 2 ** Math.ceil(Math.log2(Math.max(2, length)));
}
