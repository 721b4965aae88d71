// Everything that is measured of one sentence's speech, apart from what a recogniser hears.
import type { Utterance } from '@halfphone/utterance';
import type { Inventory } from '@halfphone/voice';
import { countBeyond, type JoinLimits, measureJoins } from '../measures/joins.js';
import { compareDurations, compareSpeech, profileSpeech, type SpeechProfile } from '../measures/profile.js';
import type { Share } from '../statistics/resampling.js';
import type { Spoken } from './compose.js';
import type { Shares } from './results.js';

export interface Reference {
  readonly hash: string;
  readonly profile: SpeechProfile;
  /** Absent where the recording could not be aligned. */
  readonly utterance?: Utterance<'prosody'>;
}

export interface JoinSetting {
  readonly inventory: Inventory;
  readonly limits: JoinLimits;
}

interface Measured {
  readonly shares: Shares;
  readonly profile?: SpeechProfile;
}

/** A sentence where a measure has no value, such as F0 in a whisper, counts for nothing. */
function once(value: number): Share {
  return Number.isFinite(value) ? [value, 1] : [0, 0];
}

function againstRecording({ audio, utterance }: Spoken, reference: Reference): Measured {
  const profile = profileSpeech(audio);
  const { cepstralDistance, f0 } = compareSpeech(profile, reference.profile);
  const durations = utterance && reference.utterance && compareDurations(utterance, reference.utterance);
  const shares: Shares = {
    cepstralDistance: once(cepstralDistance),
    f0Error: once(f0.error),
    f0Correlation: once(f0.correlation),
    ...(utterance && {
      durationError: once(durations?.error ?? Number.NaN),
      durationCorrelation: once(durations?.correlation ?? Number.NaN),
    }),
  };
  return { profile, shares };
}

function atJoins({ audio, utterance }: Spoken, { inventory, limits }: JoinSetting): Shares {
  if (!utterance) return {};
  const joins = measureJoins(utterance, inventory, limits);
  return {
    joinsPerSecond: [joins.length, audio.samples.length / audio.sampleRate],
    spectralSteps: countBeyond(joins, 'spectrum'),
    f0Steps: countBeyond(joins, 'f0'),
    energySteps: countBeyond(joins, 'energy'),
    clicks: countBeyond(joins, 'impulse'),
  };
}

export function measureSpoken(spoken: Spoken, reference?: Reference, joins?: JoinSetting): Measured {
  const { profile, shares }: Measured = reference ? againstRecording(spoken, reference) : { shares: {} };
  return { profile, shares: { ...shares, ...(joins && atJoins(spoken, joins)) } };
}
