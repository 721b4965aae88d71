import type { Phone, Syllable } from '@halfphone/utterance';

/** Phone symbols in a row. Every vowel, and nothing else, ends in its stress digit: `['K', 'AE1', 'T']`. */
export type Phones = readonly string[];

export type Accent = 'en-US' | 'en-GB';

export function isVowel(phone: string | undefined): boolean {
  return phone?.length === 3;
}

export function symbolOf(phone: string): string {
  return phone.slice(0, 2);
}

export function stressOf(phone: string): 0 | 1 | 2 {
  return phone[2] === '1' ? 1 : phone[2] === '2' ? 2 : 0;
}

/** Turns primary stress into secondary, for the weaker part of a compound. */
export function demote(phones: Phones): Phones {
  return phones.map((phone) => (stressOf(phone) === 1 ? `${symbolOf(phone)}2` : phone));
}

/** For each consonant, those that may follow it at the start of a syllable. */
const ONSET_PAIRS: Readonly<Record<string, readonly string[]>> = {
  P: ['L', 'R', 'Y'],
  B: ['L', 'R', 'Y'],
  T: ['R', 'W', 'Y'],
  D: ['R', 'W', 'Y'],
  K: ['L', 'R', 'W', 'Y'],
  G: ['L', 'R', 'W', 'Y'],
  F: ['L', 'R', 'Y'],
  V: ['Y'],
  TH: ['R', 'W'],
  S: ['P', 'T', 'K', 'M', 'N', 'L', 'W', 'F'],
  SH: ['R'],
  HH: ['W', 'Y'],
  M: ['Y'],
};
const CHECKED_VOWELS: readonly string[] = ['IH1', 'EH1', 'AE1', 'AH1', 'UH1', 'OH1'];

/** Where the syllable of the vowel at `vowel` starts: it takes the longest onset that English allows. */
function onsetStart(phones: Phones, previousVowel: number, vowel: number): number {
  let start = vowel;
  if (start - 1 > previousVowel && phones[start - 1] !== 'NG') start--;
  while (start < vowel && start - 1 > previousVowel && ONSET_PAIRS[phones[start - 1]]?.includes(phones[start])) start--;
  // A short stressed vowel keeps the s of a cluster: "sis.ter", but "mi.stake".
  const keepsS = start === previousVowel + 1 && vowel - start > 1 && phones[start] === 'S';
  return keepsS && CHECKED_VOWELS.includes(phones[previousVowel]) ? start + 1 : start;
}

export function syllabify(phones: Phones): Syllable<Phone>[] {
  const syllables: Syllable<Phone>[] = [];
  let start = 0;
  let vowel = -1;
  const close = (end: number): void => {
    const stress = vowel < 0 ? 0 : stressOf(phones[vowel]);
    syllables.push({ stress, phones: phones.slice(start, end).map((phone) => ({ symbol: symbolOf(phone) })) });
    start = end;
  };
  for (let index = 0; index < phones.length; index++) {
    if (!isVowel(phones[index])) continue;
    if (vowel >= 0) close(onsetStart(phones, vowel, index));
    vowel = index;
  }
  if (phones.length > 0) close(phones.length);
  return syllables;
}
