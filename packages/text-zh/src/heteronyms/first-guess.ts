// The reading that the dictionaries and rules give a character. The trained classifiers correct it.
import type { Lexicon } from '../lexicon/lexicon.js';
import { mainDivision } from '../words/parts.js';
import { grammarReading } from './grammar.js';
import type { Line, LineWord } from './line.js';

export interface Guess {
  /** Numbered pinyin. */
  readonly reading: string;
  readonly source: 'word' | 'part' | 'surname' | 'name' | 'script' | 'grammar' | 'character';
  /** Which rule of grammar, so that a classifier can doubt one and trust the rest. */
  readonly rule?: number;
}

/** The character's reading in the stretch from `start` to `end`, if that is a listed word. */
export function readingIn(line: Line, at: number, start: number, end: number, lexicon: Lexicon): string | undefined {
  if (start < 0 || end > line.characters.length || end - start < 2) return undefined;
  return lexicon.wordReading(line.characters.slice(start, end))?.[at - start];
}

/** Divides an unlisted word until the part that holds the character is listed. */
function readingInPart(line: Line, at: number, word: LineWord, lexicon: Lexicon): string | undefined {
  for (let { start, end } = word; end - start > 2; ) {
    const middle = start + mainDivision({ characters: line.characters.slice(start, end), tag: word.tag }, lexicon).at;
    if (at < middle) end = middle;
    else start = middle;
    const reading = readingIn(line, at, start, end, lexicon);
    if (reading) return reading;
  }
  return undefined;
}

/** Undefined for a character that no dictionary has. */
export function firstGuess(line: Line, at: number, lexicon: Lexicon): Guess | undefined {
  const word = line.wordAt[at] as LineWord;
  const character = line.characters[at];
  const [usual, other] = lexicon.readings(character);
  if (!other) return usual ? { reading: usual, source: 'word' } : undefined;
  const listed =
    readingIn(line, at, word.tokenStart, word.tokenEnd, lexicon) ?? readingIn(line, at, word.start, word.end, lexicon);
  if (listed) return { reading: listed, source: 'word' };
  const isName = word.tag.startsWith('nr') && word.end - word.start > 1;
  const startsName = isName && at === word.start && word.end - at <= 3 && !/^nr[tf]$/.test(word.tag);
  const surname = startsName && lexicon.surnameReading(character);
  if (surname) return { reading: surname, source: 'surname' };
  const inPart = readingInPart(line, at, word, lexicon);
  if (inPart) return { reading: inPart, source: 'part' };
  // Simplification merged characters that are read differently: 隻 and 只, 髮 and 發.
  const own = line.written[at] === character ? [] : lexicon.readings(line.written[at]);
  if (own.length === 1) return { reading: own[0], source: 'script' };
  if (/^n[rs]/.test(word.tag) && word.end - word.start > 1) {
    return { reading: lexicon.nameReading(character), source: 'name' };
  }
  const byRule = grammarReading(line, at);
  return byRule ? { ...byRule, source: 'grammar' } : { reading: usual, source: 'character' };
}
