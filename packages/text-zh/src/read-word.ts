// A word's syllables with their dictionary tones.
import { type FrontEnd, type Phone, type SpokenWord, segmentsOf, type WordText } from '@halfphone/utterance';
import type { ChooseReading } from './heteronyms/choose-reading.js';
import type { Line, LineWord } from './heteronyms/line.js';
import { fromEnglish } from './latin/from-english.js';
import { guessEnglish } from './latin/guess-english.js';
import { loanword, spellLetters } from './latin/loanwords.js';
import { plainLetters } from './latin/words.js';
import { isHan } from './lexicon/classes.js';
import { parsePhones } from './pinyin/notation.js';
import { parsePinyin } from './pinyin/parse.js';
import { fromNumbered, type Pinyin } from './pinyin/syllable.js';
import type { Slot } from './tones/slot.js';

export interface Readers {
  readonly chooseReading: ChooseReading;
  readonly userWords: ReadonlyMap<string, readonly Pinyin[]>;
  readonly english?: FrontEnd;
}

interface WordReading {
  readonly slots: readonly Slot[];
  readonly source: SpokenWord<Phone>['source'];
  readonly problem?: { readonly code: string; readonly message: string };
}

/** A Latin word, or any one character. */
const RUN = /[A-Za-z\u00c0-\u024f](?:[A-Za-z'’\u00c0-\u024f]|[\u0300-\u036f])*|./gsu;

function slotsOf(syllables: readonly Pinyin[], fixed: boolean, characters: readonly string[] = []): Slot[] {
  const own = characters.length === syllables.length ? characters : [];
  return syllables.map((citation, at) => ({ character: own[at] ?? '', citation, tone: citation.tone, fixed }));
}

function readAsked({ alphabet, value }: NonNullable<WordText['reading']>): Pinyin[] | undefined {
  if (alphabet === 'pinyin') return parsePinyin(value);
  if (alphabet === 'letters') return plainLetters(value) ? spellLetters(plainLetters(value)) : undefined;
  return alphabet === 'arpabet' ? fromEnglish(value.trim().toUpperCase().split(/\s+/)) : parsePhones(value, alphabet);
}

function readLatin(letters: string, english?: FrontEnd): Pinyin[] {
  const sentences = english?.pronounce(english.analyze(letters, { markup: 'text' })).sentences ?? [];
  const phones = sentences.flatMap(segmentsOf).map(({ phone, syllable }) => phone.symbol + (syllable?.stress || ''));
  const known = phones.length > 0 && fromEnglish(phones);
  const syllables = known || (fromEnglish(guessEnglish(letters)) ?? []);
  return syllables.length > 0 ? syllables : spellLetters(letters);
}

function readSpelling(line: Line, place: LineWord, { chooseReading, english }: Readers): WordReading {
  const slots: Slot[] = [];
  let source: WordReading['source'] = 'dictionary';
  let unread = '';
  let at = place.start;
  for (const [run] of place.text.matchAll(RUN)) {
    const letters = plainLetters(run);
    const chosen = isHan(run) ? chooseReading(line, at) : undefined;
    if (chosen) {
      slots.push({ ...slotsOf([fromNumbered(chosen.reading)], false, [run])[0], isWeak: chosen.isWeak });
      if (chosen.byContext) source = 'classifier';
    } else if (letters) {
      const listed = loanword(letters);
      slots.push(...slotsOf(listed ?? readLatin(letters, english), true));
      if (!listed) source = 'guessed';
    } else unread += run;
    at += [...run].length;
  }
  const problem = { code: 'skipped', message: `"${unread}" has no Mandarin reading and was left out.` };
  return { slots, source, ...(unread && { problem }) };
}

export function readWord(word: WordText, line: Line, place: LineWord, readers: Readers): WordReading {
  const { reading } = word;
  const own = readers.userWords.get(place.text.toLowerCase());
  const characters = isHan(place.text) ? [...place.text] : [];
  if (own && (!reading || reading.alphabet === 'letters')) {
    return { slots: slotsOf(own, false, characters), source: 'user-lexicon' };
  }
  if (!reading) return readSpelling(line, place, readers);
  const asked = readAsked(reading);
  // Running pinyin is written with dictionary tones; markup means just what it says.
  const source = reading.alphabet === 'letters' ? 'letters' : 'markup';
  if (asked) return { slots: slotsOf(asked, place.tokenKind !== 'pinyin', characters), source };
  const message = `"${reading.value}" is not Mandarin in ${reading.alphabet}, so "${word.text}" was read as written.`;
  return { ...readSpelling(line, place, readers), problem: { code: 'bad-phoneme', message } };
}
