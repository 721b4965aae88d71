// Linear prediction by the autocorrelation method (Makhoul 1975).
import { type Audio, checkWhole } from './audio.js';
import { correlate } from './correlate.js';
import { cutFrame, hannWindow, preEmphasise } from './window.js';

export interface LinearPrediction {
  /** A(z) = 1 + a[1] / z + ... + a[order] / z^order, so the first is 1. The filter 1 / A(z) is stable. */
  readonly coefficients: Float64Array;
  /** The energy that the prediction leaves unexplained. */
  readonly error: number;
}

/** Added white noise, 60 dB down, keeps the recursion well conditioned in single precision. */
const NOISE_FLOOR = 1e-6;

/** The Levinson-Durbin recursion, for an order one less than the number of lags given. */
export function lpcFromAutocorrelation(lags: ArrayLike<number>): LinearPrediction {
  const coefficients = new Float64Array(lags.length);
  coefficients[0] = 1;
  let error = lags[0] * (1 + NOISE_FLOOR);
  for (let order = 1; order < lags.length && error > 0; order++) {
    let sum = 0;
    for (let i = 0; i < order; i++) sum += coefficients[i] * lags[order - i];
    const reflection = -sum / error;
    if (!(Math.abs(reflection) < 1)) break;
    for (let i = 0, j = order; i <= j; i++, j--) {
      const low = coefficients[i];
      const high = coefficients[j];
      coefficients[i] = low + reflection * high;
      coefficients[j] = high + reflection * low;
    }
    error *= 1 - reflection * reflection;
  }
  return { coefficients, error };
}

/** The all-pole model of a frame that is already windowed. */
export function lpc(frame: Float32Array, order: number): LinearPrediction {
  checkWhole('prediction order', order, 1, 256);
  const lags = new Float32Array(order + 1);
  correlate(frame, frame, 0, lags);
  return lpcFromAutocorrelation(lags);
}

const RESIDUAL_WINDOW = 0.025;
const RESIDUAL_STEP = 0.01;

/**
 * Takes the vocal tract's resonances out, which leaves about the derivative of the glottal flow: the model is fitted
 * to pre-emphasised speech so that the source keeps its slope. Neighbouring filters are cross-faded.
 */
export function inverseFilter({ sampleRate, samples }: Audio): Float32Array {
  const order = Math.round(sampleRate / 1000) + 2;
  const hop = Math.round(RESIDUAL_STEP * sampleRate);
  const window = hannWindow(Math.round(RESIDUAL_WINDOW * sampleRate));
  const fade = hannWindow(2 * hop);
  const frame = new Float32Array(window.length);
  const filtered = new Float32Array(2 * hop);
  const taps = new Float32Array(order + 1);
  const emphasised = preEmphasise(samples);
  const out = new Float32Array(samples.length);
  for (let first = -hop; first < samples.length; first += hop) {
    cutFrame(emphasised, first + hop, window, frame);
    const { coefficients } = lpc(frame, order);
    for (let i = 0; i <= order; i++) taps[i] = coefficients[order - i];
    correlate(taps, samples, first - order, filtered);
    const end = Math.min(2 * hop, samples.length - first);
    for (let i = Math.max(0, -first); i < end; i++) out[first + i] += fade[i] * filtered[i];
  }
  return out;
}
