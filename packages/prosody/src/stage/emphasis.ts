// What emphasis does to a word, by rule, since few corpora have enough of it to learn from.
import type { Controls, SyllableContext } from '@halfphone/utterance';

interface Emphasis {
  /** A factor on duration. */
  readonly length: number;
  /** dB to add. */
  readonly level: number;
  /** How far to lift the accent's peak, in steps of the speaker's range. */
  readonly peak: number;
  /** A factor on the word's pitch movements. */
  readonly range: number;
}

const PLAIN: Emphasis = { length: 1, level: 0, peak: 0, range: 1 };

const EFFECTS: Readonly<Record<NonNullable<Controls['emphasis']>, Emphasis>> = {
  reduced: { length: 0.88, level: -3, peak: 0, range: 0.5 },
  none: PLAIN,
  moderate: { length: 1.18, level: 2.5, peak: 1.3, range: 1.15 },
  strong: { length: 1.35, level: 4, peak: 2.2, range: 1.3 },
};

/** The word's stressed syllable, or its first if it has none, carries the emphasis. */
function carriesEmphasis({ syllable, word, inWord }: SyllableContext): boolean {
  return syllable.stress === 1 || (inWord.before === 0 && word.word.syllables.every(({ stress }) => stress !== 1));
}

export function emphasisOf(context: SyllableContext | undefined): Emphasis {
  const level = context?.word.word.controls?.emphasis;
  if (!context || !level) return PLAIN;
  const full = EFFECTS[level];
  return carriesEmphasis(context)
    ? full
    : { length: Math.sqrt(full.length), level: full.level / 2, peak: 0, range: full.range };
}
