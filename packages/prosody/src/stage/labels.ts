// Breaks and accents. What is already set stands; then come markup and punctuation, and only then the models.
import type { BreakLevel } from '@halfphone/utterance';
import type { Parts, Words } from '../parts.js';
import { markAfter, NO_MARK } from '../punctuation.js';
import { checked } from './checks.js';

export type TextParts = Pick<Parts, 'phrasing' | 'prosodicWords' | 'accents'>;

function accentAskedFor({ accent, controls }: Words[number]): boolean | undefined {
  return accent ?? (controls?.emphasis && (controls.emphasis === 'moderate' || controls.emphasis === 'strong'));
}

/** The words with `accent` and `break`. A predicted break is 2 until it is given a pause. */
export function labelWords(words: Words, parts: TextParts): Words {
  const [phrases, prosodicWords, accents] = (['phrasing', 'prosodicWords', 'accents'] as const).map((task) =>
    checked(task, parts[task](words), words.length),
  );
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
