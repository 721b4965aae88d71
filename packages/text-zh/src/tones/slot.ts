import type { Pinyin } from '../pinyin/syllable.js';

/** A syllable while its tone is being settled. */
export interface Slot {
  /** The simplified character, or nothing for a syllable that was not written as one. */
  readonly character: string;
  /** As the dictionary gives it. */
  readonly citation: Pinyin;
  /** Markup, or a letter's name, gave the syllable exactly as it is to be said. */
  readonly fixed: boolean;
  /** Its word makes it neutral in speech. */
  readonly isWeak?: boolean;
  tone: number;
  /** This is the 儿 of erhua, which the syllable before it takes in. */
  absorbed?: boolean;
}

export interface ToneWord {
  /** Simplified. */
  readonly text: string;
  readonly tag: string;
  readonly tokenKind: string;
  readonly slots: readonly Slot[];
  /** Punctuation or a requested pause follows. Nothing carries across it. */
  readonly endsClause: boolean;
}

/** A slot with its word and its neighbours in the clause. */
export interface Place {
  readonly slot: Slot;
  readonly word: ToneWord;
  readonly index: number;
  readonly previous?: Slot;
  readonly next?: Slot;
  /** The clause's characters on either side, three at most. */
  readonly before: string;
  readonly after: string;
  readonly previousWord?: ToneWord;
  readonly nextWord?: ToneWord;
}

export function placesOf(clause: readonly ToneWord[]): Place[] {
  const slots = clause.flatMap((word) => word.slots);
  const text = (start: number, end: number): string =>
    slots
      .slice(Math.max(0, start), end)
      .map(({ character }) => character || '?')
      .join('');
  let at = -1;
  return clause.flatMap((word, position) =>
    word.slots.map((slot, index) => {
      at++;
      const neighbours = { previous: slots[at - 1], next: slots[at + 1] };
      const words = { previousWord: clause[position - 1], nextWord: clause[position + 1] };
      return { slot, word, index, before: text(at - 3, at), after: text(at + 1, at + 4), ...neighbours, ...words };
    }),
  );
}
