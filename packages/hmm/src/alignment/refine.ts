import type { PitchTrack } from '@halfphone/dsp';
import type { AlignmentFeatures } from '../acoustics/features.js';
import type { TimedPhone } from './timed-phones.js';
export function refine(phones: TimedPhone[], _features: AlignmentFeatures, _pitch?: PitchTrack): TimedPhone[] {
  return phones;
}
