// Copies arrays in and out of the WebAssembly kernels. Their memory never grows, so views stay valid.
import { instantiate } from './compiled.js';
import type { Fft, Kernels, PowerSpectrum } from './kernels.js';
import { PLAIN_KERNELS } from './plain.js';

interface Compiled {
  readonly memory: WebAssembly.Memory;
  prepare(table: number, n: number, cosine: number, sine: number): void;
  forward(table: number, n: number, data: number, work: number): void;
  inverse(table: number, n: number, data: number, work: number): void;
  correlate(pattern: number, length: number, signal: number, out: number, count: number): void;
  polyphase(
    bank: number,
    taps: number,
    phases: number,
    signal: number,
    start: number,
    step: number,
    out: number,
    count: number,
  ): void;
  periodicity(signal: number, reach: number, widths: number, out: number, count: number, sums: number): void;
  multiply(data: number, factors: number, count: number): void;
  power(real: number, imaginary: number, count: number): void;
}

// In floats. The twiddles for size n lie from 2n to 4n; three scratch areas follow those of the largest size.
const SMALLEST_FFT = 32;
const LARGEST_FFT = 1 << 15;
const AREA = 1 << 18;
const PATTERN = 4 * LARGEST_FFT;
const SIGNAL = PATTERN + AREA;
const OUT = SIGNAL + AREA;
/** Samples handled at a time: few enough to stay in the cache. */
const BLOCK = 1 << 13;

/** Fills the twiddles for a size and says where they are. */
function prepareTable(compiled: Compiled, size: number): number {
  compiled.prepare(2 * size, size / 2, Math.cos((2 * Math.PI) / size), -Math.sin((2 * Math.PI) / size));
  return 2 * size;
}

const fits = (size: number): boolean => size >= SMALLEST_FFT && size <= LARGEST_FFT;

function simdFft(compiled: Compiled, heap: Float32Array, size: number): Fft {
  const n = size / 2;
  const table = prepareTable(compiled, size);
  const time = heap.subarray(SIGNAL, SIGNAL + size);
  const re = heap.subarray(SIGNAL, SIGNAL + n + 1);
  const im = heap.subarray(SIGNAL + n + 4, SIGNAL + 2 * n + 5);
  return {
    size,
    forward(samples, real, imaginary): void {
      time.set(samples.length > size ? samples.subarray(0, size) : samples);
      if (samples.length < size) time.fill(0, samples.length);
      compiled.forward(table, n, SIGNAL, OUT);
      real.set(re);
      imaginary.set(im);
    },
    inverse(real, imaginary, samples): void {
      re.set(real.length > n + 1 ? real.subarray(0, n + 1) : real);
      im.set(imaginary.length > n + 1 ? imaginary.subarray(0, n + 1) : imaginary);
      compiled.inverse(table, n, SIGNAL, OUT);
      samples.set(time);
    },
  };
}

/** Nothing where WebAssembly with SIMD is not to be had. */
export function createSimdKernels(): Kernels | undefined {
  const compiled = instantiate(4 * (OUT + AREA)) as Compiled | undefined;
  if (!compiled) return undefined;
  const heap = new Float32Array(compiled.memory.buffer);
  const loadSignal = (signal: Float32Array, start: number, length: number): void => {
    if (start < 0 || start + length > signal.length) heap.fill(0, SIGNAL, SIGNAL + length);
    const from = Math.max(0, start);
    if (start + length > 0) heap.set(signal.subarray(from, start + length), SIGNAL + from - start);
  };
  return {
    fft: (size) => (fits(size) ? simdFft(compiled, heap, size) : PLAIN_KERNELS.fft(size)),
    powerSpectrum(size): PowerSpectrum {
      if (!fits(size)) return PLAIN_KERNELS.powerSpectrum(size);
      const n = size / 2;
      const table = prepareTable(compiled, size);
      const power = heap.subarray(SIGNAL, SIGNAL + n + 1);
      return (samples, centre, window) => {
        loadSignal(samples, Math.round(centre) - (window.length >> 1), window.length);
        heap.set(window, PATTERN);
        compiled.multiply(SIGNAL, PATTERN, window.length);
        heap.fill(0, SIGNAL + window.length, SIGNAL + size);
        compiled.forward(table, n, SIGNAL, OUT);
        compiled.power(SIGNAL, SIGNAL + n + 4, n + 1);
        return power;
      };
    },
    correlate(pattern, signal, start, out): void {
      if (pattern.length + BLOCK > AREA) {
        PLAIN_KERNELS.correlate(pattern, signal, start, out);
        return;
      }
      heap.set(pattern, PATTERN);
      for (let done = 0; done < out.length; done += BLOCK) {
        const count = Math.min(BLOCK, out.length - done);
        loadSignal(signal, start + done, count + pattern.length);
        compiled.correlate(PATTERN, pattern.length, SIGNAL, OUT, count);
        out.set(heap.subarray(OUT, OUT + count), done);
      }
    },
    polyphase(bank, signal, step, out): void {
      const { weights, taps, phases } = bank;
      if (weights.length > AREA) {
        PLAIN_KERNELS.polyphase(bank, signal, step, out);
        return;
      }
      heap.set(weights, PATTERN);
      const block = Math.ceil(BLOCK / Math.max(1, step));
      for (let done = 0; done < out.length; done += block) {
        const count = Math.min(block, out.length - done);
        const whole = Math.floor(done * step);
        loadSignal(signal, whole - taps / 2 + 1, Math.ceil(count * step) + taps + 1);
        compiled.polyphase(PATTERN, taps, phases, SIGNAL, done * step - whole, step, OUT, count);
        out.set(heap.subarray(OUT, OUT + count), done);
      }
    },
    periodicity(signal, centre, widths, out): void {
      const reach = ((widths[out.length - 1] + out.length) >> 1) + 2;
      heap.set(widths, PATTERN);
      loadSignal(signal, centre - reach, 2 * reach);
      compiled.periodicity(SIGNAL, reach, PATTERN, OUT, out.length, OUT + AREA / 2);
      out.set(heap.subarray(OUT, OUT + out.length));
    },
  };
}
