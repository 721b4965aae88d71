// What the models of duration, intensity and F0 know of a syllable. A language fills in what it has: stress or tone.
import { SENTENCE_TYPES, WORD_CLASSES, type WordClass } from '@halfphone/utterance';
import type { Plan, PlannedSyllable } from '../plan.js';
import { markAfter } from '../punctuation.js';
import {
  type Attribute,
  type Attributes,
  category,
  codeOf,
  count,
  flag,
  rowReader,
  type Vocabulary,
  vocabularyOf,
} from './attribute.js';
import { PHRASE_CATEGORIES, phraseType, spelling } from './words.js';

/** The names that a model has numbers for. */
export interface Coding {
  readonly phones: Vocabulary;
  readonly words: Vocabulary;
}

export function codingOf(plans: readonly Plan[]): Coding {
  const symbols = plans.flatMap(({ phones }) => phones.map(({ phone }) => phone.symbol));
  const starts = plans.flatMap(({ syllables }) => syllables.filter(({ inWord }) => inWord.before === 0));
  return {
    phones: vocabularyOf(symbols, 255),
    words: vocabularyOf(
      starts.map(({ word }) => spelling(word.word)),
      40,
      20,
    ),
  };
}

interface Place {
  readonly plan: Plan;
  readonly coding: Coding;
  readonly at: number;
  readonly here: PlannedSyllable;
}

const CLASSES = WORD_CLASSES.length + 1;
const FAR = 6;

function classCode(wordClass: WordClass | 'none'): number {
  return (WORD_CLASSES as readonly string[]).indexOf(wordClass) + 1;
}

/** 0 beyond the sentence, then unstressed, secondary, primary and accented. */
function strengthAt(offset: number): Attribute<Place> {
  return category(5, ({ plan, at }) => {
    const near = plan.syllables[at + offset];
    return !near ? 0 : near.accent ? 4 : [1, 3, 2][near.syllable.stress];
  });
}

function toneAt(offset: number): Attribute<Place> {
  return category(1, ({ plan, at }) => plan.syllables[at + offset]?.syllable.tone ?? 0);
}

/** The last syllable of this one's phrase. */
function phraseEnd({ plan, at, here }: Place): PlannedSyllable {
  return plan.syllables[at + here.inPhrase.after] ?? here;
}

/** How far the nearest syllable that passes the test lies in one direction, within the phrase; 0 if there is none. */
function distanceTo(step: 1 | -1, test: (syllable: PlannedSyllable) => boolean): Attribute<Place> {
  return category(FAR + 1, ({ plan, at, here }) => {
    const reach = Math.min(2 * FAR, step > 0 ? here.inPhrase.after : here.inPhrase.before);
    for (let distance = 1; distance <= reach; distance++) {
      const near = plan.syllables[at + step * distance];
      if (near && test(near)) return Math.min(FAR, distance);
    }
    return 0;
  });
}

function accentsToward(step: 1 | -1): Attribute<Place> {
  return count(4, ({ plan, at, here }) => {
    const reach = Math.min(4 * FAR, step > 0 ? here.inPhrase.after : here.inPhrase.before);
    let accents = 0;
    for (let distance = 1; distance <= reach; distance++)
      accents += plan.syllables[at + step * distance]?.accent ? 1 : 0;
    return accents;
  });
}

function tenths({ before, after }: PlannedSyllable['inPhrase']): number {
  return Math.floor((10 * (before + 0.5)) / (before + after + 1));
}

export const SYLLABLE_ATTRIBUTES: Attributes<Place> = {
  strength: strengthAt(0),
  previousStrength: strengthAt(-1),
  nextStrength: strengthAt(1),
  afterNextStrength: strengthAt(2),
  tone: toneAt(0),
  previousTone: toneAt(-1),
  nextTone: toneAt(1),
  beforePreviousTone: toneAt(-2),
  afterNextTone: toneAt(2),
  onset: count(3, ({ here }) => here.nucleus - here.first),
  coda: count(3, ({ here }) => here.end - here.nucleus - 1),
  voicedOnset: flag(({ plan, here }) => plan.phones[here.nucleus].previous.voiced),
  voicedCoda: flag(({ plan, here }) => plan.phones[here.nucleus].next.voiced),
  height: count(3, ({ plan, here }) => Math.round(3 * (plan.phones[here.nucleus].phone.quality?.start.height ?? 1))),
  wordBefore: count(4, ({ here }) => here.inWord.before),
  wordAfter: count(4, ({ here }) => here.inWord.after),
  prosodicWordBefore: count(4, ({ here }) => here.inProsodicWord.before),
  prosodicWordAfter: count(4, ({ here }) => here.inProsodicWord.after),
  phraseBefore: count(12, ({ here }) => here.inPhrase.before),
  phraseAfter: count(12, ({ here }) => here.inPhrase.after),
  phrasePlace: count(9, ({ here }) => tenths(here.inPhrase)),
  sentenceBefore: count(16, ({ here }) => here.inSentence.before),
  sentenceAfter: count(16, ({ here }) => here.inSentence.after),
  sentencePlace: count(9, ({ here }) => tenths(here.inSentence)),
  sentenceLength: count(20, ({ plan }) => plan.syllables.length),
  wordsBefore: count(5, ({ here }) => here.word.inPhrase.before),
  wordsAfter: count(5, ({ here }) => here.word.inPhrase.after),
  phrasesBefore: count(2, ({ here }) => here.word.phraseInSentence.before),
  sinceAccent: distanceTo(-1, ({ accent }) => accent),
  untilAccent: distanceTo(1, ({ accent }) => accent),
  untilStress: distanceTo(1, ({ syllable }) => syllable.stress > 0),
  accentsBefore: accentsToward(-1),
  accentsAfter: accentsToward(1),
  wordAccent: flag(({ here }) => here.word.accent),
  word: category(1, ({ here, coding }) => codeOf(coding.words, spelling(here.word.word))),
  wordClass: category(CLASSES, ({ here }) => classCode(here.word.word.wordClass)),
  previousClass: category(CLASSES, ({ here }) => classCode(here.word.previousClass)),
  nextClass: category(CLASSES, ({ here }) => classCode(here.word.nextClass)),
  breakBefore: category(5, ({ here }) => here.word.breakBefore),
  breakAfter: category(5, ({ here }) => here.word.breakAfter),
  phraseBreak: category(5, (place) => phraseEnd(place).word.breakAfter),
  phraseMark: flag((place) => phraseEnd(place).word.breakAfter < 4 && markAfter(phraseEnd(place).word.word) > 0),
  sentenceType: category(SENTENCE_TYPES.length, ({ here }) => SENTENCE_TYPES.indexOf(here.word.sentenceType)),
  parent: category(PHRASE_CATEGORIES, ({ here }) => phraseType(here.word.word.syntax?.parent.type)),
  grandparent: category(PHRASE_CATEGORIES, ({ here }) => phraseType(here.word.word.syntax?.grandparent.type)),
  parentBefore: count(4, ({ here }) => here.word.word.syntax?.parent.wordsBefore ?? 0),
  parentAfter: count(4, ({ here }) => here.word.word.syntax?.parent.wordsAfter ?? 0),
  grandparentAfter: count(6, ({ here }) => here.word.word.syntax?.grandparent.wordsAfter ?? 0),
};

const readRow = rowReader(SYLLABLE_ATTRIBUTES);

/** One row for each of `plan.syllables`. */
export function syllableRows(plan: Plan, coding: Coding): number[][] {
  return plan.syllables.map((here, at) => readRow({ plan, coding, at, here }));
}
