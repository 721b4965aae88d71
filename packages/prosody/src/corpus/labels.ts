// Words with the labels that the text models learn: given ones, or what a recording's pauses show.
import { HalfphoneError } from '@halfphone/io';
import { type TargetPhone, type Utterance, wordsOf } from '@halfphone/utterance';
import type { Words } from '../parts.js';

/** A shorter silence is a stop's closure or a glottal onset. */
export const SHORTEST_PAUSE = 0.06;

export function sentencesOf(utterances: readonly Utterance<'phones' | 'prosody'>[]): Words[] {
  const sentences = utterances.flatMap((utterance) =>
    utterance.sentences.map((sentence) => wordsOf<'phones' | 'prosody'>(sentence)),
  );
  const spoken = sentences.filter((words) => words.length > 0);
  if (spoken.length === 0)
    throw new HalfphoneError('invalid-input', 'There are no words to learn from. Give some sentences.');
  return spoken;
}

export function silenceAfter({ pause }: Words[number]): number {
  return (pause as TargetPhone | undefined)?.duration ?? 0;
}

/** For each word, whether a phrase ends after it: at a pause, or at a `break` of at least `level`. */
export function breakLabels(words: Words, level = 2): boolean[] {
  return words.map(
    (word, at) => at === words.length - 1 || (word.break ?? 0) >= level || silenceAfter(word) >= SHORTEST_PAUSE,
  );
}
