// Whether a run of letters is said as a word or letter by letter.
import type { Vocabulary } from '../context.js';
import { acronymReading, isAcronym, isInitialism, isInterjection } from '../data/acronyms.js';
import { isShortWord } from '../data/common-words.js';
import type { Script } from '../rule.js';
import { digits, inPairs } from './numbers.js';

const ONSET = '(?:[^aeiouyx]|[bcfgp][lr]|[dt]r|[cpstw]h|thr|s[cklmnptw]|s[cpt]r|[dt]w|qu)';
const CODA = '(?:[^aeiouyhjq]|[cst]h|ck|ng|ff|ll|ss|ft|[cp]t|l[dfkmpt]|mp|n[cdktx]|r[bcdfgklmnpt]|s[kpt])';
const SYLLABLES = `^${ONSET}?[aeiouy]{1,2}(?:(?:${CODA}?${ONSET}|${CODA})[aeiouy]{1,2}){0,5}${CODA}?s?$`;
let syllables: RegExp | undefined;

/** Whether English spelling could say the letters as syllables. */
function isPronounceable(letters: string): boolean {
  syllables ??= new RegExp(SYLLABLES);
  return syllables.test(letters.toLowerCase());
}

export function spell(letters: string): Script {
  return (
    letters
      .normalize('NFD')
      .toUpperCase()
      .match(/(?![\u0300-\u036f])[^.]/g) ?? []
  ).join(' ');
}

/** A token in capitals. Short ones are mostly initials, long ones mostly acronyms or shouting. */
export function sayCapitals(letters: string, { isWord, isSaidAsLetters }: Vocabulary): Script {
  const special = acronymReading(letters);
  if (special) return special;
  if (isAcronym(letters) || isInterjection(letters.toLowerCase())) return letters;
  if (letters.length < 3 || isInitialism(letters) || !/[AEIOUYÀ-ÿ]/.test(letters)) return spell(letters);
  if (letters.length === 3) return isShortWord(letters.toLowerCase()) ? letters : spell(letters);
  if (isWord(letters)) return isSaidAsLetters(letters) ? spell(letters) : letters;
  // Four letters that open with a vowel and two consonants are rarely a word: ACLU, USDA.
  if (/^[AEIOU][^AEIOU]{2}.$|^[AEIOU]{2}..$|AA|II|UU/.test(letters)) return spell(letters);
  return isPronounceable(letters) || /^(?:[^AEIOU]{0,3}[AEIOUY]){3}/.test(letters) ? letters : spell(letters);
}

/** Letters in any case, as they stand in addresses, file names and mixed tokens. */
export function sayLetters(letters: string, vocabulary: Vocabulary): Script {
  const capitals = letters.toUpperCase();
  if (letters.length === 1) return spell(letters);
  if (letters === capitals) return sayCapitals(letters, vocabulary);
  if (letters.length > 4 && /[aeiouyà-ÿ]/i.test(letters)) return letters;
  const isPlainWord = vocabulary.isWord(letters) && /[aeiouy]/i.test(letters) && !vocabulary.isSaidAsLetters(letters);
  if (isPlainWord) return letters;
  const said = sayCapitals(capitals, vocabulary);
  return said === capitals || (letters.length === 3 && /^[A-Z][a-z]+$/.test(letters) && isPronounceable(letters))
    ? letters
    : said;
}

/** The parts of `camelCase`, `XMLParser` or `mp3`. */
function splitParts(token: string): string[] {
  return token.match(/\d+|[A-Z]{2,}s(?![a-z])|[A-Z]+(?![^A-Z\d])|[A-Z]?[^A-Z\d]+/g) ?? [];
}

/** Letters and digits run together. A name such as A380 has its number in pairs; a serial number is spelled out. */
export function sayMixed(token: string, vocabulary: Vocabulary): Script {
  const parts = splitParts(token);
  const isSerial = parts.filter((part) => /\d/.test(part)).length > 2 || /\d{5}/.test(token);
  return parts
    .map((part) => {
      if (/\d/.test(part)) return isSerial || part.startsWith('0') ? digits(part) : inPairs(part);
      if (/^[A-Z]{2,}s$/.test(part)) return withEnding(sayCapitals(part.slice(0, -1), vocabulary), 's');
      const isCode = isSerial && (part.length < 4 || !vocabulary.isWord(part));
      return isCode ? spell(part) : sayLetters(part, vocabulary);
    })
    .join(' ');
}

/** Adds a plural or possessive `s` to the last word or letter. */
export function withEnding(script: Script, ending: string | undefined): Script {
  if (!ending) return script;
  return /(?:^| )[A-Z]$/.test(script) ? `${script}'s` : script + ending.toLowerCase();
}
