// Syllables in pinyin, SAMPA-C and IPA.
import { type Phone, phoneInfo, phoneSetOf, type Syllable } from '@halfphone/utterance';
import { isFinal, NEUTRAL, PHONE_SET, type Pinyin, spell } from './syllable.js';

export type Notation = 'pinyin' | 'sampa' | 'ipa';

/** For tones 1 to 5: SAMPA-C numbers them, with 0 for neutral; IPA draws them in Chao's tone letters. */
const TONE_SIGNS = { sampa: ['_1', '_2', '_3', '_4', '_0'], ipa: ['˥', '˧˥', '˨˩˦', '˥˩', ''] } as const;
const OTHER_TONE_SIGNS: readonly (readonly [string, number])[] = [
  ['˥˥', 1],
  ['˨˩', 3],
  ['_5', NEUTRAL],
];

export function formatSyllable(syllable: Syllable<Phone>, notation: Notation): string {
  if (notation === 'pinyin' && syllable.text) return syllable.text;
  const tone = syllable.tone ?? NEUTRAL;
  const symbols = syllable.phones.map(({ symbol }) => symbol);
  if (notation === 'pinyin') return `${symbols.join('')}${tone}`;
  const phoneSet = phoneSetOf({ phoneSet: PHONE_SET });
  return symbols.map((symbol) => phoneInfo(phoneSet, symbol)[notation]).join('') + TONE_SIGNS[notation][tone - 1];
}

/** The inverse of `formatSyllable` for SAMPA-C and IPA, by longest match. Undefined if anything is left over. */
export function parsePhones(text: string, notation: 'sampa' | 'ipa'): Pinyin[] | undefined {
  const phones = phoneSetOf({ phoneSet: PHONE_SET }).phones.slice(1);
  const signs = [
    ...phones.map((phone) => [phone[notation], phone.symbol] as const),
    ...TONE_SIGNS[notation].map((sign, index) => [sign, index + 1] as const).filter(([sign]) => sign !== ''),
    ...OTHER_TONE_SIGNS,
  ].sort(([a], [b]) => b.length - a.length);
  const syllables: Pinyin[] = [];
  for (const piece of text.split(/[\s.]+/)) {
    let initial = '';
    let open = false;
    for (let at = 0; at < piece.length; ) {
      const found = signs.find(([sign]) => piece.startsWith(sign, at));
      if (!found) return undefined;
      const [sign, meaning] = found;
      at += sign.length;
      const last = syllables.length - 1;
      if (typeof meaning === 'number') {
        if (!open) return undefined;
        syllables[last] = { ...syllables[last], tone: meaning };
        open = false;
      } else if (!isFinal(meaning)) {
        if (initial) return undefined;
        initial = meaning;
        open = false;
      } else if (meaning === 'er' && open) syllables[last] = { ...syllables[last], rhotic: true };
      else {
        if (!initial && meaning.startsWith('ii')) return undefined;
        syllables.push({ spelling: spell(initial, meaning), tone: NEUTRAL });
        initial = '';
        open = true;
      }
    }
    if (initial) return undefined;
  }
  return syllables.length > 0 ? syllables : undefined;
}
