// A conditioned recording as the store keeps it: 16 bits scaled to its own peak, so a quiet take loses nothing.
import type { Audio } from '@halfphone/utterance';

export interface Sound {
  readonly sampleRate: number;
  readonly peak: number;
  readonly samples: Int16Array;
}

const FULL_SCALE = 32767;

export function peakOf(samples: Float32Array): number {
  let peak = 0;
  for (let index = 0; index < samples.length; index++) peak = Math.max(peak, Math.abs(samples[index]));
  return peak;
}

export function toSound({ sampleRate, samples }: Audio): Sound {
  const peak = peakOf(samples) || 1;
  const stored = new Int16Array(samples.length);
  for (let index = 0; index < samples.length; index++) stored[index] = Math.round((samples[index] * FULL_SCALE) / peak);
  return { sampleRate, peak, samples: stored };
}

export function fromSound({ sampleRate, peak, samples }: Sound, gain = 1): Audio {
  const scale = (gain * peak) / FULL_SCALE;
  const restored = new Float32Array(samples.length);
  for (let index = 0; index < samples.length; index++) restored[index] = samples[index] * scale;
  return { sampleRate, samples: restored };
}
