// The voiced part: a bank of sine waves at the multiples of F0.
import { createFft } from '@halfphone/dsp';
import { valueAt } from './analysis.js';

/** The amplitudes of cos(k * phase) and sin(k * phase), for harmonic k from 1 at index 0. */
interface Harmonics {
  readonly cosines: Float64Array;
  readonly sines: Float64Array;
}

export const NO_HARMONICS: Harmonics = { cosines: new Float64Array(), sines: new Float64Array() };
/** The share of the band that is used, so that a rising F0 takes no harmonic past half the sample rate. */
const HEADROOM = 0.97;
/** Valleys deeper than this, 70 dB, would only make the phase erratic. */
const DYNAMIC_RANGE = 1e-7;

/** Samples a voiced spectrum at a period's harmonics, with the minimum phase that a vocal tract would give them. */
export function createHarmonics(size: number): (density: Float32Array, period: number) => Harmonics {
  const fft = createFft(size);
  const logs = new Float32Array(size / 2 + 1);
  const phases = new Float32Array(size / 2 + 1);
  const cepstrum = new Float32Array(size);
  return (density, period) => {
    let peak = 0;
    for (let k = 0; k < density.length; k++) if (density[k] > peak) peak = density[k];
    if (peak === 0) return NO_HARMONICS;
    for (let k = 0; k < density.length; k++) logs[k] = Math.log(density[k] + DYNAMIC_RANGE * peak);
    // The causal half of the power's cepstrum is the cepstrum of the minimum-phase filter.
    fft.inverse(logs, phases.fill(0), cepstrum);
    fft.forward(cepstrum.fill(0, size / 2), logs, phases);
    const count = Math.floor((HEADROOM * period) / 2);
    const harmonics = { cosines: new Float64Array(count), sines: new Float64Array(count) };
    for (let index = 0; index < count; index++) {
      const place = ((index + 1) * size) / period;
      const amplitude = 2 * Math.sqrt(valueAt(density, place) / period);
      const phase = valueAt(phases, place);
      harmonics.cosines[index] = amplitude * Math.cos(phase);
      harmonics.sines[index] = -amplitude * Math.sin(phase);
    }
    return harmonics;
  };
}

/** Clenshaw's recurrence sums all the harmonics from one sine and one cosine. */
function sumAt({ cosines, sines }: Harmonics, cosine: number, sine: number): number {
  const twice = 2 * cosine;
  let even = 0;
  let evenBefore = 0;
  let odd = 0;
  let oddBefore = 0;
  for (let index = cosines.length - 1; index >= 0; index--) {
    const nextEven = twice * even + (cosines[index] - evenBefore);
    const nextOdd = twice * odd + (sines[index] - oddBefore);
    evenBefore = even;
    oddBefore = odd;
    even = nextEven;
    odd = nextOdd;
  }
  return cosine * even - evenBefore + sine * odd;
}

/** Glides from one frame's harmonics to the next over `out`, while the phase runs on by `step` radians a sample. */
export function addHarmonics(out: Float32Array, from: Harmonics, to: Harmonics, phase: number, step: number): void {
  const stepCosine = Math.cos(step);
  const stepSine = Math.sin(step);
  let cosine = Math.cos(phase);
  let sine = Math.sin(phase);
  for (let i = 0; i < out.length; i++) {
    const share = i / out.length;
    out[i] += (1 - share) * sumAt(from, cosine, sine) + share * sumAt(to, cosine, sine);
    const next = cosine * stepCosine - sine * stepSine;
    sine = cosine * stepSine + sine * stepCosine;
    cosine = next;
  }
}
