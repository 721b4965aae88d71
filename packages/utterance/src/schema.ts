// The one document that stages hand to each other. It is plain data, and its type says how far it has come.
// Times are in seconds, frequencies in Hz, levels in dB relative to full scale, offsets in UTF-16 code units.
import type { PhoneSet } from './phone-set.js';
import type { Span, Syllable, WordText } from './schema-text.js';

export const UTTERANCE_VERSION = 1;

export const STAGES = ['words', 'phones', 'prosody', 'units', 'cycles', 'audio'] as const;
export type StageName = (typeof STAGES)[number];
/** The stages at which words have syllables. */
export type PhoneStage = Exclude<StageName, 'words'>;
/** The stages at which phones have targets, and pauses exist. */
export type ProsodyStage = Exclude<PhoneStage, 'phones'>;

export interface Phone {
  /** A symbol of the utterance's phone set, without stress or tone. */
  readonly symbol: string;
}

export interface PitchPoint {
  /** From 0 at the phone's start to 1 at its end, so that editing a duration keeps the contour's shape. */
  readonly time: number;
  readonly value: number;
}

/** What is asked of a phone or, in an aligned recording, what the speaker did. */
export interface TargetPhone extends Phone {
  readonly duration: number;
  /** RMS level. */
  readonly energy: number;
  /** In order of time. Empty where no pitch is asked for, or none was measured. */
  readonly f0: readonly PitchPoint[];
}

/** The units chosen for half a phone, as indices into a voice's inventory. */
export interface UnitChoice {
  readonly primary: number;
  /** Best first. Fusion averages them with the primary unit. */
  readonly secondary: readonly number[];
  /** A model's idea of this half-phone's spectral envelope, in the inventory's form, for fusion to steer toward. */
  readonly envelope?: readonly number[];
}

export interface SelectedPhone extends TargetPhone {
  readonly halves: readonly [UnitChoice, UnitChoice];
}

export interface RealisedPhone extends SelectedPhone {
  /** Where the phone came out, from the start of its sentence. */
  readonly realised: { readonly start: number; readonly end: number };
}

export type PhoneAt<S extends StageName> = {
  words: never;
  phones: Phone;
  prosody: TargetPhone;
  units: SelectedPhone;
  cycles: RealisedPhone;
  audio: RealisedPhone;
}[S];

/** After a word: 0 inside a prosodic word, 1 its end, 2 a minor phrase's, 3 a major phrase's, 4 the sentence's. */
export type BreakLevel = 0 | 1 | 2 | 3 | 4;

export interface SpokenWord<P extends Phone> extends WordText {
  readonly syllables: readonly Syllable<P>[];
  /** Where the pronunciation came from. */
  readonly source: 'markup' | 'user-lexicon' | 'dictionary' | 'morphology' | 'classifier' | 'letters' | 'guessed';
  /** Every way to say the word here, the citation form first. Absent when there is only one. */
  readonly variants?: readonly { readonly name: string; readonly syllables: readonly Syllable<Phone>[] }[];
  /** Which of `variants` stands in `syllables`. */
  readonly variant?: number;
  /** Set by prosody, or earlier by a front end or an editor that knows better. */
  readonly break?: BreakLevel;
  /** Whether the word carries a pitch accent. Set as `break` is. */
  readonly accent?: boolean;
  /** The silence after the word. */
  readonly pause?: P;
}

export type Word<S extends StageName> = S extends 'words' ? WordText : SpokenWord<PhoneAt<S>>;

/** A stretch of the input and the words that it is read as. Punctuation is a token with no words. */
export interface Token<S extends StageName> extends Span {
  readonly text: string;
  /** The rule that read it: `word`, `punctuation`, `money`, `date` and so on. */
  readonly kind: string;
  readonly words: readonly Word<S>[];
}

/** Windowed pitch cycles, each with its place in the output. Adding them up gives the sentence's waveform. */
export interface Cycles {
  readonly sampleRate: number;
  /** The sentence's length in samples. */
  readonly length: number;
  /** For each cycle, the output sample on which its pitch mark lands, ascending. */
  readonly marks: Int32Array;
  /** For each cycle, how many of its samples come before its pitch mark. */
  readonly leads: Int32Array;
  /** For each cycle, 1 if it is voiced. */
  readonly voiced: Uint8Array;
  /** Cycle `i` is `samples[offsets[i]]` up to `samples[offsets[i + 1]]`. */
  readonly offsets: Int32Array;
  readonly samples: Float32Array;
}

/** Mono samples from -1 to 1. */
export interface Audio {
  readonly sampleRate: number;
  readonly samples: Float32Array;
}

export const SENTENCE_TYPES = ['statement', 'yes-no-question', 'wh-question', 'exclamation', 'unfinished'] as const;
export type SentenceType = (typeof SENTENCE_TYPES)[number];

export interface SentenceBase<S extends StageName> extends Span {
  readonly type: SentenceType;
  readonly tokens: readonly Token<S>[];
  /** True for the last sentence of a paragraph or a heading. */
  readonly endsParagraph?: boolean;
  /** Silence that markup asks for before the first word. A sentence may have this and no words. */
  readonly requestedPause?: number;
  /** Named places. `word` counts the sentence's words that come before the mark. */
  readonly marks?: readonly { readonly name: string; readonly word: number }[];
  /** The silence before the first word. */
  readonly pause?: PhoneAt<S>;
}

export type Sentence<S extends StageName> = SentenceBase<S> &
  {
    words: unknown;
    phones: unknown;
    prosody: unknown;
    units: unknown;
    cycles: { readonly cycles: Cycles };
    audio: { readonly audio: Audio };
  }[S];

/** Something that the user should know but that stopped nothing, such as a skipped character or a substituted phone. */
export interface Notice extends Partial<Span> {
  readonly code: string;
  readonly message: string;
}

export interface Utterance<S extends StageName> {
  readonly version: typeof UTTERANCE_VERSION;
  readonly stage: S;
  /** A BCP 47 tag. */
  readonly language: string;
  /** The name of a built-in phone set, or a phone set of the user's own. */
  readonly phoneSet: string | PhoneSet;
  /** The input as given, markup included. Offsets point into it. */
  readonly text: string;
  /** From `units` on: the id of the inventory that unit indices point into. */
  readonly inventory?: string;
  /** Stages treat each sentence on its own, so a streamed text sounds the same as a whole one. */
  readonly sentences: readonly Sentence<S>[];
  readonly notices: readonly Notice[];
}

/** An utterance at any stage. Test `stage` to narrow it. */
export type AnyUtterance = { [S in StageName]: Utterance<S> }[StageName];
