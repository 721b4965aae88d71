// The parts of the utterance that text analysis fills in.

/** `start` up to but not including `end`, in the utterance's `text`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Universal Dependencies' word classes, so that models need not know a language's own tag set. */
export const WORD_CLASSES = [
  'X',
  'ADJ',
  'ADP',
  'ADV',
  'AUX',
  'CCONJ',
  'DET',
  'INTJ',
  'NOUN',
  'NUM',
  'PART',
  'PRON',
  'PROPN',
  'SCONJ',
  'SYM',
  'VERB',
] as const;
export type WordClass = (typeof WORD_CLASSES)[number];

/** What markup or a caller asks of a word. Prosody works these into its targets; later stages keep to them. */
export interface Controls {
  /** 2 is twice as fast. */
  readonly rate?: number;
  /** A factor on F0. */
  readonly pitch?: number;
  /** A factor on how far log F0 strays from its mean. */
  readonly range?: number;
  /** dB to add. */
  readonly volume?: number;
  readonly emphasis?: 'reduced' | 'none' | 'moderate' | 'strong';
  /** The name of the voice that should speak the word. */
  readonly voice?: string;
}

/** A phrase above a word in the parse, and the word's place in it (SHRC 3.1.2). */
export interface PhrasePlace {
  /** `NP`, `VP`, `PP`, `S` and so on. */
  readonly type: string;
  readonly wordsBefore: number;
  readonly wordsAfter: number;
}

export interface WordText extends Span {
  /** The word as it is spoken: `twelve`, not `12`. */
  readonly text: string;
  readonly wordClass: WordClass;
  /** The language's own finer tag, such as Penn's `VBD`. */
  readonly tag?: string;
  /** The punctuation between this word and the next. */
  readonly punctuation?: string;
  /** Set where it differs from the utterance's. */
  readonly language?: string;
  /** How to pronounce the word, where normalisation or markup decided that: as letters, or as these phones. */
  readonly reading?: { readonly alphabet: 'letters' | 'ipa' | 'sampa' | 'arpabet' | 'pinyin'; readonly value: string };
  readonly syntax?: { readonly parent: PhrasePlace; readonly grandparent: PhrasePlace };
  readonly controls?: Controls;
  /** Exactly this much silence after the word, whatever the rate. 0 forbids a pause. */
  readonly requestedPause?: number;
}

export interface Syllable<P> {
  /** 0 none, 1 primary, 2 secondary. */
  readonly stress: 0 | 1 | 2;
  /** In a tone language, the tone as spoken, from 1. */
  readonly tone?: number;
  /** The syllable in the language's own notation, where it has one, such as pinyin. */
  readonly text?: string;
  readonly phones: readonly P[];
}
