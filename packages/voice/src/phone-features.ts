// What selection compares between a target and a unit, as small whole numbers. One function describes both.
import { type PhoneContext, type PhoneSet, phoneIndex, SENTENCE_TYPES } from '@halfphone/utterance';

export interface PhoneFeatures {
  /** This and the next four are positions in the phone set. */
  readonly phone: number;
  readonly previous: number;
  readonly next: number;
  readonly beforePrevious: number;
  readonly afterNext: number;
  /** Of the phone's syllable. */
  readonly stress: number;
  /** 0 where the language has none. */
  readonly tone: number;
  /** 1 in an accented syllable. */
  readonly accent: number;
  /** Phones to the nearest accented vowel: 8 at that vowel, less before it, more after it, from 0 to 16. */
  readonly fromAccent: number;
  /** 0 onset, 1 nucleus, 2 coda, 3 pause. */
  readonly part: number;
  /** 1 if the phone starts its word, plus 2 if it ends it. */
  readonly wordEdges: number;
  /** Syllables to the end of the phrase, at most 255. */
  readonly untilBreak: number;
  /** From 0 at the sentence's first phone to 255 at its last. */
  readonly inSentence: number;
  /** A position in `SENTENCE_TYPES`. */
  readonly sentenceType: number;
  /** A 16-bit hash of the word; 0 for a pause. */
  readonly word: number;
}

export type PhoneColumns = { readonly [Name in keyof PhoneFeatures]: Name extends 'word' ? Uint16Array : Uint8Array };

const PARTS: readonly PhoneContext['part'][] = ['onset', 'nucleus', 'coda', 'pause'];
const ACCENT_REACH = 8;

function hashWord(text: string): number {
  let hash = 0x811c9dc5;
  for (const character of text.toLowerCase()) hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x01000193);
  return 1 + ((hash >>> 0) % 0xffff);
}

function fromAccent(contexts: readonly PhoneContext[], index: number): number {
  const isAccented = (context?: PhoneContext): boolean =>
    context?.part === 'nucleus' && context.syllable?.accent === true;
  for (let distance = 0; distance < ACCENT_REACH; distance++) {
    if (index >= distance && isAccented(contexts[index - distance])) return ACCENT_REACH + distance;
    if (isAccented(contexts[index + distance])) return ACCENT_REACH - distance;
  }
  return 2 * ACCENT_REACH;
}

export function phoneFeatures(contexts: readonly PhoneContext[], phoneSet: PhoneSet): PhoneFeatures[] {
  return contexts.map((context, index) => {
    const { syllable, inWord } = context;
    return {
      phone: phoneIndex(phoneSet, context.phone.symbol),
      previous: phoneIndex(phoneSet, context.previous.symbol),
      next: phoneIndex(phoneSet, context.next.symbol),
      beforePrevious: phoneIndex(phoneSet, context.beforePrevious.symbol),
      afterNext: phoneIndex(phoneSet, context.afterNext.symbol),
      stress: syllable?.syllable.stress ?? 0,
      tone: syllable?.syllable.tone ?? 0,
      accent: syllable?.accent ? 1 : 0,
      fromAccent: fromAccent(contexts, index),
      part: PARTS.indexOf(context.part),
      wordEdges: (inWord.before === 0 ? 1 : 0) + (inWord.after === 0 ? 2 : 0),
      untilBreak: Math.min(255, syllable?.inPhrase.after ?? 0),
      inSentence: Math.round((255 * index) / Math.max(1, contexts.length - 1)),
      sentenceType: SENTENCE_TYPES.indexOf(syllable?.word.sentenceType ?? 'statement'),
      word: syllable ? hashWord(syllable.word.word.text) : 0,
    };
  });
}
