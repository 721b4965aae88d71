import { createFft, fftSizeFor } from '@halfphone/dsp';
import type { Audio } from '@halfphone/utterance';
import { cycleSlope } from './cycle-slope.js';
import { ENVELOPE_ORDER, ENVELOPE_POINTS, ENVELOPE_SIZE, packEnvelopePoint } from './envelope.js';
import { createEnvelopeMeter } from './envelope-meter.js';
import { markBefore } from './recorded-signal.js';
import type { PitchMarks } from './unit-source.js';

const LONGEST_PERIOD_SECONDS = 0.016;
/** The least reach of the average around a point, so that it always takes in a cycle or two. */
const LEAST_REACH_SECONDS = 0.008;

/** Gives the envelope point of the cycle at a mark, each cycle measured once. */
function createCyclePoints({ samples, sampleRate }: Audio, { positions }: PitchMarks): (mark: number) => Float32Array {
  const longest = Math.floor(LONGEST_PERIOD_SECONDS * sampleRate);
  const fft = createFft(fftSizeFor(2 * longest));
  const meter = createEnvelopeMeter(fft.size, sampleRate);
  const frame = new Float32Array(fft.size);
  const [real, imaginary] = [new Float32Array(fft.size / 2 + 1), new Float32Array(fft.size / 2 + 1)];
  const all = new Float32Array(positions.length * ENVELOPE_ORDER);
  const points: Float32Array[] = [];
  return (mark) => {
    if (points[mark]) return points[mark];
    const centre = positions[mark];
    const left = Math.min(longest, mark > 0 ? centre - positions[mark - 1] : longest);
    const right = Math.min(longest, mark + 1 < positions.length ? positions[mark + 1] - centre : longest);
    const [rising, falling] = [cycleSlope(left), cycleSlope(right)];
    frame.fill(0);
    for (let n = Math.max(1 - left, -centre); n < Math.min(right, samples.length - centre); n++) {
      frame[n + left] = samples[centre + n] * (n < 0 ? rising[-n] : falling[n]);
    }
    fft.forward(frame, real, imaginary);
    points[mark] = all.subarray(mark * ENVELOPE_ORDER, (mark + 1) * ENVELOPE_ORDER);
    meter(real, imaginary, left + right, points[mark]);
    return points[mark];
  };
}

/** The packed envelopes of units, given where each starts and how long it is. */
export function measureEnvelopes(
  audio: Audio,
  marks: PitchMarks,
  starts: Uint32Array,
  lengths: Uint16Array,
): Int8Array {
  const pointAt = createCyclePoints(audio, marks);
  const { positions } = marks;
  const leastReach = LEAST_REACH_SECONDS * audio.sampleRate;
  const packed = new Int8Array(starts.length * ENVELOPE_SIZE);
  const mean = new Float32Array(ENVELOPE_ORDER);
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
        const point = pointAt(mark);
        total += weight;
        for (let k = 0; k < ENVELOPE_ORDER; k++) mean[k] += (weight / total) * (point[k] - mean[k]);
        if (positions[mark] >= centre + reach) break;
      }
      packEnvelopePoint(mean, packed, unit * ENVELOPE_SIZE + index * ENVELOPE_ORDER);
    }
  }
  return packed;
}
