// Envelopes come from windows two pitch periods long: these show no harmonics, and are what overlap-add will use.
import { createFft, fftSizeFor } from '@halfphone/dsp';
import type { Audio } from '@halfphone/utterance';
import { cycleSlope } from './cycle-slope.js';
import {
  ENVELOPE_ORDER,
  ENVELOPE_POINTS,
  ENVELOPE_SIZE,
  envelopeAxis,
  envelopeBasis,
  packEnvelopePoint,
} from './envelope.js';
import { markBefore } from './recorded-signal.js';
import type { PitchMarks } from './unit-source.js';

const BANDS = 48;
/** -85 dB. Below this lie only room noise and the codec's, which should not make units differ. */
const POWER_FLOOR = 3e-9;
const LONGEST_PERIOD_SECONDS = 0.016;
/** The least reach of the average around a point, so that it always takes in a cycle or two. */
const LEAST_REACH_SECONDS = 0.008;

const BASIS: Float32Array = Float32Array.from(
  { length: ENVELOPE_ORDER * BANDS },
  (_, i) => envelopeBasis(Math.floor(i / BANDS), ((i % BANDS) + 0.5) / BANDS) / BANDS,
);

/** Gives the dB levels of the mel bands of the cycle at a mark, each cycle measured once. */
function createCycleLevels({ samples, sampleRate }: Audio, { positions }: PitchMarks): (mark: number) => Float32Array {
  const longest = Math.floor(LONGEST_PERIOD_SECONDS * sampleRate);
  const fft = createFft(fftSizeFor(2 * longest));
  const bins = fft.size / 2 + 1;
  const [frame, real, imaginary] = [new Float32Array(fft.size), new Float32Array(bins), new Float32Array(bins)];
  // Each bin is shared between the two bands nearest to it. The sums have a spare band at each end.
  const places = Float32Array.from(
    { length: bins },
    (_, bin) => 0.5 + BANDS * envelopeAxis((bin * sampleRate) / fft.size, sampleRate),
  );
  const sums = new Float64Array(BANDS + 2);
  const spread = (): void => {
    sums.fill(0);
    for (let bin = 0; bin < bins; bin++) {
      const band = Math.floor(places[bin]);
      const value = real[bin] * real[bin] + imaginary[bin] * imaginary[bin];
      sums[band] += value * (band + 1 - places[bin]);
      sums[band + 1] += value * (places[bin] - band);
    }
  };
  real.fill(1);
  spread();
  const widths = sums.slice();
  const all = new Float32Array(positions.length * BANDS);
  const levels: Float32Array[] = [];
  return (mark) => {
    if (levels[mark]) return levels[mark];
    const centre = positions[mark];
    const left = Math.min(longest, mark > 0 ? centre - positions[mark - 1] : longest);
    const right = Math.min(longest, mark + 1 < positions.length ? positions[mark + 1] - centre : longest);
    frame.fill(0);
    const [rising, falling] = [cycleSlope(left), cycleSlope(right)];
    for (let n = Math.max(1 - left, -centre); n < Math.min(right, samples.length - centre); n++) {
      frame[n + left] = samples[centre + n] * (n < 0 ? rising[-n] : falling[n]);
    }
    fft.forward(frame, real, imaginary);
    spread();
    const windowEnergy = 0.375 * (left + right);
    levels[mark] = all.subarray(mark * BANDS, (mark + 1) * BANDS);
    for (let band = 0; band < BANDS; band++)
      levels[mark][band] = 10 * Math.log10(sums[band + 1] / widths[band + 1] / windowEnergy + POWER_FLOOR);
    return levels[mark];
  };
}

/** The packed envelopes of units, given where each starts and how long it is. */
export function measureEnvelopes(
  audio: Audio,
  marks: PitchMarks,
  starts: Uint32Array,
  lengths: Uint16Array,
): Int8Array {
  const levelsAt = createCycleLevels(audio, marks);
  const { positions } = marks;
  const leastReach = LEAST_REACH_SECONDS * audio.sampleRate;
  const packed = new Int8Array(starts.length * ENVELOPE_SIZE);
  const mean = new Float64Array(BANDS);
  const point = new Float32Array(ENVELOPE_ORDER);
  for (let unit = 0; unit < starts.length; unit++) {
    const spacing = lengths[unit] / (ENVELOPE_POINTS - 1);
    for (let index = 0; index < ENVELOPE_POINTS; index++) {
      const centre = starts[unit] + index * spacing;
      // At the edges the reach must not depend on the unit, or neighbours would not agree.
      const reach = index === 0 || index === ENVELOPE_POINTS - 1 ? leastReach : Math.max(leastReach, spacing);
      let total = 0;
      mean.fill(0);
      for (let mark = markBefore(marks, centre - reach); mark < positions.length; mark++) {
        // The small weight lets the nearest cycles speak where a long period leaves none in reach.
        const weight = Math.max(0.01, 1 - Math.abs(positions[mark] - centre) / reach);
        const levels = levelsAt(mark);
        for (let band = 0; band < BANDS; band++) mean[band] += weight * levels[band];
        total += weight;
        if (positions[mark] >= centre + reach) break;
      }
      for (let k = 0; k < ENVELOPE_ORDER; k++) {
        let sum = 0;
        for (let band = 0; band < BANDS; band++) sum += BASIS[k * BANDS + band] * mean[band];
        point[k] = sum / total;
      }
      packEnvelopePoint(point, packed, unit * ENVELOPE_SIZE + index * ENVELOPE_ORDER);
    }
  }
  return packed;
}
