import { resample } from '@halfphone/dsp';
import type { Stage } from '@halfphone/utterance';
import { checkLength, checkSampleRate } from '../check.js';
import { audioFilter } from './audio-filter.js';

/** Changes the sample rate. Interpolation can raise a peak, so put `limiter` after it. */
export function resampleTo(sampleRate: number): Stage<'audio', 'audio'> {
  checkSampleRate(sampleRate);
  return audioFilter((audio) => {
    checkLength(Math.round((audio.samples.length * sampleRate) / audio.sampleRate));
    return { sampleRate, samples: resample(audio.samples, audio.sampleRate, sampleRate) };
  });
}
