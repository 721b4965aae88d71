// The schema again, as data: ranges, the stage at which each field appears, and ECESS's names for the XML form.
import { UTTERANCE_LIMITS } from '../limits.js';
import { MANNERS, type PhoneInfo, type PhoneSet, PLACES, type VowelQuality } from '../phone-set.js';
import {
  type Audio,
  type Cycles,
  type Notice,
  type Phone,
  type PitchPoint,
  type RealisedPhone,
  SENTENCE_TYPES,
  type SentenceBase,
  type SpokenWord,
  STAGES,
  type StageName,
  type Token,
  type UnitChoice,
  UTTERANCE_VERSION,
  type Utterance,
} from '../schema.js';
import { type Controls, type PhrasePlace, type Syllable, WORD_CLASSES } from '../schema-text.js';
import { cyclesRule, phoneSetRule, pitchRule, sentenceRule, spanRule, wordRule } from './rules.js';
import {
  type AnyShape,
  choice,
  during,
  flag,
  integer,
  list,
  named,
  nameOr,
  number,
  numbers,
  optional,
  pair,
  record,
  type Shape,
  text,
} from './shape.js';

type Word = SpokenWord<RealisedPhone>;
type FullSentence = SentenceBase<'audio'> & { readonly cycles: Cycles; readonly audio: Audio };
type FullUtterance = Omit<Utterance<'audio'>, 'stage' | 'sentences'> & {
  readonly stage: StageName;
  readonly sentences: readonly FullSentence[];
};
type Item<List> = NonNullable<List> extends readonly (infer T)[] ? T : never;

export function utteranceShape(): AnyShape {
  const count = integer(0, Number.MAX_SAFE_INTEGER);
  const span = { start: count, end: count };
  const seconds = number(0, UTTERANCE_LIMITS.sentenceSeconds);
  const fraction = number(0, 1);
  const factor = number(0.01, 100);
  const sampleRate = integer(1000, UTTERANCE_LIMITS.sampleRate);
  const samples = numbers<Float32Array>(Float32Array, { min: -1e6, max: 1e6 });
  const places = numbers<Int32Array>(Int32Array, { min: -(2 ** 31), max: 2 ** 31 - 1, integer: true });

  const quality = record<VowelQuality>({ height: fraction, backness: fraction, rounded: flag });
  const phoneInfo = record<PhoneInfo>({
    symbol: text,
    sampa: text,
    ipa: text,
    manner: choice(...MANNERS),
    place: choice(...PLACES),
    voiced: flag,
    aspirated: optional(flag),
    quality: optional(record<NonNullable<PhoneInfo['quality']>>({ start: quality, end: quality })),
    long: optional(flag),
  });

  const half = record<UnitChoice>({
    primary: count,
    secondary: list(count, 0, 1000),
    envelope: optional(list(number(-1e6, 1e6), 0, 1000)),
  });
  const phone = record<RealisedPhone>(
    {
      symbol: named('phoneme', text),
      duration: during('prosody', seconds),
      energy: during('prosody', number(-400, 100)),
      f0: during(
        'prosody',
        named('frequency', list(named('pair', record<PitchPoint>({ time: fraction, value: number(1, 20_000) })))),
      ),
      halves: during('units', pair(named('unit', half))),
      realised: during('cycles', record<RealisedPhone['realised']>({ start: seconds, end: seconds }, spanRule)),
    },
    pitchRule,
  );
  const syllables = <P>(item: Shape<P>): Shape<readonly Syllable<P>[]> =>
    list(
      named(
        'syllable',
        record<Syllable<P>>({
          stress: choice(0, 1, 2),
          tone: optional(integer(1, 16)),
          text: optional(text),
          phones: list(named('PHON', item), 1),
        }),
      ),
    );
  const variant = record<Item<Word['variants']>>({
    name: text,
    syllables: syllables(record<Phone>({ symbol: named('phoneme', text) })),
  });

  const place = record<PhrasePlace>({ type: text, wordsBefore: count, wordsAfter: count });
  const controls = record<Controls>({
    rate: optional(factor),
    pitch: optional(factor),
    range: optional(number(0, 100)),
    volume: optional(number(-400, 100)),
    emphasis: optional(choice('reduced', 'none', 'moderate', 'strong')),
    voice: optional(text),
  });
  const word = record<Word>(
    {
      text: named('word', text),
      ...span,
      wordClass: choice(...WORD_CLASSES),
      tag: optional(text),
      punctuation: optional(text),
      language: named('xml:lang', optional(text)),
      reading: optional(
        record<NonNullable<Word['reading']>>({
          alphabet: choice('letters', 'ipa', 'sampa', 'arpabet', 'pinyin'),
          value: text,
        }),
      ),
      syntax: optional(record<NonNullable<Word['syntax']>>({ parent: place, grandparent: place })),
      controls: optional(controls),
      requestedPause: optional(seconds),
      source: during(
        'phones',
        choice('markup', 'user-lexicon', 'dictionary', 'morphology', 'classifier', 'letters', 'guessed'),
      ),
      variants: during('phones', optional(list(named('variant', variant)))),
      variant: during('phones', optional(count)),
      break: during('phones', optional(choice(0, 1, 2, 3, 4))),
      accent: during('phones', optional(flag)),
      syllables: during('phones', syllables(phone)),
      pause: during('phones', optional(phone)),
    },
    wordRule,
  );
  const token = record<Token<'audio'>>(
    { text: named('token', text), ...span, kind: text, words: list(named('WORD', word)) },
    spanRule,
  );

  const cycles = record<Cycles>(
    {
      sampleRate,
      length: count,
      marks: places,
      leads: places,
      voiced: numbers<Uint8Array>(Uint8Array, { min: 0, max: 1, integer: true }),
      offsets: places,
      samples,
    },
    cyclesRule,
  );
  const sentence = record<FullSentence>(
    {
      type: choice(...SENTENCE_TYPES),
      ...span,
      endsParagraph: optional(flag),
      requestedPause: optional(seconds),
      marks: optional(list(named('mark', record<Item<FullSentence['marks']>>({ name: text, word: count })))),
      pause: during('phones', optional(phone)),
      tokens: list(named('TOKEN', token)),
      cycles: during('cycles', cycles, 'cycles'),
      audio: during('audio', record<Audio>({ sampleRate, samples })),
    },
    sentenceRule,
  );
  const notice = record<Notice>({ code: text, message: text, start: optional(count), end: optional(count) });

  return record<FullUtterance>({
    version: choice(UTTERANCE_VERSION),
    stage: choice(...STAGES),
    language: named('xml:lang', text),
    phoneSet: nameOr(record<PhoneSet>({ name: text, phones: list(named('phone', phoneInfo), 1, 255) }, phoneSetRule)),
    text,
    inventory: during('units', optional(text)),
    sentences: list(named('s', sentence)),
    notices: list(named('notice', notice)),
  });
}
