import type { Lexicon } from '@halfphone/text';
import { isVowel, type Phones } from './phones.js';
import { lookUp } from './table.js';

/** Words whose first entry in CMUdict is missing, or is not the usual reading in running text. */
const PREFERRED = `
cafe K AE0 F EY1
cafes K AE0 F EY1 Z
naive N AY0 IY1 V
halfphone HH AE1 F F OW2 N
`;

function vowelCount(phones: Phones): number {
  return phones.filter(isVowel).length;
}

/** Tells a way of saying the word from another word of the same spelling: "us" and "U.S.", "drive" and "doctor". */
function isSameWord(usual: Phones, other: Phones): boolean {
  const syllables = vowelCount(usual);
  return syllables === 1 ? vowelCount(other) === 1 : Math.abs(vowelCount(other) - syllables) <= 1;
}

/** A word's pronunciations in US English, the usual one first. */
export function createDictionary(cmudict: Lexicon): (spelling: string) => Phones[] {
  return (spelling) => {
    const preferred = lookUp(PREFERRED, spelling);
    const found = preferred ? [preferred.split(' '), ...cmudict(spelling)] : cmudict(spelling);
    return found.length < 2 ? found : found.filter((phones) => isSameWord(found[0], phones));
  };
}
