// The reference for the SIMD kernels, and their stand-in where WebAssembly is missing or a job outgrows its memory.
import { cutFrame } from '../window.js';
import type { Fft, FilterBank, Kernels, PowerSpectrum } from './kernels.js';

function fft(size: number): Fft {
  const re = new Float64Array(size);
  const im = new Float64Array(size);
  const cosines = Float64Array.from({ length: size / 2 }, (_, k) => Math.cos((2 * Math.PI * k) / size));
  const sines = Float64Array.from({ length: size / 2 }, (_, k) => -Math.sin((2 * Math.PI * k) / size));
  const reversed = new Int32Array(size);
  for (let k = 1; k < size; k++) reversed[k] = (reversed[k >> 1] >> 1) | (k & 1 ? size >> 1 : 0);

  const butterflies = (): void => {
    for (let half = 1; half < size; half *= 2) {
      const stride = size / (2 * half);
      for (let first = 0; first < size; first += 2 * half) {
        for (let a = first, w = 0; a < first + half; a++, w += stride) {
          const b = a + half;
          const turnedRe = re[b] * cosines[w] - im[b] * sines[w];
          const turnedIm = re[b] * sines[w] + im[b] * cosines[w];
          re[b] = re[a] - turnedRe;
          im[b] = im[a] - turnedIm;
          re[a] += turnedRe;
          im[a] += turnedIm;
        }
      }
    }
  };
  return {
    size,
    forward(samples, real, imaginary): void {
      for (let k = 0; k < size; k++) re[reversed[k]] = k < samples.length ? samples[k] : 0;
      im.fill(0);
      butterflies();
      for (let k = 0; k <= size / 2; k++) {
        real[k] = re[k];
        imaginary[k] = im[k];
      }
    },
    inverse(real, imaginary, samples): void {
      for (let k = 0; k < size; k++) {
        const mirrored = k > size / 2;
        re[reversed[k]] = real[mirrored ? size - k : k];
        im[reversed[k]] = mirrored ? imaginary[size - k] : -imaginary[k];
      }
      butterflies();
      for (let k = 0; k < size; k++) samples[k] = re[k] / size;
    },
  };
}

function powerSpectrum(size: number): PowerSpectrum {
  const transform = fft(size);
  const frame = new Float32Array(size);
  const real = new Float32Array(size / 2 + 1);
  const imaginary = new Float32Array(size / 2 + 1);
  return (samples, centre, window) => {
    cutFrame(samples, centre, window, frame.fill(0));
    transform.forward(frame, real, imaginary);
    for (let k = 0; k < real.length; k++) real[k] = real[k] * real[k] + imaginary[k] * imaginary[k];
    return real;
  };
}

function dot(pattern: Float32Array, from: number, length: number, signal: Float32Array, start: number): number {
  let sum = 0;
  const end = Math.min(length, signal.length - start);
  for (let i = Math.max(0, -start); i < end; i++) sum += pattern[from + i] * signal[start + i];
  return sum;
}

function correlate(pattern: Float32Array, signal: Float32Array, start: number, out: Float32Array): void {
  for (let k = 0; k < out.length; k++) out[k] = dot(pattern, 0, pattern.length, signal, start + k);
}

function polyphase({ weights, taps, phases }: FilterBank, signal: Float32Array, step: number, out: Float32Array): void {
  for (let j = 0; j < out.length; j++) {
    const whole = Math.floor(j * step);
    out[j] = dot(weights, taps * Math.round((j * step - whole) * phases), taps, signal, whole - taps / 2 + 1);
  }
}

function periodicity(signal: Float32Array, centre: number, widths: Float32Array, out: Float32Array): void {
  for (let lag = 0; lag < out.length; lag++) {
    const first = centre - ((widths[lag] + lag) >> 1);
    let cross = 0;
    let early = 0;
    let late = 0;
    for (let i = first; i < first + widths[lag]; i++) {
      const a = signal[i] ?? 0;
      const b = signal[i + lag] ?? 0;
      cross += a * b;
      early += a * a;
      late += b * b;
    }
    out[lag] = cross / (Math.sqrt(early * late) + 1e-20);
  }
}

export const PLAIN_KERNELS: Kernels = { fft, powerSpectrum, correlate, polyphase, periodicity };
