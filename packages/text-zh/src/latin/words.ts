import type { ReadingWord } from '@halfphone/text';
import { loanword } from './loanwords.js';

/** Capitals up to this many are spelled (NBA, CCTV); longer ones are words if they can be said (HUAWEI). */
const LONGEST_INITIALISM = 4;

/** Plain letters: no accents, no apostrophes. */
export function plainLetters(text: string): string {
  return text
    .normalize('NFD')
    .replace(/ß/g, 'ss')
    .replace(/[^A-Za-z]/g, '');
}

function isSpelled(letters: string): boolean {
  if (loanword(letters)) return false;
  const isShort = letters.length <= LONGEST_INITIALISM && letters === letters.toUpperCase();
  return isShort || letters.length === 1 || !/[aeiouy]/i.test(letters) || /^(?:cn|io|uk|edu)$/.test(letters);
}

/** A run of Latin letters as words and spelled groups. "PowerBI" is "Power" and B, I. */
export function latinWords(run: string): ReadingWord[] {
  const letters = plainLetters(run);
  const parts = loanword(letters) ? [letters] : (letters.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []);
  return parts.map((part) => ({
    text: parts.length === 1 ? run : part,
    tag: 'eng',
    wordClass: 'PROPN',
    ...(isSpelled(part) && { reading: { alphabet: 'letters', value: part.toUpperCase() } }),
  }));
}
