// The reference for the SIMD kernels, and their stand-in where WebAssembly is missing.
import { createFft, fftSizeFor } from '@halfphone/dsp';
import { cycleSlope, ENVELOPE_ORDER, ENVELOPE_POINTS, envelopeBasis } from '@halfphone/voice';
import { binPlaces, type Kernels, LEAST_SHIFT, MOST_BOOST_DB, MOST_CUT_DB, STEPS, WARP_STEPS } from './kernels.js';

const GRID: number = STEPS + 1;

function taper(samples: Float32Array, lead: number): void {
  const [rising, falling] = [cycleSlope(lead + 1), cycleSlope(samples.length - lead)];
  for (let n = 1; n < rising.length; n++) samples[lead - n] *= rising[n];
  for (let n = 1; n < falling.length; n++) samples[lead + n] *= falling[n];
}

function mix(into: Float32Array, weight: number, other: ArrayLike<number>, otherWeight: number): void {
  for (let i = 0; i < into.length; i++) into[i] = weight * into[i] + otherWeight * other[i];
}

function createWarp(): Kernels['warp'] {
  const cosines = Array.from({ length: WARP_STEPS }, (_, step) =>
    new Float32Array(ENVELOPE_ORDER).map((_, k) => envelopeBasis(k, (step + 0.5) / WARP_STEPS)),
  );
  return (point, shifts, weights) => {
    const levels = cosines.map((row) => row.reduce((sum, cosine, k) => sum + cosine * point[k], 0));
    for (let step = 0; step < WARP_STEPS; step++) {
      const shift = weights.reduce((sum, weight, at) => sum + weight * shifts[at][step], 0);
      if (Math.abs(shift) < LEAST_SHIFT) continue;
      const below = Math.max(0, Math.min(WARP_STEPS - 2, Math.floor(step + shift)));
      const level = levels[below] + (step + shift - below) * (levels[below + 1] - levels[below]);
      mix(point, 1, cosines[step], (level - levels[step]) / WARP_STEPS);
    }
  };
}

export function createPlainKernels(sampleRate: number): Kernels {
  const basis = new Float32Array(GRID * ENVELOPE_ORDER).map((_, i) =>
    envelopeBasis(i % ENVELOPE_ORDER, Math.floor(i / ENVELOPE_ORDER) / STEPS),
  );
  const gains = new Float32Array(ENVELOPE_POINTS * GRID);
  const transforms: Record<'places' | 'frame' | 'real' | 'imaginary', Float32Array>[] = [];
  return {
    taper,
    mix,
    warp: createWarp(),
    setCorrections(corrections) {
      for (let point = 0; point < ENVELOPE_POINTS; point++) {
        for (let step = 0; step < GRID; step++) {
          let decibels = 0;
          for (let k = 0; k < ENVELOPE_ORDER; k++)
            decibels += basis[step * ENVELOPE_ORDER + k] * corrections[point * ENVELOPE_ORDER + k];
          gains[point * GRID + step] = 10 ** (Math.max(-MOST_CUT_DB, Math.min(MOST_BOOST_DB, decibels)) / 20);
        }
      }
    },
    filter(samples, place, ring) {
      const length = samples.length + 2 * ring;
      const size = fftSizeFor(length);
      transforms[size] ??= {
        places: binPlaces(size, sampleRate),
        frame: new Float32Array(size),
        real: new Float32Array(size / 2 + 1),
        imaginary: new Float32Array(size / 2 + 1),
      };
      const { places, frame, real, imaginary } = transforms[size];
      const first = (place | 0) * GRID;
      const curve = (step: number): number =>
        gains[first + step] + (place % 1) * (gains[first + GRID + step] - gains[first + step]);
      frame.fill(0).set(samples, ring);
      createFft(size).forward(frame, real, imaginary);
      for (let bin = 0; bin < places.length; bin++) {
        const step = places[bin] | 0;
        const gain = curve(step) + (places[bin] - step) * (curve(step + 1) - curve(step));
        real[bin] *= gain;
        imaginary[bin] *= gain;
      }
      createFft(size).inverse(real, imaginary, frame);
      return frame.subarray(0, length);
    },
  };
}
