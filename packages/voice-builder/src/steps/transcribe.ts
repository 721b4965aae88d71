// Turns transcripts into phones. This stays on the main thread, because a front end is code and cannot be sent.
import { setImmediate } from 'node:timers/promises';
import type { Recording } from '@halfphone/corpus';
import { HalfphoneError } from '@halfphone/io';
import { type FrontEnd, type Utterance, wordsOf } from '@halfphone/utterance';
import { isPinned } from '../work/code-version.js';
import { type Key, keyOf } from '../work/store.js';
import type { Workshop } from '../work/workshop.js';

export interface GuessedWord {
  readonly word: string;
  /** In the language's usual notation. */
  readonly phones: string;
  readonly ids: readonly string[];
}

export interface Transcribed {
  readonly transcript: Key<Utterance<'phones'>>;
  readonly guesses: readonly Omit<GuessedWord, 'ids'>[];
  /** What the front end could not read. */
  readonly remarks: readonly string[];
}

export function phonesOf(frontEnd: FrontEnd, text: string): Utterance<'phones'> {
  return frontEnd.pronounce(frontEnd.analyze(text, { markup: 'text' }));
}

function guessesIn(utterance: Utterance<'phones'>, frontEnd: FrontEnd): Transcribed['guesses'] {
  return utterance.sentences.flatMap((sentence) =>
    sentence.tokens.flatMap((token) =>
      token.words
        .filter(({ source }) => source === 'guessed')
        .map((word) => {
          const alone = { ...utterance, sentences: [{ ...sentence, tokens: [{ ...token, words: [word] }] }] };
          return { word: word.text, phones: frontEnd.formatPhones(alone) };
        }),
    ),
  );
}

export async function transcribe({ store }: Workshop, { text }: Recording, frontEnd: FrontEnd): Promise<Transcribed> {
  // Lets the pool hand out its next jobs.
  await setImmediate();
  const utterance = phonesOf(frontEnd, text);
  if (!utterance.sentences.flatMap(wordsOf).some(({ syllables }) => syllables.length > 0)) {
    throw new HalfphoneError(
      'invalid-input',
      `Its transcript, "${text.slice(0, 60)}", has no words in ${frontEnd.language}. Write down what is said.`,
    );
  }
  const transcript = keyOf<Utterance<'phones'>>(
    'transcript',
    isPinned('align') ? [frontEnd.language, text] : utterance,
  );
  await store.remember(transcript, () => utterance);
  return {
    transcript,
    guesses: guessesIn(utterance, frontEnd),
    remarks: utterance.notices.map(({ message }) => message),
  };
}

/** The most frequent first. */
export function guessedWordsOf(takes: readonly (Transcribed & { readonly id: string })[]): GuessedWord[] {
  const words = new Map<string, GuessedWord & { ids: string[] }>();
  for (const { id, guesses } of takes) {
    for (const guess of guesses) {
      const entry = words.get(guess.word.toLowerCase()) ?? { ...guess, ids: [] };
      if (entry.ids.at(-1) !== id) entry.ids.push(id);
      words.set(guess.word.toLowerCase(), entry);
    }
  }
  return [...words.values()].sort((a, b) => b.ids.length - a.ids.length);
}
