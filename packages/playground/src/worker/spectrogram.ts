import { createFft, fftSizeFor, hannWindow } from '@halfphone/dsp';
import type { Audio } from '@halfphone/utterance';
import type { Spectrogram } from '../take.js';

/** Wide-band: short enough to show formants and not harmonics. */
const WINDOW_SECONDS = 0.007;
const STEP_SECONDS = 0.002;
/** Every browser can make a canvas this wide. */
const MOST_FRAMES = 16_000;
const HIGHEST_HERTZ = 8000;
const RANGE_DB = 58;
/** Lifts the highs by 6 dB an octave, so that upper formants show. */
const PRE_EMPHASIS = 0.97;

export function spectrogramOf({ sampleRate, samples }: Audio): Spectrogram {
  const window = hannWindow(Math.round(WINDOW_SECONDS * sampleRate));
  const fft = createFft(fftSizeFor(2 * window.length));
  const bins = Math.round(fft.size * Math.min(0.5, HIGHEST_HERTZ / sampleRate));
  const frames = Math.min(MOST_FRAMES, Math.ceil(samples.length / sampleRate / STEP_SECONDS));
  const frame = new Float32Array(fft.size);
  const [real, imaginary] = [0, 0].map(() => new Float32Array(fft.size / 2 + 1));
  const decibels = new Float32Array(frames * bins);
  let loudest = -RANGE_DB;
  for (let index = 0; index < frames; index++) {
    const start = Math.round(((index + 0.5) * samples.length) / frames - window.length / 2);
    for (let i = 0; i < window.length; i++) {
      frame[i] = ((samples[start + i] ?? 0) - PRE_EMPHASIS * (samples[start + i - 1] ?? 0)) * window[i];
    }
    fft.forward(frame, real, imaginary);
    for (let bin = 0; bin < bins; bin++) {
      const level = 10 * Math.log10(real[bin] ** 2 + imaginary[bin] ** 2 + 1e-20);
      decibels[index * bins + bin] = level;
      loudest = Math.max(loudest, level);
    }
  }
  const levels = new Uint8Array(decibels.length);
  for (let i = 0; i < levels.length; i++) levels[i] = Math.max(0, 255 * (1 + (decibels[i] - loudest) / RANGE_DB));
  return { frames, bins, highestHertz: (bins * sampleRate) / fft.size, levels };
}
