import { resample } from '@halfphone/dsp';
import type { Audio, Utterance } from '@halfphone/utterance';
import { normaliseLevel } from '../cleaning/index.js';
import type { Key, Store } from '../work/store.js';
import { fromSound, type Sound } from './sound.js';

/** The RMS level of every voice's vowels, in dB. A low voice peaks up to 21 dB above it. */
export const VOWEL_LEVEL = -23;

/** How to make a stored recording what the voice holds. */
export interface Finish {
  readonly sound: Key<Sound>;
  readonly sampleRate: number;
  /** Negative for a recording that is upside down. */
  readonly gain: number;
  /** Whether each stretch between pauses is then brought to VOWEL_LEVEL. */
  readonly evensLevel: boolean;
}

export function finalAudio(
  store: Store,
  { sound, sampleRate, gain, evensLevel }: Finish,
  utterance: Utterance<'prosody'>,
): Audio {
  const stored = fromSound(store.load(sound), gain);
  const audio = { sampleRate, samples: resample(stored.samples, stored.sampleRate, sampleRate) };
  return evensLevel ? normaliseLevel(audio, utterance, VOWEL_LEVEL) : audio;
}
