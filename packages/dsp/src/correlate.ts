import { kernels } from './kernels/fastest.js';

/** Fills `out[k]` with the sum of `pattern[i] * signal[start + k + i]`. The signal is zero beyond its ends. */
export function correlate(pattern: Float32Array, signal: Float32Array, start: number, out: Float32Array): void {
  kernels().correlate(pattern, signal, start, out);
}
