// Reading a sentence as flat lists, and writing results back into its tree without changing the original.
import type { Phone, PhoneAt, PhoneStage, SentenceBase, SpokenWord, StageName, Word } from './schema.js';
import type { Syllable } from './schema-text.js';

export function wordsOf<S extends StageName>(sentence: SentenceBase<S>): Word<S>[] {
  // Every stage asks for this several times, and flatMap is many times slower.
  const words: Word<S>[] = [];
  for (const token of sentence.tokens) for (const word of token.words) words.push(word);
  return words;
}

/** A phone or pause with its place in the sentence. */
export interface Segment<P extends Phone> {
  readonly phone: P;
  /** A pause belongs to the word before it; the opening pause has none. */
  readonly word?: SpokenWord<P>;
  /** Counted over the sentence; -1 for the opening pause. */
  readonly wordIndex: number;
  /** Absent for a pause. */
  readonly syllable?: Syllable<P>;
}

/** Every phone and pause of a sentence, in spoken order. */
export function segmentsOf<S extends PhoneStage>(sentence: SentenceBase<S>): Segment<PhoneAt<S>>[] {
  const segments: Segment<PhoneAt<S>>[] = sentence.pause ? [{ phone: sentence.pause, wordIndex: -1 }] : [];
  (wordsOf(sentence) as SpokenWord<PhoneAt<S>>[]).forEach((word, wordIndex) => {
    for (const syllable of word.syllables) {
      for (const phone of syllable.phones) segments.push({ phone, word, wordIndex, syllable });
    }
    if (word.pause) segments.push({ phone: word.pause, word, wordIndex });
  });
  return segments;
}

/** A copy of the sentence with each word replaced. The opening pause is left out: it belongs to the old stage. */
export function mapWords<In extends StageName, Out extends StageName>(
  sentence: SentenceBase<In>,
  change: (word: Word<In>, index: number) => Word<Out>,
): SentenceBase<Out> {
  let index = 0;
  const { pause: _pause, ...rest } = sentence;
  return {
    ...rest,
    tokens: sentence.tokens.map((token) => ({ ...token, words: token.words.map((word) => change(word, index++)) })),
  };
}

/** A copy of the sentence with each phone and pause replaced. `index` counts as `segmentsOf` does. */
export function mapPhones<In extends PhoneStage, Out extends PhoneStage>(
  sentence: SentenceBase<In>,
  change: (phone: PhoneAt<In>, index: number) => PhoneAt<Out>,
): SentenceBase<Out> {
  let index = 0;
  const next = (phone: PhoneAt<In>): PhoneAt<Out> => change(phone, index++);
  const opening = sentence.pause && { pause: next(sentence.pause) };
  const mapped = mapWords<In, Out>(sentence, (anyWord) => {
    const { pause, ...word } = anyWord as SpokenWord<PhoneAt<In>>;
    const syllables = word.syllables.map((syllable) => ({ ...syllable, phones: syllable.phones.map(next) }));
    const changed: SpokenWord<Phone> = pause ? { ...word, syllables, pause: next(pause) } : { ...word, syllables };
    return changed as Word<Out>;
  });
  return { ...mapped, ...opening };
}
