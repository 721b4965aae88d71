// Fusion in the frequency domain (Toshiba 3.4): the mean of the log magnitudes, with the primary unit's phase.
import { createFft, fftSizeFor } from '@halfphone/dsp';
import { type Cycle, LONGEST_REACH_SECONDS } from '../cutter.js';
import { averagingFuser } from './averaging.js';
import type { Method } from './method.js';

interface Spectrum {
  readonly logPower: Float32Array;
  /** The phase, as numbers of magnitude 1, with the pitch mark at time 0. */
  readonly cosines: Float32Array;
  readonly sines: Float32Array;
  readonly lead: number;
  readonly length: number;
}

/** Below this the phase is steady from cycle to cycle, so it is smoothed at joins too. */
const STEADY_PHASE_HZ = 600;
const LEAST_POWER = 1e-12;
/** Changing magnitudes makes a cycle ring beyond its window; this much of that is kept, fading. */
const RING_SECONDS = 0.001;

export const frequencyFusion: Method = ({ sampleRate }, settings) => {
  const ring = Math.round(RING_SECONDS * sampleRate);
  const fft = createFft(fftSizeFor(2 * (LONGEST_REACH_SECONDS * sampleRate + ring)));
  const { size } = fft;
  const bins = size / 2 + 1;
  const [frame, real, imaginary] = [new Float32Array(size), new Float32Array(bins), new Float32Array(bins)];
  const product = new Float64Array(bins);
  const transform = ({ samples, lead }: Cycle): void => {
    frame.fill(0).set(samples.subarray(lead));
    frame.set(samples.subarray(0, lead), size - lead);
    fft.forward(frame, real, imaginary);
  };
  const average = (cycles: readonly Cycle[]): Spectrum => {
    const [logPower, cosines, sines] = [new Float32Array(bins), new Float32Array(bins), new Float32Array(bins)];
    product.fill(1);
    cycles.forEach((cycle, index) => {
      transform(cycle);
      for (let bin = 0; bin < bins; bin++) {
        const power = real[bin] * real[bin] + imaginary[bin] * imaginary[bin] + LEAST_POWER;
        product[bin] *= power;
        if (index > 0) continue;
        cosines[bin] = real[bin] / Math.sqrt(power);
        sines[bin] = imaginary[bin] / Math.sqrt(power);
      }
      // One logarithm serves as many cycles as a double can multiply.
      if (index % 16 < 15 && index < cycles.length - 1) return;
      for (let bin = 0; bin < bins; bin++) logPower[bin] += Math.log(product[bin]) / cycles.length;
      product.fill(1);
    });
    return { logPower, cosines, sines, lead: cycles[0].lead, length: cycles[0].samples.length };
  };
  const blend = (own: Spectrum, other: Spectrum, weight: number): Spectrum => {
    const [cosines, sines] = [own.cosines.slice(), own.sines.slice()];
    for (let bin = 1; bin < (STEADY_PHASE_HZ * size) / sampleRate; bin++) {
      const cosine = cosines[bin] + weight * (other.cosines[bin] - cosines[bin]);
      const sine = sines[bin] + weight * (other.sines[bin] - sines[bin]);
      const magnitude = Math.hypot(cosine, sine) + 1e-9;
      cosines[bin] = cosine / magnitude;
      sines[bin] = sine / magnitude;
    }
    return {
      ...own,
      cosines,
      sines,
      logPower: own.logPower.map((value, bin) => value + weight * (other.logPower[bin] - value)),
    };
  };
  const toCycle = ({ logPower, cosines, sines, lead, length }: Spectrum): Cycle => {
    for (let bin = 0; bin < bins; bin++) {
      const magnitude = Math.exp(logPower[bin] / 2);
      real[bin] = magnitude * cosines[bin];
      imaginary[bin] = magnitude * sines[bin];
    }
    fft.inverse(real, imaginary, frame);
    const samples = new Float32Array(length + 2 * ring);
    for (let n = 0; n < samples.length; n++) {
      const fade = Math.min(1, (n + 1) / (ring + 1), (samples.length - n) / (ring + 1));
      samples[n] = fade * frame[(n - lead - ring + size) % size];
    }
    return { samples, lead: lead + ring };
  };
  return averagingFuser({ average, blend, toCycle }, settings);
};
