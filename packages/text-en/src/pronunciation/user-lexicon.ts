import { HalfphoneError } from '@halfphone/io';
import { type LexiconSource, readLexicon, type WrittenEntry } from '@halfphone/text';
import { citationOf, type Sources } from './citation.js';
import { splitClitic, withS } from './morphology.js';
import { parsePhones } from './parse-phones.js';
import { isVowel, type Phones, syllabify } from './phones.js';
import { plainSpelling } from './spelling.js';

export interface UserLexicon {
  readonly has: (text: string) => boolean;
  /** For each word of a sentence, the phones that the lexicon gives it, if any. */
  readonly read: (texts: readonly string[]) => (Phones | undefined)[];
}

interface Entry {
  readonly word: string;
  readonly phones: () => Phones;
}

const LONGEST_PHRASE = 8;
/** "as" is not the plural of the user's "a", but "routes" follows the user's "route". */
const SHORTEST_KNOWN_PLURAL = 5;

/** Plain letters and digits are ARPAbet if they have capitals, stress digits or spaces. */
function guessAlphabet(pronunciation: string): 'arpabet' | 'ipa' {
  return /^[\w\s.|-]+$/.test(pronunciation) && /[A-Z\d]|\w\w\s|\s\w\w/.test(pronunciation) ? 'arpabet' : 'ipa';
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

function exactly(text: string): string {
  return text.normalize('NFC').replaceAll('’', "'").replace(/\s+/g, ' ');
}

function entriesOf(lexicon: LexiconSource, sources: Sources): Entry[] {
  const written = readLexicon(lexicon);
  // A file that is all in capitals, as CMUdict once was, means nothing by them.
  const isFile = typeof lexicon === 'string' || lexicon instanceof Uint8Array;
  const caseless =
    isFile && written.every(({ word, alphabet, alias }) => !alphabet && !alias && word === word.toUpperCase());
  return written.map((entry) => ({
    word: exactly(caseless ? entry.word.toLowerCase() : entry.word),
    phones: phonesOf(entry, sources),
  }));
}

/** Shares a phrase's syllables out among its words, each taking as many as it usually has. */
function shareOut(phones: Phones, texts: readonly string[], sources: Sources): Phones[] {
  const lengths = syllabify(phones).map((syllable) => syllable.phones.length);
  let start = 0;
  return texts.map((text, index) => {
    const later = texts.length - 1 - index;
    const usual = citationOf(plainSpelling(text), sources).phones.filter(isVowel).length;
    const taken = lengths.splice(
      0,
      later === 0 ? lengths.length : Math.max(1, Math.min(usual, lengths.length - later)),
    );
    const from = start;
    start += taken.reduce((sum, length) => sum + length, 0);
    return phones.slice(from, start);
  });
}

/** An entry matches its word in any case, but one in exactly the word's case wins. So does an earlier entry. */
export function createUserLexicon(lexicons: readonly LexiconSource[], sources: Sources): UserLexicon {
  const bySpelling = new Map<string, Entry[]>();
  let mostWords = 1;
  for (const entry of lexicons.flatMap((lexicon) => entriesOf(lexicon, sources))) {
    const spelling = plainSpelling(entry.word);
    const entries = bySpelling.get(spelling) ?? [];
    entries.push(entry);
    bySpelling.set(spelling, entries);
    mostWords = Math.min(Math.max(mostWords, spelling.split(' ').length), LONGEST_PHRASE);
  }
  const find = (text: string): Entry | undefined => {
    const spelling = plainSpelling(text);
    const entries = bySpelling.get(spelling);
    return (
      entries?.find(({ word }) => word === exactly(text)) ??
      entries?.find(({ word }) => word === word.toLowerCase()) ??
      // An entry for "US" or "IT" is not meant for the common word.
      entries?.find(({ word }) => word !== word.toUpperCase() || sources.dictionary(spelling).length === 0)
    );
  };
  const withEndings = (text: string): Phones | undefined => {
    const whole = find(text);
    if (whole) return whole.phones();
    const spelling = plainSpelling(text);
    const clitic = splitClitic(spelling);
    const host = clitic && find(text.slice(0, clitic.host.length - spelling.length));
    if (host) return clitic.attach(host.phones());
    const stem = spelling.endsWith('s') ? find(text.slice(0, -1)) : undefined;
    const isPlural = stem && (spelling.length >= SHORTEST_KNOWN_PLURAL || sources.dictionary(spelling).length === 0);
    return isPlural ? withS(stem.phones()) : undefined;
  };
  const longestAt = (texts: readonly string[], at: number): (Phones | undefined)[] => {
    for (let count = Math.min(mostWords, texts.length - at); count > 0; count--) {
      const phrase = texts.slice(at, at + count);
      const phones = withEndings(phrase.join(' '));
      if (phones) return count === 1 ? [phones] : shareOut(phones, phrase, sources);
    }
    return [undefined];
  };
  return {
    has: (text) => bySpelling.size > 0 && find(text) !== undefined,
    read: (texts) => {
      const found: (Phones | undefined)[] = [];
      while (bySpelling.size > 0 && found.length < texts.length) found.push(...longestAt(texts, found.length));
      return found;
    },
  };
}
