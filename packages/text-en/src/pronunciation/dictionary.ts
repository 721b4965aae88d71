import type { Lexicon } from '@halfphone/text';
import { isVowel, type Phones } from './phones.js';
import { lookUp } from './table.js';

/** Words whose first entry in CMUdict is missing, or is not the usual reading in running text. */
const PREFERRED = `
accent AE1 K S EH2 N T
cafe K AE0 F EY1
cafes K AE0 F EY1 Z
concrete K AA1 N K R IY0 T
decade D EH1 K EY0 D
decades D EH1 K EY0 D Z
ear IH1 R
finance F AY1 N AE2 N S
finances F AY1 N AE2 N S IH0 Z
halfphone HH AE1 F F OW2 N
hers HH ER1 Z
houses HH AW1 Z IH0 Z
leisure L IY1 ZH ER0
los L AO1 S
naive N AY0 IY1 V
putting P UH1 T IH0 NG
re-enter R IY0 EH1 N T ER0
recall R IH0 K AO1 L
sometimes S AH1 M T AY2 M Z
traversed T R AX0 V ER1 S T
update AH1 P D EY2 T
updates AH1 P D EY2 T S
upright AH1 P R AY2 T
`;

/** Alternatives that an aligner takes for their length or loudness, and not because they were said. */
const UNWANTED = '\nfor F R ER0\nthe DH AH1\nspring S P ER0 IH1 NG\nputting P AH1 T IH0 NG\n';

/** Ways to a spelling that CMUdict has: from a British one, or from one typed without its apostrophe. */
const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/(?<=..)our/, 'or'],
  [/(?<=...[iy])s(?=e[sdr]?s?$|ing$|ation)/, 'z'],
  [/(?<=..[bt])re(?=s?$)/, 'er'],
  [/(?<=..[aeiou])ll(?=ed|er|ing|or|ous)/, 'l'],
  [/(?<=..en)ce(?=s?$|less)/, 'se'],
  [/(?<=.)[ao]e(?=[^aeiou][a-z]{2})/, 'e'],
  [/(?<=..n)(?=t$)|(?<=^(?:i|you|we|they|[a-z]{1,2}ould))(?=(?:ve|re|ll|m)$)/, "'"],
];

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
    let found = preferred ? [preferred.split(' '), ...cmudict(spelling)] : cmudict(spelling);
    for (const [pattern, replacement] of found.length > 0 ? [] : RESPELLINGS) {
      if (found.length === 0 && pattern.test(spelling)) found = cmudict(spelling.replace(pattern, replacement));
    }
    if (found.length < 2) return found;
    return found.filter((phones) => isSameWord(found[0], phones) && phones.join(' ') !== lookUp(UNWANTED, spelling));
  };
}
