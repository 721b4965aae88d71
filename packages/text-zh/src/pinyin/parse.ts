// Pinyin as people write it: `ni3 hao3`, `ni3hao3`, `nǐhǎo`, `Xī'ān`, `lv4`, `lu:4`, `wanr2`, `ma0`.
import { standardSyllables } from './inventory.js';
import { NEUTRAL, type Pinyin } from './syllable.js';

/** Macron, acute, caron and grave, as combining marks. */
const TONE_MARKS = '\u0304\u0301\u030c\u0300';
/** `zhuangr` */
const LONGEST_SYLLABLE = 7;

/** The letters of a run, and for each the tone that is marked on it, or 0. */
function liftMarks(run: string): { letters: string; marks: number[] } {
  let letters = '';
  const marks: number[] = [];
  for (const character of run) {
    const tone = TONE_MARKS.indexOf(character) + 1;
    if (tone > 0 && marks.length > 0) marks[marks.length - 1] = tone;
    else {
      letters += character;
      marks.push(0);
    }
  }
  return { letters, marks };
}

function syllableOf(letters: string, marks: readonly number[]): Pinyin | undefined {
  const tones = marks.filter((tone) => tone > 0);
  if (tones.length > 1) return undefined;
  const tone = tones[0] ?? NEUTRAL;
  const spelling = letters.replace(/^([jqxy])ü/, '$1u').replace(/^([nl])ue/, '$1üe');
  if (standardSyllables().has(spelling)) return { spelling, tone };
  const stem = spelling.slice(0, -1);
  const rhotic = spelling.endsWith('r') && stem !== 'er' && standardSyllables().has(stem);
  return rhotic ? { spelling: stem, tone, rhotic } : undefined;
}

/** Cuts a run into syllables. By pinyin's own rule a, o and e start a syllable only after an apostrophe. */
function cutRun(run: string): Pinyin[] | undefined {
  const { letters, marks } = liftMarks(run);
  const firsts: { pinyin: Pinyin; end: number }[] = [];
  for (let start = letters.length - 1; start >= 0; start--) {
    if (start > 0 && 'aoe'.includes(letters[start])) continue;
    for (let end = Math.min(letters.length, start + LONGEST_SYLLABLE); end > start && !firsts[start]; end--) {
      const pinyin =
        (end === letters.length || firsts[end]) && syllableOf(letters.slice(start, end), marks.slice(start, end));
      if (pinyin) firsts[start] = { pinyin, end };
    }
  }
  const syllables: Pinyin[] = [];
  for (let next = firsts[0]; next; next = firsts[next.end]) syllables.push(next.pinyin);
  return syllables.length > 0 ? syllables : undefined;
}

/** The syllables of a text that is all pinyin, else undefined. A syllable without a tone is neutral. */
export function parsePinyin(text: string): Pinyin[] | undefined {
  const plain = text
    .toLowerCase()
    .normalize('NFD')
    .replace(/u\u0308|u:|v/g, 'ü');
  const syllables: Pinyin[] = [];
  for (const piece of plain.split(/[\s'’-]+|(?<=\d)/).filter(Boolean)) {
    const digit = /[0-5]$/.exec(piece)?.[0];
    const letters = digit ? piece.slice(0, -1) : piece;
    if (letters === 'r' && syllables.length > 0) {
      syllables.push({ ...(syllables.pop() as Pinyin), rhotic: true });
      continue;
    }
    const cut = cutRun(letters);
    if (!cut || (digit && cut.length > 1)) return undefined;
    for (const pinyin of cut) syllables.push(digit ? { ...pinyin, tone: Number(digit) || NEUTRAL } : pinyin);
  }
  return syllables.length > 0 ? syllables : undefined;
}

/** Whether a word shows that it is pinyin, by a tone digit or mark. `A4` and `O2` are codes. */
export function isTonedPinyin(word: string): boolean {
  if (!/[0-5]|\u0300|\u0301|\u0304|\u030c/.test(word.normalize('NFD')) || /^[A-Z\d]+$/.test(word)) return false;
  return parsePinyin(word) !== undefined;
}
