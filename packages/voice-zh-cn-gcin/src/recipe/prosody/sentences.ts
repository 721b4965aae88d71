// Nonsense sentences with the shapes of real ones: syllables, tones, word classes and lengths are drawn at random.
import type { Random } from '@halfphone/learn';
import {
  type BreakLevel,
  type FrontEnd,
  mapWords,
  PAUSE,
  SENTENCE_TYPES,
  type Utterance,
  type WordClass,
  wordsOf,
} from '@halfphone/utterance';

type Kind = readonly [tag: string, wordClass: WordClass, lengths: string];

/** Each is listed about as often as it occurs. A word's length is one of the digits given. */
const NOUN: Kind = ['n', 'NOUN', '1222222334'];
const VERB: Kind = ['v', 'VERB', '1122223'];
const PARTICLE: Kind = ['uj', 'PART', '1'];
const KINDS: readonly Kind[] = [
  ...[NOUN, NOUN, NOUN, NOUN, NOUN, VERB, VERB, VERB, VERB, PARTICLE, PARTICLE],
  ['nr', 'PROPN', '22334'],
  ['a', 'ADJ', '122'],
  ['d', 'ADV', '112'],
  ['r', 'PRON', '112'],
  ['p', 'ADP', '1112'],
  ['m', 'NUM', '1223'],
  ['c', 'CCONJ', '12'],
];
const TONES = '1111222223334444444';
const NEUTRAL_SHARE = 0.1;
const ERHUA_SHARE = 0.03;
const PUNCTUATION_SHARE = 0.12;
const MOST_WORDS = 18;
/** In syllables: a phrase without punctuation ends only when it is this long and this many more are to come. */
const LEAST_PHRASE = 5;
const LEAST_REST = 4;
const OPENS_PHRASE: readonly WordClass[] = ['VERB', 'ADV', 'ADP', 'CCONJ'];

function pick<T>(items: ArrayLike<T>, random: Random): T {
  return items[Math.floor(random() * items.length)];
}

function inventWord([, wordClass, lengths]: Kind, spellings: readonly string[], random: Random): string {
  return Array.from({ length: Number(pick(lengths, random)) }, (_, at) => {
    const spelling = pick(spellings, random);
    const isNeutral = wordClass === 'PART' || (at > 0 && random() < NEUTRAL_SHARE);
    const suffix = spelling !== 'er' && random() < ERHUA_SHARE ? 'r' : '';
    return spelling + suffix + (isNeutral ? '5' : pick(TONES, random));
  }).join('');
}

/** A sentence with all its breaks and pauses. */
export function inventSentence(spellings: readonly string[], frontEnd: FrontEnd, random: Random): Utterance<'phones'> {
  const kinds = Array.from({ length: 1 + Math.floor(random() * MOST_WORDS) }, () => pick(KINDS, random));
  const text = kinds
    .map((kind, at) => {
      const isMarked = at < kinds.length - 1 && kinds[at + 1] !== PARTICLE && random() < PUNCTUATION_SHARE;
      return inventWord(kind, spellings, random) + (isMarked ? '，' : ' ');
    })
    .join('');
  const utterance = frontEnd.pronounce(frontEnd.analyze(text));
  const [sentence] = utterance.sentences;
  const words = wordsOf(sentence);
  const syllablesAfter = (at: number): number =>
    at + 1 === words.length || words[at].punctuation ? 0 : words[at + 1].syllables.length + syllablesAfter(at + 1);
  let phraseLength = 0;
  const breakAfter = (at: number): BreakLevel => {
    if (at === words.length - 1) return 4;
    if (words[at].punctuation) return 3;
    if (words[at].break === 0) return 0;
    const isPlace = kinds[at][1].endsWith('N') && OPENS_PHRASE.includes(kinds[at + 1][1]);
    return isPlace && phraseLength >= LEAST_PHRASE && syllablesAfter(at) >= LEAST_REST ? 2 : 1;
  };
  const pause = { symbol: PAUSE.symbol };
  const phrased = mapWords<'phones', 'phones'>(sentence, (word, at) => {
    phraseLength += word.syllables.length;
    const level = breakAfter(at);
    if (level >= 2) phraseLength = 0;
    return { ...word, tag: kinds[at][0], wordClass: kinds[at][1], break: level, ...(level >= 3 && { pause }) };
  });
  const type = random() < 0.5 ? 'statement' : pick(SENTENCE_TYPES, random);
  return { ...utterance, sentences: [{ ...phrased, type, pause }] };
}
