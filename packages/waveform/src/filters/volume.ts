import type { Stage } from '@halfphone/utterance';
import { checkOption } from '../check.js';
import { audioFilter } from './audio-filter.js';

/** Adds `decibels` to the level. Put `limiter` after it. */
export function volume(decibels: number): Stage<'audio', 'audio'> {
  checkOption('volume in dB', decibels, Number.NEGATIVE_INFINITY, 60);
  const gain = 10 ** (decibels / 20);
  if (gain === 1) return (utterance) => utterance;
  return audioFilter(({ sampleRate, samples }) => {
    const out = new Float32Array(samples.length);
    for (let i = 0; i < out.length; i++) out[i] = gain * samples[i];
    return { sampleRate, samples: out };
  });
}
