// Fusion by filtering. The mean of log spectra is the mean of their cepstra, and those are stored, so the secondary
// units' audio is never read: each primary cycle is filtered by the smooth difference between its unit's envelope and
// the fused one. The cycle keeps its own fine structure and phase, so noise and bursts stay as crisp as recorded.
import { createFft, type Fft, fftSizeFor } from '@halfphone/dsp';
import { ENVELOPE_ORDER, ENVELOPE_POINTS, ENVELOPE_SIZE, envelopeAxis, envelopeBasis } from '@halfphone/voice';
import { envelopeCorrections } from './fused-envelopes.js';
import type { Method } from './method.js';

/** Gains are computed at this many steps along the envelope's axis, and interpolated to the bins. */
const STEPS = 64;
const GRID: number = STEPS + 1;
const MOST_BOOST_DB = 15;
const MOST_CUT_DB = 24;
/** How far the filter rings to either side. */
const RING_SECONDS = 0.002;

const BASIS: Float32Array = new Float32Array(GRID * ENVELOPE_ORDER);

function fillBasis(): void {
  for (let i = 0; i < BASIS.length; i++)
    BASIS[i] = envelopeBasis(i % ENVELOPE_ORDER, Math.floor(i / ENVELOPE_ORDER) / STEPS);
}

/** Turns a slot's corrections into gains on the grid, one run for each point. False if they change nothing. */
function gainsOf(corrections: Float32Array, from: number, gains: Float32Array): boolean {
  if (corrections.subarray(from, from + ENVELOPE_SIZE).every((value) => value === 0)) return false;
  for (let point = 0; point < ENVELOPE_POINTS; point++) {
    const first = from + point * ENVELOPE_ORDER;
    // Cosines are even or odd about the middle of the axis, so one pass serves two steps.
    for (let step = 0; step <= STEPS / 2; step++) {
      let even = 0;
      let odd = 0;
      for (let k = 0; k < ENVELOPE_ORDER; k += 2) {
        even += BASIS[step * ENVELOPE_ORDER + k] * corrections[first + k];
        odd += BASIS[step * ENVELOPE_ORDER + k + 1] * corrections[first + k + 1];
      }
      gains[point * GRID + step] = Math.exp(
        Math.max(-MOST_CUT_DB, Math.min(MOST_BOOST_DB, even + odd)) * (Math.LN10 / 20),
      );
      gains[point * GRID + STEPS - step] = Math.exp(
        Math.max(-MOST_CUT_DB, Math.min(MOST_BOOST_DB, even - odd)) * (Math.LN10 / 20),
      );
    }
  }
  return true;
}

interface Transform {
  readonly fft: Fft;
  readonly frame: Float32Array;
  readonly real: Float32Array;
  readonly imaginary: Float32Array;
  /** Each bin's place on the grid. */
  readonly places: Float32Array;
}

function createTransform(size: number, sampleRate: number): Transform {
  const bins = size / 2 + 1;
  const places = new Float32Array(bins).map((_, bin) =>
    Math.min(STEPS - 1e-3, STEPS * envelopeAxis((bin * sampleRate) / size, sampleRate)),
  );
  return {
    fft: createFft(size),
    frame: new Float32Array(size),
    real: new Float32Array(bins),
    imaginary: new Float32Array(bins),
    places,
  };
}

function filter({ fft, frame, real, imaginary, places }: Transform, curve: Float32Array): void {
  fft.forward(frame, real, imaginary);
  for (let bin = 0; bin < places.length; bin++) {
    const step = places[bin] | 0;
    const gain = curve[step] + (places[bin] - step) * (curve[step + 1] - curve[step]);
    real[bin] *= gain;
    imaginary[bin] *= gain;
  }
  fft.inverse(real, imaginary, frame);
}

export const envelopeFusion: Method = (inventory, settings) => {
  const { sampleRate } = inventory;
  const ring = Math.round(RING_SECONDS * sampleRate);
  const transforms = new Map<number, Transform>();
  const gains = new Float32Array(ENVELOPE_POINTS * GRID);
  const curve = new Float32Array(GRID);
  if (BASIS[0] === 0) fillBasis();
  return ({ slots, cycles, cutter }) => {
    const corrections = envelopeCorrections(slots, inventory, settings);
    let prepared = -1;
    let changes = false;
    return (index) => {
      const { slot, share } = cycles[index];
      const cycle = cutter.primary(index);
      if (slot !== prepared) changes = gainsOf(corrections, slot * ENVELOPE_SIZE, gains);
      prepared = slot;
      if (!changes) return cycle;
      const place = Math.min(share, 0.9999) * (ENVELOPE_POINTS - 1);
      const first = (place | 0) * GRID;
      for (let step = 0; step < GRID; step++)
        curve[step] = gains[first + step] + (place % 1) * (gains[first + GRID + step] - gains[first + step]);
      const length = cycle.samples.length + 2 * ring;
      const size = fftSizeFor(length);
      let transform = transforms.get(size);
      if (!transform) {
        transform = createTransform(size, sampleRate);
        transforms.set(size, transform);
      }
      transform.frame.fill(0).set(cycle.samples, ring);
      filter(transform, curve);
      return { samples: transform.frame.subarray(0, length), lead: cycle.lead + ring };
    };
  };
};
