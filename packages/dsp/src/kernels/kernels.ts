/** A real FFT of one size. Neither direction allocates when its arrays have the full length. */
export interface Fft {
  readonly size: number;
  /** Writes `size / 2 + 1` bins, unscaled. Fewer than `size` samples are padded with zeros. */
  forward(samples: Float32Array, real: Float32Array, imaginary: Float32Array): void;
  /** Undoes `forward`, scaling included, and writes `size` samples. The bins are left as they are. */
  inverse(real: Float32Array, imaginary: Float32Array, samples: Float32Array): void;
}

/** The power spectrum of the windowed samples around `centre`. Use the result before any other kernel runs. */
export type PowerSpectrum = (samples: Float32Array, centre: number, window: Float32Array) => Float32Array;

/** `phases + 1` filters of `taps` weights (a multiple of 8), for delays from 0 to 1 sample. */
export interface FilterBank {
  readonly weights: Float32Array;
  readonly taps: number;
  readonly phases: number;
}

/** The inner loops, which exist once in plain TypeScript and once in WebAssembly SIMD. */
export interface Kernels {
  fft(size: number): Fft;
  powerSpectrum(size: number): PowerSpectrum;
  /** `out[k]` is the sum of `pattern[i] * signal[start + k + i]`. The signal is zero beyond its ends. */
  correlate(pattern: Float32Array, signal: Float32Array, start: number, out: Float32Array): void;
  /** `out[j]` is the signal at position `j * step`, interpolated by the bank's nearest filter. */
  polyphase(bank: FilterBank, signal: Float32Array, step: number, out: Float32Array): void;
  /**
   * `out[lag]` is the normalised correlation of two stretches of `widths[lag]` samples (a multiple of 4, not falling
   * as the lag grows) that lie `lag` apart, evenly about `centre`.
   */
  periodicity(signal: Float32Array, centre: number, widths: Float32Array, out: Float32Array): void;
}
