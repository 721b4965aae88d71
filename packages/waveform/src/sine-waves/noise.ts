// The unvoiced part: a sine wave at every FFT bin, with random phases, summed by the inverse transform.
import { createFft } from '@halfphone/dsp';

const PHASE_BITS = 6;
const PHASES = 1 << PHASE_BITS;

/** Adds noise of a given density to `out`, rising from `from` to `centre` and falling to `to`. */
type NoiseSource = (out: Float32Array, density: Float32Array, from: number, centre: number, to: number) => void;

/** Every source starts from the same seed, so a sentence always gives the same samples. */
export function createNoise(size: number): NoiseSource {
  const fft = createFft(size);
  const real = new Float32Array(size / 2 + 1);
  const imaginary = new Float32Array(size / 2 + 1);
  const noise = new Float32Array(size);
  const cosines = Float32Array.from({ length: PHASES }, (_, step) => Math.cos((2 * Math.PI * step) / PHASES));
  let state = 1;
  return (out, density, from, centre, to) => {
    let audible = false;
    for (let k = 1; k < size / 2; k++) {
      state = (Math.imul(state, 1664525) + 1013904223) | 0;
      const phase = state >>> (32 - PHASE_BITS);
      const amplitude = Math.sqrt(size * density[k]);
      real[k] = amplitude * cosines[phase];
      imaginary[k] = amplitude * cosines[(phase + PHASES / 4) % PHASES];
      audible ||= amplitude > 0;
    }
    if (!audible) return;
    fft.inverse(real, imaginary, noise);
    // Neighbouring frames are independent, so it is the squares of their weights that sum to one.
    for (let i = from; i < centre; i++) out[i] += Math.sqrt((i - from) / (centre - from)) * noise[i - from];
    for (let i = centre; i < to; i++) out[i] += Math.sqrt((to - i) / (to - centre)) * noise[i - from];
  };
}
