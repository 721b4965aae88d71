// Reads phones as people write them in markup and lexicons. A sound that English lacks becomes its nearest phone.
import { HalfphoneError } from '@halfphone/io';
import { phoneSetOf } from '@halfphone/utterance';
import type { Alphabet } from './format.js';
import { type Accent, isVowel, type Phones, stressOf, symbolOf } from './phones.js';
import { lookUp } from './table.js';

/** Spellings besides those of the two English phone sets. Length marks and diacritics are dropped before the search. */
const OTHER_SPELLINGS: Readonly<Record<Alphabet, string>> = {
  ipa: `
ʧ CH\nʤ JH\ng G\nr R\nɻ R\nʁ R\nʀ R\nɾ T\nʔ T\nɫ L\nɬ L\nʍ W\nx K\nχ K\nç HH\nɦ HH\nɲ N Y\nʎ L Y\nɱ M\nβ V\nɣ G\nc K\nq K
ɥ W\nɚ ER0\nɜɹ ER\nɜr ER\ne EH\neə EA\no OW\na AA\nɐ AH\nɨ IH\nᵻ IH\nɘ AX\nɵ OW\nʉ UW\nɯ UW\ny UW\nʏ UH\nø ER\nœ ER
ɑɪ AY\nʌɪ AY\nai AY\nɑʊ AW\nau AW\nei EY\nɛɪ EY\nou OW\noɪ OY\nɔi OY
`,
  sampa: '\nr\\ R\n4 T\n? T\n5 L\nx K\nW W\n@` ER0\n3r ER\nE@ EA\no OW\na AA\n6 AH\n1 IH\ny UW\n2 ER\n9 ER\n',
  arpabet: '\nAXR ER0\nIX IH0\nUX UW\nDX T\nNX N\nQ T\nWH W\nH HH\nEL AX0 L\nEM AX0 M\nEN AX0 N\n',
};
const AMERICAN_FOR: Readonly<Record<string, string>> = { OH: 'AA', IA: 'IH R', EA: 'EH R', UA: 'UH R' };
const STRESS_MARKS: Readonly<Record<string, string>> = { ˈ: '1', "'": '1', '"': '1', ˌ: '2', '%': '2', ',': '2' };
const LONGEST_SPELLING = 3;

function isVowelSymbol(symbol: string): boolean {
  return 'AEIOU'.includes(symbol[0]);
}

/** The symbols that one written phone stands for, separated by spaces. */
function symbolsFor(written: string, alphabet: Alphabet): string | undefined {
  const field = alphabet === 'arpabet' ? 'symbol' : alphabet;
  for (const phoneSet of ['en-US', 'en-GB']) {
    const found = phoneSetOf({ phoneSet }).phones.find((phone) => phone[field].replace(/[ː:]/, '') === written);
    if (found && found.manner !== 'pause') return found.symbol;
  }
  return lookUp(OTHER_SPELLINGS[alphabet], written);
}

function unknown(written: string, value: string, alphabet: Alphabet): Error {
  return new HalfphoneError(
    'invalid-input',
    `"${written.slice(0, 20)}" in "${value.slice(0, 80)}" is no English phone in ${alphabet}. Correct it, or name the right alphabet.`,
  );
}

function readArpabet(value: string): string[] {
  return (value.toUpperCase().match(/[^\s.|-]+/g) ?? []).flatMap((written) => {
    const stress = /[012]$/.exec(written)?.[0] ?? '';
    const symbols = symbolsFor(stress ? written.slice(0, -1) : written, 'arpabet');
    if (!symbols) throw unknown(written, value, 'arpabet');
    return symbols
      .split(' ')
      .map((symbol) => (symbol.length === 2 && isVowelSymbol(symbol) ? symbol + stress : symbol));
  });
}

function readPhonetic(value: string, alphabet: 'ipa' | 'sampa'): string[] {
  const text = value
    .replace(/(.)[\u0329\u030d=]/g, alphabet === 'ipa' ? 'ə$1' : '@$1')
    .replace(/ə˞/g, 'ɚ')
    .replace(/[\u0300-\u036fːˑ:ʰʲʷ˞~/[\]()]/g, '');
  const phones: string[] = [];
  let stress = '';
  for (let at = 0; at < text.length; ) {
    if (text[at] in STRESS_MARKS || /[\s.\-‿|]/.test(text[at])) {
      stress = STRESS_MARKS[text[at++]] ?? stress;
      continue;
    }
    let length = LONGEST_SPELLING;
    while (length > 0 && !symbolsFor(text.slice(at, at + length), alphabet)) length--;
    const symbols = length > 0 && symbolsFor(text.slice(at, at + length), alphabet);
    if (!symbols) throw unknown(text[at], value, alphabet);
    for (const symbol of symbols.split(' ')) {
      phones.push(isVowelSymbol(symbol) && (stress || symbol.length === 2) ? symbolOf(symbol) + stress : symbol);
      if (isVowelSymbol(symbol)) stress = '';
    }
    at += length;
  }
  return phones;
}

function toAmerican(phones: string[]): string[] {
  return phones.flatMap((phone, index) => {
    const [vowel, r] = AMERICAN_FOR[symbolOf(phone)]?.split(' ') ?? [];
    if (!vowel) return phone;
    // Before another consonant, ɪə is two vowels, as in "theatre".
    const second = phones[index + 1] === 'R' ? [] : index + 1 < phones.length ? ['AX0'] : [r];
    return [vowel + phone.slice(2), ...(r ? second : [])];
  });
}

/** Gives every vowel a stress digit. Where no stress was written, the first full vowel takes it. */
function withStress(phones: string[]): Phones {
  const stressed = phones.some((phone) => isVowel(phone) && stressOf(phone) === 1);
  const main = stressed
    ? -1
    : phones.findIndex((phone) => isVowelSymbol(phone) && phone.length === 2 && phone !== 'AX');
  return phones.map((phone, index) => {
    const full = isVowelSymbol(phone) && phone.length === 2 ? phone + (index === main ? '1' : '0') : phone;
    return full === 'AH0' ? 'AX0' : full === 'AX1' || full === 'AX2' ? `AH${full[2]}` : full;
  });
}

/** Throws a `HalfphoneError` that names the first symbol it cannot read. */
export function parsePhones(value: string, alphabet: Alphabet, accent: Accent): Phones {
  const phones = alphabet === 'arpabet' ? readArpabet(value) : readPhonetic(value, alphabet);
  if (phones.length === 0) throw new HalfphoneError('invalid-input', `"${value}" holds no phones. Write at least one.`);
  return withStress(accent === 'en-US' ? toAmerican(phones) : phones);
}
