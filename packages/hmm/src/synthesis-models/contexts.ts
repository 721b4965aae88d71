// A phone's full context as a row of small numbers, which the trees' questions are about. Stored models name an
// attribute by its position, so add new ones at the end.
import {
  type PhoneContext,
  type PhoneInfo,
  type PhoneSet,
  phoneIndex,
  SENTENCE_TYPES,
  WORD_CLASSES,
  type WordContext,
} from '@halfphone/utterance';

/** The value of an attribute that does not apply, such as a pause's stress or an unparsed word's phrase. */
export const UNKNOWN = 255;

interface Place {
  readonly here: PhoneContext;
  readonly previousWord?: WordContext;
  readonly word?: WordContext;
  readonly nextWord?: WordContext;
}

export type Attribute =
  | {
      /** Asked by articulation, at these ends of the phone. */
      readonly kind: 'phone';
      readonly edges: readonly ('start' | 'end')[];
      read(place: Place): PhoneInfo;
    }
  | {
      /** Asked "is it this?" and "is it at most this?". */
      readonly kind: 'category' | 'count';
      /** Larger values count as this one. */
      readonly most: number;
      read(place: Place): number | undefined;
    };

type Read = (place: Place) => number | undefined;
type Level = 'parent' | 'grandparent';

const PARTS: readonly PhoneContext['part'][] = ['onset', 'nucleus', 'coda', 'pause'];
const PHRASE_TYPES: readonly string[] = ['NP', 'VP', 'PP', 'ADJP', 'ADVP', 'S', 'ROOT'];
/** Tenths of a phrase. */
const RELATIVE_STEPS = 10;

function phone(read: (place: Place) => PhoneInfo, ...edges: ('start' | 'end')[]): Attribute {
  return { kind: 'phone', edges, read };
}

function category(most: number, read: Read): Attribute {
  return { kind: 'category', most, read };
}

function count(most: number, read: Read): Attribute {
  return { kind: 'count', most, read };
}

/** Whatever is not among the names is one more category. */
function named(names: readonly string[], read: (place: Place) => string | undefined): Attribute {
  return category(names.length, (place) => {
    const name = read(place);
    return name === undefined ? undefined : names.indexOf(name) + 1;
  });
}

function flag(read: (place: Place) => boolean | undefined): Attribute {
  return count(1, (place) => {
    const value = read(place);
    return value === undefined ? undefined : Number(value);
  });
}

/** SHRC 3.1.2: the phrase's type for three words, and this word's absolute and relative place in it. */
function syntaxAt(level: Level): Attribute[] {
  return [
    named(PHRASE_TYPES, ({ previousWord }) => previousWord?.word.syntax?.[level].type),
    named(PHRASE_TYPES, ({ word }) => word?.word.syntax?.[level].type),
    named(PHRASE_TYPES, ({ nextWord }) => nextWord?.word.syntax?.[level].type),
    count(8, ({ word }) => word?.word.syntax?.[level].wordsBefore),
    count(8, ({ word }) => word?.word.syntax?.[level].wordsAfter),
    count(RELATIVE_STEPS, ({ word }) => {
      const phrase = word?.word.syntax?.[level];
      const others = phrase ? Math.max(1, phrase.wordsBefore + phrase.wordsAfter) : 1;
      return phrase && Math.round((RELATIVE_STEPS * phrase.wordsBefore) / others);
    }),
  ];
}

let attributes: readonly Attribute[] | undefined;

/** The first is the phone itself. */
export function contextAttributes(): readonly Attribute[] {
  attributes ??= [
    phone(({ here }) => here.phone, 'start', 'end'),
    phone(({ here }) => here.previous, 'end'),
    phone(({ here }) => here.next, 'start'),
    phone(({ here }) => here.beforePrevious, 'end'),
    phone(({ here }) => here.afterNext, 'start'),
    named(PARTS, ({ here }) => here.part),
    count(3, ({ here }) => here.inSyllable.before),
    count(3, ({ here }) => here.inSyllable.after),
    count(4, ({ here }) => here.inWord.before),
    count(4, ({ here }) => here.inWord.after),
    category(2, ({ here }) => here.syllable?.previous?.stress),
    category(2, ({ here }) => here.syllable?.syllable.stress),
    category(2, ({ here }) => here.syllable?.next?.stress),
    category(9, ({ here }) => here.syllable?.previous?.tone),
    category(9, ({ here }) => here.syllable?.syllable.tone),
    category(9, ({ here }) => here.syllable?.next?.tone),
    flag(({ here }) => here.syllable?.accent),
    count(3, ({ here }) => here.syllable?.inWord.before),
    count(3, ({ here }) => here.syllable?.inWord.after),
    count(3, ({ here }) => here.syllable?.inProsodicWord.before),
    count(3, ({ here }) => here.syllable?.inProsodicWord.after),
    count(12, ({ here }) => here.syllable?.inPhrase.before),
    count(12, ({ here }) => here.syllable?.inPhrase.after),
    count(16, ({ here }) => here.syllable?.inSentence.before),
    count(16, ({ here }) => here.syllable?.inSentence.after),
    named(WORD_CLASSES, ({ previousWord }) => previousWord?.word.wordClass),
    named(WORD_CLASSES, ({ word }) => word?.word.wordClass),
    named(WORD_CLASSES, ({ nextWord }) => nextWord?.word.wordClass),
    flag(({ word }) => word?.isFunctionWord),
    flag(({ previousWord }) => previousWord?.accent),
    flag(({ word }) => word?.accent),
    flag(({ nextWord }) => nextWord?.accent),
    count(4, ({ previousWord }) => previousWord?.breakAfter ?? 4),
    count(4, ({ word }) => word?.breakAfter),
    count(6, ({ word }) => word?.inPhrase.before),
    count(6, ({ word }) => word?.inPhrase.after),
    count(2, ({ word }) => word?.phraseInSentence.before),
    count(2, ({ word }) => word?.phraseInSentence.after),
    named(SENTENCE_TYPES, ({ word }) => word?.sentenceType),
    ...syntaxAt('parent'),
    ...syntaxAt('grandparent'),
  ];
  return attributes;
}

/** One row for each of a sentence's `phoneContexts`. */
export function describeContexts(contexts: readonly PhoneContext[], phoneSet: PhoneSet): Uint8Array[] {
  const all = contextAttributes();
  const words = [...new Set(contexts.flatMap(({ syllable }) => syllable?.word ?? []))];
  let last = -1;
  return contexts.map((here) => {
    const word = here.syllable?.word;
    if (word && word !== words[last]) last++;
    const place = { here, word, previousWord: words[word ? last - 1 : last], nextWord: words[last + 1] };
    const row = new Uint8Array(all.length);
    all.forEach((attribute, index) => {
      if (attribute.kind === 'phone') row[index] = phoneIndex(phoneSet, attribute.read(place).symbol);
      else {
        const value = attribute.read(place);
        row[index] = value === undefined ? UNKNOWN : Math.min(value, attribute.most);
      }
    });
    return row;
  });
}
