// Breaks and accents. What is already set stands; then come markup and punctuation, and only then the models.
import type { BreakLevel } from '@halfphone/utterance';
import type { Parts, Words } from '../parts.js';
import { contentWords } from '../phrasing/accents.js';
import { markAfter, NO_MARK } from '../punctuation.js';
import { checked } from './checks.js';

export type TextParts = Pick<Parts, 'phrasing' | 'prosodicWords' | 'accents'>;

/** In syllables. Past this a phrase ends before the next function word, and at half as much again it ends anyway. */
const LONGEST_PHRASE = 20;
const LEAST_WORDS_LEFT = 3;

/** Adds breaks where a model sees none for longer than anyone could speak. */
function withBreaths(words: Words, phrases: readonly boolean[]): boolean[] {
  const isContent = contentWords(words);
  let syllables = 0;
  return words.map((word, at) => {
    syllables += word.syllables.length;
    const limit = isContent[at] && !isContent[at + 1] ? LONGEST_PHRASE : 1.5 * LONGEST_PHRASE;
    const isDue = syllables >= limit && word.break === undefined && words.length - at > LEAST_WORDS_LEFT;
    if (isDue || markAfter(word) !== NO_MARK || (word.break ?? (phrases[at] ? 2 : 1)) >= 2) syllables = 0;
    return isDue || phrases[at];
  });
}

function accentAskedFor({ accent, controls }: Words[number]): boolean | undefined {
  return accent ?? (controls?.emphasis && (controls.emphasis === 'moderate' || controls.emphasis === 'strong'));
}

/** The words with `accent` and `break`. A predicted break is 2 until it is given a pause. */
export function labelWords(words: Words, parts: TextParts): Words {
  const [predicted, prosodicWords, accents] = (['phrasing', 'prosodicWords', 'accents'] as const).map((task) =>
    checked(task, parts[task](words), words.length),
  );
  const phrases = withBreaths(words, predicted);
  const breakAt = (word: Words[number], at: number): BreakLevel => {
    if (at === words.length - 1) return 4;
    if (word.break !== undefined) return word.break;
    if (markAfter(word) !== NO_MARK || (phrases[at] && word.requestedPause !== 0)) return 2;
    return prosodicWords[at] ? 1 : 0;
  };
  const labelled = words.map((word, at) => ({
    ...word,
    break: breakAt(word, at),
    accent: accentAskedFor(word) ?? Boolean(accents[at]),
  }));
  // A phrase needs a nucleus: without any accent, its last word that is free to take one does.
  for (let at = 0, free = -1, accented = false; at < words.length; at++) {
    accented ||= labelled[at].accent;
    if (accentAskedFor(words[at]) === undefined) free = at;
    if (labelled[at].break < 2) continue;
    if (!accented && free >= 0) labelled[free].accent = true;
    [free, accented] = [-1, false];
  }
  return labelled;
}
