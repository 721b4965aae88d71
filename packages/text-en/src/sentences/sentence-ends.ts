// Where English sentences end. Each decision looks back as far as it likes, but only two words ahead.
import {
  anywhere,
  beforeNumber,
  IS_ALSO_WORD,
  nameSuffix,
  street,
  title,
  withStop,
} from '../normalisation/data/abbreviations.js';
import { MONTH, TIME_ZONE } from '../normalisation/data/calendar.js';
import { isFunctionWord, isLabel } from '../normalisation/data/common-words.js';
import { stateOfAbbreviation } from '../normalisation/data/places.js';
import { wordSet } from '../normalisation/tables.js';

const CANDIDATE =
  /([.!?…‽‼⁉](?:[.!?…]| \.(?!\w))*)((?:["'’”»)\]*_]|\[\d{1,3}\])*)(?=\s|$)|[。！？]+[”」』）]*|[\r\n]+/g;
const isSpeechVerb = wordSet(
  'said says asked asks cried shouted replied answered whispered exclaimed yelled called added muttered',
);
const isCalendarShort = wordSet(
  'jan feb mar apr jun jul aug sep sept oct nov dec mon tue tues wed thu thur thurs fri sat sun',
);
const isUnitShort = wordSet('in ft yd yds mi oz lb lbs gal qt tsp tbsp min mins sec secs hr hrs yr yrs wk mo sq cu fl');
const AFTER_TIME = `^(?:(?:${TIME_ZONE}|Eastern|Central|Mountain|Pacific|(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day|${MONTH})\\b)`;

/** What stands on either side of a mark. */
interface Sides {
  /** The sentence so far, without the mark. */
  readonly before: string;
  /** The next word with its punctuation, but without opening quotes. */
  readonly next: string;
  readonly afterNext: string;
}

const isCapitalised = (word: string): boolean => /^[A-ZÀ-Þ]/.test(word);

/** A capitalised function word, but not the initial in "J. A. Smith" or a surname. */
function opensSentence(next: string): boolean {
  const word = /^[A-Z][A-Za-z'’]*/.exec(next)?.[0] ?? '';
  return isFunctionWord(word.toLowerCase().replace('’', "'")) && !/^[A-Z]\./.test(next);
}

function initialEnds(letter: string, { before, next }: Sides): boolean {
  const previous = /([\w']+) \S+$/.exec(before.slice(-40))?.[1] ?? '';
  if (opensSentence(next)) return true;
  if (!isCapitalised(next) || /^[A-Z]\./.test(next) || letter === 'v') return false;
  // The compass point of an address.
  if (/^\d+$/.test(previous) && /[NSEW]/.test(letter)) return false;
  return (
    isLabel(previous.toLowerCase()) ||
    /^(?:\d+|an?)$/.test(previous) ||
    /^[a-z]/.test(letter) ||
    (letter === 'I' && /^[a-z]/.test(previous))
  );
}

function stopEnds(sides: Sides, isWord: (text: string) => boolean): boolean {
  const { before, next } = sides;
  // The number or letter of a list item.
  if (/^[#*"“\s]*(?:\d{1,2}(?:\.\d{1,2}){0,3}|[A-Za-z]|[IVX]{2,5}|[ivx]{2,5})$/.test(before))
    return /^\d+\.$/.test(next);
  // A terminal's colour code ends in a letter that is no part of the word after it.
  const tail = before.slice(-40).replace(/\[[\d;]+m/g, ' ');
  const word = /(?:^|[^\w.'’°/-]|\d|(?<!\d)-)([A-Za-z]+(?:\.[A-Za-z]{1,2})*)$/.exec(tail)?.[1];
  if (word === undefined || /\d(?:st|nd|rd|th|s|[A-Z])$/.test(tail)) return true;
  const lower = word.toLowerCase();
  const key = word[0] + lower.slice(1);
  if (/^(?:e\.?g|i\.?e|cf|viz|vs|approx|a\.k\.a|incl|excl|esp)$/.test(lower)) return false;
  if (/^[ap]\.m$/.test(lower))
    return isCapitalised(next) && (opensSentence(next) || !new RegExp(AFTER_TIME, 'i').test(next));
  if (/^(?:\w{1,2}\.)+\w{1,2}$/.test(word)) return opensSentence(next);
  if (beforeNumber(lower) && !/\b(?:said|says?|or) no$/.test(tail) && /^(?:#?\d|[IVX]{2,}\b|I[,.])/.test(next))
    return false;
  if (word.length === 1) return initialEnds(word, sides);
  if (isCalendarShort(lower) && (/^\d/.test(next) || isCapitalised(word))) {
    return (
      isCapitalised(next) &&
      !isCalendarShort(next.slice(0, 3).toLowerCase()) &&
      (!/^[A-Z]{2}/.test(next) || opensSentence(next))
    );
  }
  if (isUnitShort(lower) && /(?:[\d¼-¾]|sq\.?|cu\.?|fl\.?) ?[A-Za-z]+$/.test(tail)) return isCapitalised(next);
  if (/^(?:Mr|Mrs|Ms|Mx)$/.test(key) && word !== 'MS') return false;
  if (title(key) || street(key) || nameSuffix(key))
    return word === key ? opensSentence(next) : opensSentence(next) || /[a-z]/.test(next);
  if (stateOfAbbreviation(word) && /, \w+$/.test(tail)) return isCapitalised(next);
  if ((anywhere(lower) ?? withStop(lower)) && (!IS_ALSO_WORD.test(lower) || /\bet al$/.test(tail))) {
    return lower === 'etc'
      ? isCapitalised(next)
      : opensSentence(next) || (isCapitalised(next) && word === lower && lower !== 'al' && lower !== 'dr');
  }
  // Before lower case, an unknown word with a stop is an abbreviation; a known one ends a sentence typed in haste.
  return !/^[a-z]/.test(next) || word.length > 6 || isWord(word);
}

/** A line on its own ends a sentence if it looks like a heading. Any other line is only wrapped. */
function lineEnds({ before, next }: Sides): boolean {
  if (before.length > 60 || /[\r\n]/.test(before) || !isCapitalised(next)) return false;
  const words = before.trim().split(/\s+/);
  const last = words[words.length - 1];
  if (/^(?:chapter|part|section|book|act|step) (?:\d+|[IVXL]+)$/i.test(before.trim())) return true;
  if (/[,;.-]$/.test(last) || isFunctionWord(last.toLowerCase()) || title(last)) return false;
  const isTitled = words.every(
    (word, index) => !/^[a-z]/.test(word) || (index > 0 && word.length < 5 && isFunctionWord(word)),
  );
  if (!isTitled || !/[A-Z]/.test(before)) return false;
  return (
    (opensSentence(next) && !/^I\b/.test(next)) || (!/[a-z]/.test(before) && before.length > 5 && /[a-z]/.test(next))
  );
}

function marksEnd(marks: string, closers: string, sides: Sides, isWord: (text: string) => boolean): boolean {
  const { before, next, afterNext } = sides;
  if (next === '') return true;
  if (/^[,;:]/.test(next) || (closers !== '' && /^[a-z]/.test(next))) return false;
  if (/[!?‽‼⁉]/.test(marks)) {
    if (closers !== '' && isSpeechVerb(afterNext.replace(/\W+$/, ''))) return false;
    if (/\b(?:Yahoo|Jeopardy)$/.test(before)) return opensSentence(next);
    return !(/\b(?:[Oo]h|[Aa]h|[Aa]las)$/.test(before) && /^[a-z]/.test(next));
  }
  if (marks !== '.') return /\w/.test(before) && isCapitalised(next) && !/^I\b/.test(next);
  return closers !== ''
    ? !/\b(?:[A-Z]\.[A-Z]|Inc|Jr|etc)$/.test(before) || opensSentence(next)
    : stopEnds(sides, isWord);
}

export function* findSentenceEnds(text: string, isWord: (text: string) => boolean): Generator<number> {
  let start = 0;
  for (const match of text.matchAll(CANDIDATE)) {
    const [whole, marks, closers] = match;
    const end = match.index + whole.length;
    const [, next, afterNext] = /^\s*["'“‘([*_]*(\S*)\s*(\S*)/.exec(text.slice(end, end + 60)) ?? [];
    const sides = { before: text.slice(start, match.index), next, afterNext };
    const isLine = /^[\r\n]/.test(whole);
    if (isLine ? !lineEnds(sides) : marks !== undefined && !marksEnd(marks, closers, sides, isWord)) continue;
    start = isLine ? match.index : end;
    yield start;
  }
}
