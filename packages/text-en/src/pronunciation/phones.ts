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

/** Of several primary stresses the first stays. With none, the strongest vowel gets it. */
export function withOneMainStress(phones: Phones): Phones {
  const find = (wanted: (phone: string) => boolean): number[] => {
    const at = phones.findIndex((phone) => isVowel(phone) && wanted(phone));
    return at < 0 ? [] : [at];
  };
  const [main] = [
    ...find((phone) => stressOf(phone) === 1),
    ...find((phone) => stressOf(phone) === 2),
    ...find((phone) => phone !== 'AX0'),
  ];
  return main === undefined ? phones : demote(phones).with(main, `${symbolOf(phones[main])}1`);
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
  if (phones[start] !== 'S' || vowel - start < 2) return start;
  // The syllable before keeps the s after a short stressed vowel ("sis.ter") and at a compound's seam ("voice.mail").
  const afterChecked = start === previousVowel + 1 && CHECKED_VOWELS.includes(phones[previousVowel]);
  const atSeam = stressOf(phones[vowel]) !== 1 && !['P', 'T', 'K'].includes(phones[start + 1]);
  return afterChecked || atSeam ? start + 1 : start;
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
