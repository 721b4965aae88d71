// Mel-cepstra of the spectral envelope, on the scale that mel-cepstral distortion assumes (Kubichek 1993):
// ln |H| = c0 + c1 cos(v) + c2 cos(2v) + ..., where v is frequency warped by a first-order all-pass filter.
import { type Audio, checkAudio, checkRange, checkWhole, type Frames, frameCount } from './audio.js';
import { createFft } from './fft.js';
import { kernels } from './kernels/fastest.js';
import { type PitchTrack, trackPitch } from './pitch/track.js';
import { resample } from './resample.js';
import { hannWindow } from './window.js';

export interface MelCepstraOptions {
  /** Seconds between frames. Default 0.005. */
  readonly step?: number;
  /** A frame has c0 and this many more. Default 24. */
  readonly order?: number;
  /** Saves tracking it again. */
  readonly pitch?: PitchTrack;
}

/** Every recording is measured at this rate, so that figures compare. */
const RATE = 16_000;
const ALL_PASS = 0.42;
const SIZE = 1024;
const BINS = SIZE / 2;
const WARPED_BINS = 256;
const UNVOICED_F0 = 200;
const PERIODS_IN_WINDOW = 3;
/** About the noise of 16-bit samples, so that digital silence is no outlier. */
const POWER_FLOOR = 1e-10;

/** For evenly spaced warped frequencies, their places among the FFT's bins. */
function warpedPlaces(): Float64Array {
  return Float64Array.from({ length: WARPED_BINS + 1 }, (_, index) => {
    const warped = (Math.PI * index) / WARPED_BINS;
    return (BINS / Math.PI) * (warped - 2 * Math.atan2(ALL_PASS * Math.sin(warped), 1 + ALL_PASS * Math.cos(warped)));
  });
}

/**
 * The window spans three periods and the power is averaged over one harmonic spacing, as in CheapTrick (Morise 2015),
 * so that the result shows the vocal tract and not the pitch.
 */
export function melCepstra(audio: Audio, options: MelCepstraOptions = {}): Frames {
  const { step = 0.005, order = 24 } = options;
  checkAudio(audio);
  checkWhole('cepstral order', order, 1, WARPED_BINS - 1);
  const count = frameCount(audio, step);
  const pitch = options.pitch ?? trackPitch(audio);
  checkRange('pitch step in seconds', pitch.step, 0.0005, 10);
  const samples = resample(audio.samples, audio.sampleRate, RATE);
  const places = warpedPlaces();
  const powerOf = kernels().powerSpectrum(SIZE);
  const fft = createFft(2 * WARPED_BINS);
  const windows: Float32Array[] = [];
  const below = new Float64Array(BINS + 2);
  const logs = new Float32Array(WARPED_BINS + 1);
  const zeros = new Float32Array(WARPED_BINS + 1);
  const cepstrum = new Float32Array(2 * WARPED_BINS);
  const values = new Float32Array(count * (order + 1));
  const powerBelow = (place: number): number => {
    const bin = Math.floor(place + 0.5);
    return below[bin] + (place + 0.5 - bin) * (below[bin + 1] - below[bin]);
  };
  for (let index = 0; index < count; index++) {
    const f0 = pitch.f0[Math.round((index * step) / pitch.step)] || UNVOICED_F0;
    const length = Math.min(SIZE, 2 * Math.round((PERIODS_IN_WINDOW * RATE) / f0 / 2));
    windows[length] ??= hannWindow(length);
    const power = powerOf(samples, index * step * RATE, windows[length]);
    for (let bin = 0; bin <= BINS; bin++) below[bin + 1] = below[bin] + power[bin];
    const spacing = (f0 * SIZE) / RATE;
    for (let point = 0; point <= WARPED_BINS; point++) {
      // Below the first harmonic the signal says nothing of the envelope, so it is held level.
      const from = Math.min(Math.max(places[point], spacing) - spacing / 2, BINS - spacing);
      const mean = (powerBelow(from + spacing) - powerBelow(from)) / (spacing * length * 0.375);
      logs[point] = Math.log(mean + POWER_FLOOR);
    }
    fft.inverse(logs, zeros, cepstrum);
    cepstrum[0] /= 2;
    values.set(cepstrum.subarray(0, order + 1), index * (order + 1));
  }
  return { step, dimension: order + 1, count, values };
}

/** The mel-cepstral distortion in dB between frame `i` of `a` and frame `j` of `b`. It leaves out c0, the level. */
export function cepstralDistance(a: Frames, i: number, b: Frames, j: number): number {
  let sum = 0;
  for (let c = 1; c < a.dimension; c++) {
    const difference = a.values[i * a.dimension + c] - b.values[j * b.dimension + c];
    sum += difference * difference;
  }
  return (10 / Math.LN10) * Math.sqrt(2 * sum);
}
