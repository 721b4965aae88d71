// Impulse noise (Toshiba 3.1.2). The paper looks for a large second difference of millisecond energies. Here a
// millisecond is set against the loudest one within a pitch period each way, so that glottal pulses cancel out and
// the test also works inside vowels.
import type { Audio } from '@halfphone/utterance';

const BLOCK_SECONDS = 0.001;
/** In blocks: a click may ring this long, and a pitch period (down to 50 Hz) may be this long. */
const RINGING = 5;
const LONGEST_PERIOD = 20;
/** A block counts as an impulse from this many times its neighbours' peak. */
const LEAST_RATIO = 2;

interface Impulse {
  readonly time: number;
  /** In dB: over its surroundings, and relative to full scale. */
  readonly sharpness: number;
  readonly level: number;
}

/** Each block's peak, of the signal itself or of its second difference, in which a click stands out from a vowel. */
function blockPeaks(samples: Float32Array, size: number, lag: number): Float32Array {
  const peaks = new Float32Array(Math.ceil(samples.length / size));
  for (let block = 0; block < peaks.length; block++) {
    const end = Math.min(samples.length - lag, (block + 1) * size);
    let peak = 0;
    for (let index = Math.max(lag, block * size); index < end; index++) {
      const value = Math.abs(lag ? samples[index] - (samples[index - lag] + samples[index + lag]) / 2 : samples[index]);
      if (value > peak) peak = value;
    }
    peaks[block] = peak;
  }
  return peaks;
}

export function findImpulses({ samples, sampleRate }: Audio): Impulse[] {
  const size = Math.max(1, Math.round(BLOCK_SECONDS * sampleRate));
  const impulses: Impulse[] = [];
  for (const lag of [0, Math.max(1, Math.round(sampleRate / 16000))]) {
    const peaks = blockPeaks(samples, size, lag);
    for (let block = 0; block < peaks.length; block++) {
      const peak = peaks[block];
      let around = 1e-5;
      for (let distance = RINGING + 1; distance <= LONGEST_PERIOD && around * LEAST_RATIO <= peak; distance++) {
        around = Math.max(
          around,
          peaks[Math.max(0, block - distance)],
          peaks[Math.min(peaks.length - 1, block + distance)],
        );
      }
      if (around * LEAST_RATIO > peak) continue;
      const time = ((block + 0.5) * size) / sampleRate;
      impulses.push({ time, sharpness: 20 * Math.log10(peak / around), level: 20 * Math.log10(peak) });
    }
  }
  return impulses.sort((a, b) => a.time - b.time);
}
