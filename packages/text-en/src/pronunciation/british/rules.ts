// The regular part of the way from US English to Received Pronunciation. `accent.ts` learns the rest.
import { isVowel, type Phones, symbolOf } from '../phones.js';

/** What a vowel becomes where US English has an r after it. */
const BEFORE_R: Readonly<Record<string, string>> = {
  IH: 'IA',
  IY: 'IA',
  EH: 'EA',
  UH: 'UA',
  AA: 'AA',
  AO: 'AO',
  OW: 'AO',
};

/** For each US phone, the British ones, separated by spaces. An r is sounded only before a vowel. */
export function byRule(phones: Phones): string[] {
  return phones.map((phone, at) => {
    const beforeVowel = isVowel(phones[at + 1]);
    if (phone === 'R') {
      if (beforeVowel) return phone;
      return isVowel(phones[at - 1]) && symbolOf(phones[at - 1]) in BEFORE_R ? '' : 'AX0';
    }
    if (!isVowel(phone)) return phone;
    const [symbol, stress] = [symbolOf(phone), phone[2]];
    if (symbol === 'ER') return (stress === '0' ? 'AX0' : phone) + (beforeVowel ? ' R' : '');
    if (phones[at + 1] === 'R' && !isVowel(phones[at + 2])) return (BEFORE_R[symbol] ?? symbol) + stress;
    return symbol === 'AA' ? `OH${stress}` : phone;
  });
}
