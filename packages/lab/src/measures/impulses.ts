// A click is an instant that linear prediction cannot foresee, and that stands above all such instants near it.
// Glottal pulses are as sharp, but they come in rows; noise is as unforeseen, but it lasts.
import { hannWindow, lpc } from '@halfphone/dsp';
import { type Levelled, SPEECH_RMS } from './level.js';

/** Seconds between the values of `impulseTrack`. */
export const BLOCK = 0.001;
const BLOCKS_IN_FRAME = 10;
const WINDOW_SECONDS = 0.03;
const ORDER = 12;
/** The blocks on each side that belong to the impulse itself. */
const OWN = 2;
/** The blocks on each side that it is compared with: more than a period at 60 Hz. */
const AROUND = 18;
/** An impulse 35 dB below the speech counts as level with silence. */
const FLOOR = SPEECH_RMS * 10 ** (-35 / 20);

function residualPeaks({ sampleRate, samples }: Levelled): Float32Array {
  const perBlock = BLOCK * sampleRate;
  const peaks = new Float32Array(Math.ceil(samples.length / perBlock));
  const hop = Math.round(BLOCKS_IN_FRAME * perBlock);
  const window = hannWindow(Math.round(WINDOW_SECONDS * sampleRate));
  for (let start = 0; start < samples.length; start += hop) {
    // The predictor learns from what came before, or a click would teach it to expect clicks.
    const from = start - window.length;
    const { coefficients } = lpc(
      window.map((weight, n) => weight * (samples[from + n] ?? 0)),
      ORDER,
    );
    for (let n = start; n < Math.min(samples.length, start + hop); n++) {
      let residual = 0;
      for (let lag = 0; lag <= ORDER && lag <= n; lag++) residual += coefficients[lag] * samples[n - lag];
      const block = Math.floor(n / perBlock);
      peaks[block] = Math.max(peaks[block], Math.abs(residual));
    }
  }
  return peaks;
}

/** For each millisecond, by how many dB its residual stands above the highest near it; 0 if it does not. */
export function impulseTrack(audio: Levelled): Float32Array {
  const peaks = residualPeaks(audio);
  return peaks.map((peak, block) => {
    let rival = FLOOR;
    for (let other = Math.max(0, block - AROUND); other <= block + AROUND && other < peaks.length; other++) {
      if (Math.abs(other - block) > OWN) rival = Math.max(rival, peaks[other]);
      else if (peaks[other] > peak) return 0;
    }
    return Math.max(0, 20 * Math.log10(peak / rival));
  });
}
