import {
  type Phone,
  type PhoneSet,
  phoneInfo,
  phoneSetOf,
  type Syllable,
  type Utterance,
  wordsOf,
} from '@halfphone/utterance';

export type Alphabet = 'arpabet' | 'sampa' | 'ipa';

const STRESS_MARKS = { ipa: ['', 'ˈ', 'ˌ'], sampa: ['', '"', '%'] } as const;
/** Vowels that are written differently when they are unstressed. */
const UNSTRESSED: Readonly<Record<string, string>> = { ɝ: 'ɚ', '3`': '@`', iː: 'i', 'i:': 'i' };

function arpabet({ stress, phones }: Syllable<Phone>, phoneSet: PhoneSet): string[] {
  return phones.map(({ symbol }) => {
    if (phoneInfo(phoneSet, symbol).manner !== 'vowel') return symbol;
    return symbol === 'AX' ? 'AH0' : `${symbol}${stress}`;
  });
}

function phonetic({ stress, phones }: Syllable<Phone>, phoneSet: PhoneSet, alphabet: 'ipa' | 'sampa'): string[] {
  return phones.map(({ symbol }, index) => {
    const written = phoneInfo(phoneSet, symbol)[alphabet];
    return (index === 0 ? STRESS_MARKS[alphabet][stress] : '') + ((stress === 0 && UNSTRESSED[written]) || written);
  });
}

/**
 * An utterance's phones on one line. ARPAbet and SAMPA have spaces between phones and ` | ` between words; IPA has
 * spaces between words only. Stress is a digit after the vowel in ARPAbet, and otherwise a mark before the syllable.
 */
export function formatPhones(utterance: Utterance<'phones'>, alphabet: Alphabet = 'arpabet'): string {
  const phoneSet = phoneSetOf(utterance);
  const write = (syllable: Syllable<Phone>): string[] =>
    alphabet === 'arpabet' ? arpabet(syllable, phoneSet) : phonetic(syllable, phoneSet, alphabet);
  return utterance.sentences
    .flatMap((sentence) => wordsOf(sentence))
    .map(({ syllables }) => syllables.flatMap(write).join(alphabet === 'ipa' ? '' : ' '))
    .join(alphabet === 'ipa' ? ' ' : ' | ');
}
