import type { Audio, Stage } from '@halfphone/utterance';
import { checkOption } from '../check.js';
import { kernels } from '../kernels/fastest.js';
import { audioFilter } from './audio-filter.js';

export interface LimiterOptions {
  /** The highest peak in dB relative to full scale. The default, -0.3, is still within the range of µ-law. */
  readonly ceiling?: number;
}

const BLOCK_SECONDS = 0.005;
/** Blocks each way. The gain holds and glides over more than a pitch period, so the waveform keeps its shape. */
const REACH = 3;

function limit(audio: Audio, ceiling: number): Audio {
  const { sampleRate, samples } = audio;
  if (kernels().peak(samples) <= ceiling) return audio;

  const size = Math.ceil(BLOCK_SECONDS * sampleRate);
  const out = samples.slice();
  const needed = new Float64Array(Math.ceil(samples.length / size) + 1).fill(1);
  for (let i = 0; i < out.length; i++) {
    if (!Number.isFinite(out[i])) out[i] = 0;
    const block = Math.floor(i / size);
    // The margin covers rounding to single precision.
    if (Math.abs(out[i]) > ceiling) needed[block] = Math.min(needed[block], (0.999999 * ceiling) / Math.abs(out[i]));
  }
  // Gains at the blocks' edges. Every value in an edge's mean is at most what the blocks on both sides of it need.
  const held = needed.map((_, edge) => Math.min(...needed.subarray(Math.max(0, edge - REACH - 1), edge + REACH + 1)));
  const gains = held.map((_, edge) => {
    const near = held.subarray(Math.max(0, edge - REACH), edge + REACH + 1);
    return near.reduce((sum, gain) => sum + gain) / near.length;
  });
  for (let i = 0; i < out.length; i++) {
    const block = Math.floor(i / size);
    out[i] *= gains[block] + (gains[block + 1] - gains[block]) * (i / size - block);
  }
  return { sampleRate, samples: out };
}

/** Keeps the output from clipping. Samples more than 40 ms from a peak over the ceiling are left exactly as they are. */
export function limiter({ ceiling = -0.3 }: LimiterOptions = {}): Stage<'audio', 'audio'> {
  checkOption("limiter's ceiling in dB", ceiling, -60, 0);
  return audioFilter((audio) => limit(audio, 10 ** (ceiling / 20)));
}
