// Envelopes come from windows two pitch periods long: these show no harmonics, and are what overlap-add uses.
import { ENVELOPE_ORDER, envelopeAxis, envelopeBasis } from './envelope.js';

const BANDS = 48;
/** -85 dB. Below this lie only room noise and the codec's, which should not make units differ. */
const POWER_FLOOR = 3e-9;
/** The mean square of a Hann window. */
const WINDOW_POWER = 0.375;

/** Writes the envelope point of one cycle, from the spectrum of a Hann window of `length` samples. */
type EnvelopeMeter = (real: Float32Array, imaginary: Float32Array, length: number, point: Float32Array) => void;

/** `fftSize` should span at least 30 ms, or the lowest bands fall between its bins. */
export function createEnvelopeMeter(fftSize: number, sampleRate: number): EnvelopeMeter {
  const bins = fftSize / 2 + 1;
  // Each bin is shared between the two bands nearest to it. The sums have a spare band at each end.
  const places = new Float64Array(bins).map(
    (_, bin) => 0.5 + BANDS * envelopeAxis((bin * sampleRate) / fftSize, sampleRate),
  );
  const sums = new Float64Array(BANDS + 2);
  const spread = (real: Float32Array, imaginary: Float32Array): void => {
    sums.fill(0);
    for (let bin = 0; bin < bins; bin++) {
      const band = places[bin] | 0;
      const power = real[bin] * real[bin] + imaginary[bin] * imaginary[bin];
      const upper = power * (places[bin] - band);
      sums[band] += power - upper;
      sums[band + 1] += upper;
    }
  };
  spread(new Float32Array(bins).fill(1), new Float32Array(bins));
  const widths = sums.slice();
  const half = BANDS / 2;
  const basis = new Float64Array(ENVELOPE_ORDER * half).map(
    (_, i) => (envelopeBasis(Math.floor(i / half), ((i % half) + 0.5) / BANDS) * 10) / Math.LN10 / BANDS,
  );
  const folded = new Float64Array(BANDS);
  return (real, imaginary, length, point) => {
    spread(real, imaginary);
    // Cosines are even or odd about the middle of the axis, so the bands fold in two.
    for (let band = 0; band < half; band++) {
      const low = Math.log(sums[band + 1] / (widths[band + 1] * WINDOW_POWER * length) + POWER_FLOOR);
      const high = Math.log(sums[BANDS - band] / (widths[BANDS - band] * WINDOW_POWER * length) + POWER_FLOOR);
      folded[band] = low + high;
      folded[half + band] = low - high;
    }
    for (let k = 0; k < ENVELOPE_ORDER; k += 2) {
      let even = 0;
      let odd = 0;
      for (let band = 0; band < half; band++) {
        even += basis[k * half + band] * folded[band];
        odd += basis[(k + 1) * half + band] * folded[half + band];
      }
      point[k] = even;
      point[k + 1] = odd;
    }
  };
}
