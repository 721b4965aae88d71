// Durations and levels by rule, for a pace of about four and a half syllables a second.
import type { Manner, PhoneContext, SyllableContext } from '@halfphone/utterance';

/** Seconds, with a stop's closure. */
const DURATIONS: Readonly<Record<Manner, number>> = {
  pause: 0.22,
  vowel: 0.135,
  stop: 0.05,
  affricate: 0.075,
  fricative: 0.1,
  nasal: 0.06,
  liquid: 0.055,
  glide: 0.055,
};
const ASPIRATION = 0.045;
const LONG_FINAL = 0.025;
/** A final with no initial takes up some of the initial's time. */
const NO_INITIAL = 0.045;
const ERHUA_ENDING = 0.075;
const BEFORE_ERHUA = 0.7;
/** Factors on the final, by tone. */
const BY_TONE = [1, 1, 1.05, 0.98, 0.97, 0.65];

/** dB. */
const LEVELS: Readonly<Record<Manner, number>> = {
  pause: -70,
  vowel: -20,
  stop: -37,
  affricate: -34,
  fricative: -33,
  nasal: -27,
  liquid: -26,
  glide: -24,
};
const WEAK_LEVEL = -3;

/** The ends of phrases and prosodic words are drawn out, and their middles and function words hurried. */
function stretchOf({ inPhrase, inProsodicWord, word }: SyllableContext): number {
  if (inPhrase.after === 0) return word.breakAfter >= 3 ? 1.4 : 1.25;
  const place = inProsodicWord.after === 0 ? 1.04 : inProsodicWord.before === 0 ? 1 : 0.88;
  return place * (word.isFunctionWord ? 0.92 : 1);
}

export function durationOf({ phone, part, inSyllable, previous, syllable }: PhoneContext): number {
  if (!syllable) return DURATIONS.pause;
  const tone = syllable.syllable.tone ?? 0;
  if (part === 'onset') {
    const place = tone === 5 ? 0.75 : syllable.inProsodicWord.before === 0 ? 1.05 : 0.92;
    return place * (DURATIONS[phone.manner] + (phone.aspirated ? ASPIRATION : 0));
  }
  if (part === 'coda') return ERHUA_ENDING * stretchOf(syllable);
  const hasLongInitial = previous.aspirated || previous.manner === 'fricative';
  const initial = inSyllable.before === 0 ? NO_INITIAL : hasLongInitial ? -0.01 : 0;
  const own = DURATIONS.vowel + (phone.long ? LONG_FINAL : 0) + initial;
  return own * BY_TONE[tone] * stretchOf(syllable) * (inSyllable.after > 0 ? BEFORE_ERHUA : 1);
}

export function levelOf({ phone, syllable }: PhoneContext): number {
  return LEVELS[phone.manner] + (syllable?.syllable.tone === 5 ? WEAK_LEVEL : 0);
}
