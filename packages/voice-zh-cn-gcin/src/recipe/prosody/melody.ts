// F0 by rule. Each syllable has its tone's shape as a target, which the voice approaches from wherever the last
// syllable left it (Xu and Wang 2001). Heights run from 0, the bottom of the speaker's range, to 1, its top.
import type { PhoneContext, PitchPoint, SyllableContext } from '@halfphone/utterance';

/** In Hz: just inside the third and first tones of the recordings, so that PSOLA has little to move. */
const BOTTOM = 190;
const TOP = 385;
/** Seconds in which the distance to the target falls to a third. */
const LAG = 0.035;
const POINTS = [0.1, 0.3, 0.5, 0.7, 0.9];

/** Heights at even steps through the final. Inside a phrase the third tone stays low and the fourth falls halfway. */
const INSIDE = [[], [0.92, 0.92], [0.42, 0.38, 0.58, 0.85], [0.3, 0.08, 0, 0.02], [1, 0.95, 0.65, 0.35]];
const AT_END = [[], [0.9, 0.9], [0.4, 0.33, 0.52, 0.88], [0.3, 0.03, -0.05, 0.15], [1, 0.85, 0.42, 0.05]];
/** The neutral tone has no target of its own: it is high after the third tone and low after the fourth. */
const NEUTRAL_AFTER = [
  [0.5, 0.35],
  [0.65, 0.3],
  [0.75, 0.38],
  [0.35, 0.6],
  [0.25, 0.1],
  [0.3, 0.15],
];

/** The top of the range sinks through each phrase, and each phrase starts a little lower than the last. */
const FALL_IN_PHRASE = 0.2;
const FALL_BY_PHRASE = 0.04;
const FALL_IN_WORD = 0.03;
const FUNCTION_WORD_TOP = 0.93;

function shapeOf({ syllable, previous, inPhrase }: SyllableContext): readonly number[] {
  const tone = syllable.tone ?? 5;
  if (tone === 5) return NEUTRAL_AFTER[inPhrase.before === 0 ? 0 : (previous?.tone ?? 0)];
  return (inPhrase.after === 0 ? AT_END : INSIDE)[tone];
}

function topOf({ inPhrase, inProsodicWord, word }: SyllableContext): number {
  // A short phrase has no time to sink far.
  const progress = inPhrase.before / Math.max(6, inPhrase.before + inPhrase.after);
  const sunk = FALL_IN_PHRASE * progress + FALL_BY_PHRASE * Math.min(2, word.phraseInSentence.before);
  return (1 - sunk - FALL_IN_WORD * Math.min(2, inProsodicWord.before)) * (word.isFunctionWord ? FUNCTION_WORD_TOP : 1);
}

function along(shape: readonly number[], share: number): number {
  const place = Math.max(0, Math.min(0.999, share)) * (shape.length - 1);
  const step = Math.floor(place);
  return shape[step] + (place - step) * (shape[step + 1] - shape[step]);
}

/** The F0 points of each phone. */
export function melodyOf(phones: readonly PhoneContext[], durations: readonly number[]): PitchPoint[][] {
  const points: PitchPoint[][] = phones.map(() => []);
  let height: number | undefined;
  phones.forEach(({ syllable, inSyllable, part }, first) => {
    if (!syllable) height = undefined;
    if (!syllable || inSyllable.before > 0) return;
    const own = durations.slice(first, first + 1 + inSyllable.after);
    const onset = part === 'onset' ? own[0] : 0;
    const length = own.reduce((sum, duration) => sum + duration, 0);
    const target = (time: number): number =>
      topOf(syllable) * along(shapeOf(syllable), (time - onset) / (length - onset));
    const distance = (height ?? target(0)) - target(0);
    const heightAt = (time: number): number => target(time) + distance * Math.exp(-time / LAG);
    let start = 0;
    own.forEach((duration, index) => {
      const hertz = (time: number): number => BOTTOM * (TOP / BOTTOM) ** heightAt(start + time * duration);
      if (phones[first + index].phone.voiced)
        points[first + index] = POINTS.map((time) => ({ time, value: hertz(time) }));
      start += duration;
    });
    height = heightAt(length);
  });
  return points;
}
