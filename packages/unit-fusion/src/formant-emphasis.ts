// The LSP formant-emphasis filter (Toshiba 2.2.2). Two line spectral frequencies that lie close mark a formant;
// drawing them closer sharpens it. The cycle is filtered from its own all-pole model to the sharpened one.
import { correlate, lpcFromAutocorrelation, lpcToLsp, lspToLpc } from '@halfphone/dsp';
import type { Cycle } from './cutter.js';
import { amplitudeOf } from './methods/time.js';

/** At full strength, a frequency moves this share of the way to where the squared gaps beside it would put it. */
const MOST_SHIFT = 0.8;
const RING_SECONDS = 0.003;
/** Widens the model's peaks, so that it never mistakes one harmonic for a formant. */
const LAG_WINDOW_HZ = 60;
const PRE_EMPHASIS = 0.9;

function sharpened(lsp: Float64Array, strength: number): Float64Array {
  return lsp.map((frequency, i) => {
    if (i === 0 || i === lsp.length - 1) return frequency;
    const [below, above] = [frequency - lsp[i - 1], lsp[i + 1] - frequency];
    const drawn = lsp[i - 1] + ((below + above) * below ** 2) / (below ** 2 + above ** 2 + 1e-12);
    // Each of a pair moves by at most a third of their gap, so that they never cross and the filter stays stable.
    return frequency + Math.max(-below / 3, Math.min(above / 3, 0.5 * MOST_SHIFT * strength * (drawn - frequency)));
  });
}

export function createFormantEmphasis(sampleRate: number, strength: number): (cycle: Cycle) => Cycle {
  const order = 2 * Math.round(sampleRate / 2000) + 2;
  const ring = Math.round(RING_SECONDS * sampleRate);
  const lags = new Float32Array(order + 1);
  const lagWindow = lags.map((_, lag) => Math.exp(-0.5 * ((2 * Math.PI * LAG_WINDOW_HZ * lag) / sampleRate) ** 2));
  return ({ samples, lead }) => {
    const tilted = samples.map((sample, n) => sample - PRE_EMPHASIS * (n > 0 ? samples[n - 1] : 0));
    correlate(tilted, tilted, 0, lags);
    if (!(lags[0] > 1e-10)) return { samples, lead };
    const own = lpcFromAutocorrelation(lags.map((value, lag) => value * lagWindow[lag])).coefficients;
    const sharp = lspToLpc(sharpened(lpcToLsp(own), strength));
    const output = new Float32Array(samples.length + ring);
    for (let n = 0; n < output.length; n++) {
      let sum = 0;
      for (let i = Math.max(0, n - samples.length + 1); i <= Math.min(order, n); i++) sum += own[i] * samples[n - i];
      for (let i = 1; i <= Math.min(order, n); i++) sum -= sharp[i] * output[n - i];
      output[n] = sum;
    }
    const gain = amplitudeOf(samples) / (amplitudeOf(output) + 1e-12);
    if (!(gain > 0)) return { samples, lead };
    for (let n = 0; n < output.length; n++) output[n] *= gain * Math.min(1, (output.length - n) / ring);
    return { samples: output, lead };
  };
}
