import { HalfphoneError } from '@halfphone/io';

/** An entry as a person wrote it. What its symbols mean is the front end's business. */
export interface WrittenEntry {
  readonly word: string;
  readonly pronunciation: string;
  /** Absent where the lexicon does not say. */
  readonly alphabet?: 'arpabet' | 'ipa' | 'sampa';
  /** True if `pronunciation` is other words to say, not phones. */
  readonly alias?: boolean;
}

const LONGEST_FIELD = 1000;

export function alphabetNamed(name: string, where: string): NonNullable<WrittenEntry['alphabet']> {
  const plain = name.toLowerCase().replace(/^x-/, '');
  if (plain === 'ipa' || plain === 'sampa' || plain === 'arpabet') return plain;
  if (plain === 'cmu' || plain === 'cmu-arpabet') return 'arpabet';
  throw new HalfphoneError(
    'invalid-input',
    `${where} has the alphabet "${name.slice(0, 40)}". Use ipa, x-sampa or x-arpabet.`,
  );
}

/** Trims an entry and refuses an empty or an endless one. `where` names its place for the message. */
export function checked(entry: WrittenEntry, where: string): WrittenEntry {
  const [word, pronunciation] = [entry.word.trim(), entry.pronunciation.trim()];
  if (!word || !pronunciation) {
    throw new HalfphoneError(
      'invalid-input',
      `${where} has no ${word ? 'pronunciation' : 'word'}. Give a word and its phones.`,
    );
  }
  if (Math.max(word.length, pronunciation.length) > LONGEST_FIELD) {
    throw new HalfphoneError('limit-exceeded', `${where} has more than ${LONGEST_FIELD} characters. Shorten it.`);
  }
  return { ...entry, word, pronunciation };
}
