// The one feature extractor. Training reads it from aligned recordings and synthesis from text, so they cannot drift.
import { HalfphoneError } from '@halfphone/io';
import { PAUSE, type PhoneInfo, type PhoneSet, phoneIndex } from './phone-set.js';
import type { BreakLevel, Phone, PhoneStage, SentenceBase, SentenceType, SpokenWord } from './schema.js';
import type { Syllable, WordClass } from './schema-text.js';
import { segmentsOf, wordsOf } from './walk.js';

/** How many items of a group come before and after this one. */
export interface Position {
  readonly before: number;
  readonly after: number;
}

export interface WordContext {
  readonly word: SpokenWord<Phone>;
  readonly previousClass: WordClass | 'none';
  readonly nextClass: WordClass | 'none';
  readonly isFunctionWord: boolean;
  /** The word's own `accent`, or without one whether it is a content word. */
  readonly accent: boolean;
  readonly breakBefore: BreakLevel;
  /** The word's own `break`, or without one what pauses and punctuation imply. */
  readonly breakAfter: BreakLevel;
  /** A phrase ends at a break of level 2 or more. */
  readonly inPhrase: Position;
  readonly inSentence: Position;
  readonly phraseInSentence: Position;
  readonly sentenceType: SentenceType;
}

export interface SyllableContext {
  readonly syllable: Syllable<Phone>;
  readonly word: WordContext;
  readonly previous?: Syllable<Phone>;
  readonly next?: Syllable<Phone>;
  /** The primary stress of an accented word. */
  readonly accent: boolean;
  readonly inWord: Position;
  readonly inProsodicWord: Position;
  readonly inPhrase: Position;
  readonly inSentence: Position;
}

export interface PhoneContext {
  readonly phone: PhoneInfo;
  /** Beyond the sentence's ends, neighbours are pauses. */
  readonly beforePrevious: PhoneInfo;
  readonly previous: PhoneInfo;
  readonly next: PhoneInfo;
  readonly afterNext: PhoneInfo;
  readonly part: 'onset' | 'nucleus' | 'coda' | 'pause';
  readonly inSyllable: Position;
  readonly inWord: Position;
  /** Absent for a pause. */
  readonly syllable?: SyllableContext;
}

const FUNCTION_CLASSES: ReadonlySet<WordClass> = new Set(['ADP', 'AUX', 'CCONJ', 'DET', 'PART', 'PRON', 'SCONJ']);
const PHRASE_PUNCTUATION = /[,;:.!?…—–()，、；：。！？]/;
const ALONE: Position = { before: 0, after: 0 };

/** Each item's position in its group, where `endsGroup` is true of a group's last item. */
function positions(count: number, endsGroup: (index: number) => boolean): Position[] {
  const result: Position[] = [];
  for (let last = 0; last < count; last++) {
    if (last < count - 1 && !endsGroup(last)) continue;
    const first = result.length;
    for (let index = first; index <= last; index++) result.push({ before: index - first, after: last - index });
  }
  return result;
}

function impliedBreak(word: SpokenWord<Phone>): BreakLevel {
  if (word.pause) return 3;
  return PHRASE_PUNCTUATION.test(word.punctuation ?? '') ? 2 : 1;
}

export function wordContexts<S extends PhoneStage>(sentence: SentenceBase<S>): WordContext[] {
  const words = wordsOf(sentence) as SpokenWord<Phone>[];
  const breaks = words.map((word, index) => (index === words.length - 1 ? 4 : (word.break ?? impliedBreak(word))));
  const inPhrase = positions(words.length, (index) => breaks[index] >= 2);
  const phrases = breaks.filter((level) => level >= 2).length;
  let phrase = -1;
  return words.map((word, index) => {
    if (inPhrase[index].before === 0) phrase++;
    const isFunctionWord = FUNCTION_CLASSES.has(word.wordClass);
    return {
      word,
      previousClass: words[index - 1]?.wordClass ?? 'none',
      nextClass: words[index + 1]?.wordClass ?? 'none',
      isFunctionWord,
      accent: word.accent ?? !isFunctionWord,
      breakBefore: breaks[index - 1] ?? 4,
      breakAfter: breaks[index],
      inPhrase: inPhrase[index],
      inSentence: { before: index, after: words.length - 1 - index },
      phraseInSentence: { before: phrase, after: phrases - 1 - phrase },
      sentenceType: sentence.type,
    };
  });
}

export function syllableContexts<S extends PhoneStage>(sentence: SentenceBase<S>): SyllableContext[] {
  const flat = wordContexts(sentence).flatMap((word) =>
    word.word.syllables.map((syllable, before, all) => ({
      syllable,
      word,
      inWord: { before, after: all.length - 1 - before },
    })),
  );
  const within = (level: BreakLevel): Position[] =>
    positions(flat.length, (index) => flat[index].inWord.after === 0 && flat[index].word.breakAfter >= level);
  const inProsodicWord = within(1);
  const inPhrase = within(2);
  return flat.map(({ syllable, word, inWord }, index) => ({
    syllable,
    word,
    previous: flat[index - 1]?.syllable,
    next: flat[index + 1]?.syllable,
    accent: word.accent && syllable.stress === 1,
    inWord,
    inProsodicWord: inProsodicWord[index],
    inPhrase: inPhrase[index],
    inSentence: { before: index, after: flat.length - 1 - index },
  }));
}

export function phoneInfo(phoneSet: PhoneSet, symbol: string): PhoneInfo {
  const info = phoneSet.phones[phoneIndex(phoneSet, symbol)];
  if (info) return info;
  throw new HalfphoneError(
    'invalid-input',
    `"${symbol}" is not in the phone set ${phoneSet.name}. Use one of its symbols.`,
  );
}

/** One context for each of `segmentsOf(sentence)`. */
export function phoneContexts<S extends PhoneStage>(sentence: SentenceBase<S>, phoneSet: PhoneSet): PhoneContext[] {
  const segments = segmentsOf(sentence);
  const infos = segments.map(({ phone }) => phoneInfo(phoneSet, phone.symbol));
  const contexts: PhoneContext[] = [];
  const add = (
    part: PhoneContext['part'],
    inSyllable: Position,
    inWord: Position,
    syllable?: SyllableContext,
  ): void => {
    const index = contexts.length;
    const near = (step: number): PhoneInfo => infos[index + step] ?? PAUSE;
    contexts.push({
      phone: near(0),
      beforePrevious: near(-2),
      previous: near(-1),
      next: near(1),
      afterNext: near(2),
      part,
      inSyllable,
      inWord,
      syllable,
    });
  };
  const addPauses = (): void => {
    while (contexts.length < segments.length && !segments[contexts.length].syllable) add('pause', ALONE, ALONE);
  };
  const inWord = positions(
    segments.length,
    (index) => !segments[index + 1].syllable || segments[index + 1].wordIndex !== segments[index].wordIndex,
  );
  for (const syllable of syllableContexts(sentence)) {
    addPauses();
    const first = contexts.length;
    const count = syllable.syllable.phones.length;
    const vowel = infos.slice(first, first + count).findIndex(({ manner }) => manner === 'vowel');
    const nucleus = vowel < 0 ? count - 1 : vowel;
    for (let before = 0; before < count; before++) {
      const part = before < nucleus ? 'onset' : before === nucleus ? 'nucleus' : 'coda';
      add(part, { before, after: count - 1 - before }, inWord[first + before], syllable);
    }
  }
  addPauses();
  return contexts;
}
