// CircumReality 3.1's features: for each frame, a voiced and an unvoiced spectrum.
import { createFft } from '@halfphone/dsp';
import type { Audio } from '@halfphone/utterance';
import { type Frame, UNVOICED_SPACING } from './frames.js';

/** Power densities for each FFT bin, scaled so that their mean over the bins is the signal's power. */
export interface Spectra {
  readonly voiced: Float32Array;
  readonly unvoiced: Float32Array;
}

interface Spectrum {
  readonly real: Float32Array;
  readonly imaginary: Float32Array;
}

const BAND_HZ = 1000;
/** Two cycles of noise reach about the lower coherence in one band by chance; real voice seldom passes the upper. */
const NOISE_COHERENCE = 0.35;
const VOICE_COHERENCE = 0.85;

/** The value at a place between bins. Beyond the ends the spectrum is level. */
export function valueAt(values: Float32Array, place: number): number {
  if (place <= 0) return values[0];
  if (place >= values.length - 1) return values[values.length - 1];
  const bin = Math.floor(place);
  return values[bin] + (place - bin) * (values[bin + 1] - values[bin]);
}

/** How alike two cycles are between two bins, whatever their levels and a small difference in timing. */
function coherence(a: Spectrum, b: Spectrum, from: number, to: number): number {
  let real = 0;
  let imaginary = 0;
  let powerA = 0;
  let powerB = 0;
  for (let k = from; k < to; k++) {
    real += a.real[k] * b.real[k] + a.imaginary[k] * b.imaginary[k];
    imaginary += a.imaginary[k] * b.real[k] - a.real[k] * b.imaginary[k];
    powerA += a.real[k] * a.real[k] + a.imaginary[k] * a.imaginary[k];
    powerB += b.real[k] * b.real[k] + b.imaginary[k] * b.imaginary[k];
  }
  return Math.sqrt((real * real + imaginary * imaginary) / (powerA * powerB + 1e-40));
}

/** Gives each frame's spectra, in arrays that the next call reuses. Ask for the frames in order. */
export function createAnalysis(
  { sampleRate, samples }: Audio,
  frames: readonly Frame[],
  size: number,
): (index: number) => Spectra {
  const fft = createFft(size);
  const bins = size / 2 + 1;
  const buffer = new Float32Array(size);
  const recent = [0, 1, 2].map(() => ({ index: -1, real: new Float32Array(bins), imaginary: new Float32Array(bins) }));
  const spectra = { voiced: new Float32Array(bins), unvoiced: new Float32Array(bins) };
  const power = new Float32Array(bins);
  const shares = new Float32Array(Math.ceil(sampleRate / 2 / BAND_HZ));
  const bandBins = bins / shares.length;
  const unvoicedReach = UNVOICED_SPACING * sampleRate;

  // A Hann window of exactly two periods has a zero on every other harmonic, so each harmonic is measured alone.
  const spectrumOf = (index: number): Spectrum => {
    const spectrum = recent[index % 3];
    if (spectrum.index === index) return spectrum;
    spectrum.index = index;
    const { position, period } = frames[index];
    const reach = period || unvoicedReach;
    buffer.fill(0);
    for (let i = 0; i < reach; i++) {
      const weight = 0.5 + 0.5 * Math.cos((Math.PI * i) / reach);
      if (position + i < samples.length) buffer[i] = weight * samples[position + i];
      if (i > 0 && i <= position) buffer[size - i] = weight * samples[position - i];
    }
    fft.forward(buffer, spectrum.real, spectrum.imaginary);
    return spectrum;
  };

  const measureShares = (index: number): void => {
    const neighbours = [index - 1, index + 1].filter((other) => frames[other].period > 0).map(spectrumOf);
    for (let band = 0; band < shares.length; band++) {
      const from = Math.round(band * bandBins);
      const to = Math.round((band + 1) * bandBins);
      let best = 0;
      for (const other of neighbours) best = Math.max(best, coherence(spectrumOf(index), other, from, to));
      const share = (best - NOISE_COHERENCE) / (VOICE_COHERENCE - NOISE_COHERENCE);
      // Noise under the first formant sounds hoarse, and the frame is known to be voiced.
      shares[band] = band === 0 ? 1 : Math.max(0, Math.min(1, share));
    }
  };

  return (index) => {
    const { real, imaginary } = spectrumOf(index);
    const { period } = frames[index];
    const scale = 1 / (period || 0.75 * unvoicedReach);
    for (let k = 0; k < bins; k++) power[k] = scale * (real[k] * real[k] + imaginary[k] * imaginary[k]);
    if (period === 0) {
      spectra.voiced.fill(0);
      spectra.unvoiced.set(power);
      return spectra;
    }
    measureShares(index);
    // The envelope runs through the harmonics' amplitudes.
    const spacing = size / period;
    let upper = Math.sqrt(valueAt(power, spacing));
    for (let harmonic = 0, k = 0; k < bins; harmonic++) {
      const lower = upper;
      upper = Math.sqrt(valueAt(power, (harmonic + 1) * spacing));
      for (const end = Math.min(bins, (harmonic + 1) * spacing); k < end; k++) {
        const amplitude = lower + (upper - lower) * (k / spacing - harmonic);
        const share = valueAt(shares, k / bandBins - 0.5);
        spectra.voiced[k] = share * amplitude * amplitude;
        spectra.unvoiced[k] = (1 - share) * amplitude * amplitude;
      }
    }
    return spectra;
  };
}
