import { HalfphoneError } from '@halfphone/io';
import { type LexiconSource, readLexicon, type WrittenEntry } from '@halfphone/text';
import { type Citation, citationOf, type Sources } from './citation.js';
import { splitClitic, withS } from './morphology.js';
import { parsePhones } from './parse-phones.js';
import type { Phones } from './phones.js';
import { plainSpelling } from './spelling.js';

export interface UserLexicon {
  readonly has: (text: string) => boolean;
  readonly read: (text: string) => Citation | undefined;
}

function phonesOf({ word, pronunciation, alphabet, alias }: WrittenEntry, sources: Sources): () => Phones {
  if (alias) return () => pronunciation.split(/\s+/).flatMap((part) => citationOf(plainSpelling(part), sources).phones);
  try {
    const phones = parsePhones(pronunciation, alphabet ?? guessAlphabet(pronunciation), sources.accent);
    return () => phones;
  } catch (cause) {
    if (!(cause instanceof HalfphoneError)) throw cause;
    throw new HalfphoneError('invalid-input', `The lexicon's entry for "${word.slice(0, 40)}": ${cause.message}`, {
      cause,
    });
  }
}

/** Plain letters and digits are ARPAbet if they have capitals, stress digits or spaces. */
function guessAlphabet(pronunciation: string): 'arpabet' | 'ipa' {
  return /^[\w\s.|-]+$/.test(pronunciation) && /[A-Z\d]|\w\w\s|\s\w\w/.test(pronunciation) ? 'arpabet' : 'ipa';
}

function exactly(text: string): string {
  return text.normalize('NFC').replaceAll('’', "'");
}

/** An entry matches its word in any case, but one in exactly the word's case wins. So does an earlier entry. */
export function createUserLexicon(lexicons: readonly LexiconSource[], sources: Sources): UserLexicon {
  const exact = new Map<string, () => Phones>();
  const loose = new Map<string, () => Phones>();
  for (const lexicon of lexicons.toReversed()) {
    const entries = readLexicon(lexicon).toReversed();
    for (const entry of entries) exact.set(exactly(entry.word), phonesOf(entry, sources));
    const lowerCaseLast = entries.toSorted(
      (a, b) => Number(a.word === a.word.toLowerCase()) - Number(b.word === b.word.toLowerCase()),
    );
    for (const { word } of lowerCaseLast)
      loose.set(plainSpelling(word), exact.get(exactly(word)) ?? ((): Phones => []));
  }
  const find = (text: string): Phones | undefined => (exact.get(exactly(text)) ?? loose.get(plainSpelling(text)))?.();
  const inflected = (text: string): Phones | undefined => {
    const spelling = plainSpelling(text);
    const clitic = splitClitic(spelling);
    const host = clitic && find(text.slice(0, clitic.host.length - spelling.length));
    if (host) return clitic.attach(host);
    const stem = spelling.endsWith('s') ? find(text.slice(0, -1)) : undefined;
    // "as" is not the plural of the user's "a", but "tomatos" and "routes" follow the user's stem.
    return stem && (spelling.length > 4 || sources.dictionary(spelling).length === 0) ? withS(stem) : undefined;
  };
  return {
    has: (text) => loose.size > 0 && loose.has(plainSpelling(text)),
    read: (text) => {
      const phones = loose.size > 0 ? (find(text) ?? inflected(text)) : undefined;
      return phones && { phones, source: 'user-lexicon' };
    },
  };
}
