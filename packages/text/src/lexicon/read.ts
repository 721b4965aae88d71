import { decodeText, HalfphoneError } from '@halfphone/io';
import { readPls } from './pls.js';
import { alphabetNamed, checked, type WrittenEntry } from './written.js';

/** Phones, or an object with one key: `arpabet`, `ipa`, `sampa` or `alias`. */
type Pronunciation = string | Readonly<Partial<Record<'arpabet' | 'ipa' | 'sampa' | 'alias', string>>>;

/** A file's contents as text or bytes, or what a JSON lexicon parses to. */
export type LexiconSource = string | Uint8Array | Readonly<Record<string, Pronunciation | readonly Pronunciation[]>>;

/** About ten times CMUdict. */
const LARGEST_LEXICON = 40_000_000;

function unquoted(cell: string): string {
  return /^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell;
}

/** The word and its phones. Spreadsheets part them by a tab, a comma or a semicolon, and may add more columns. */
function cellsOf(line: string): string[] {
  const separator = line.includes('\t') ? /\t+/ : /^(?:"[^"]+"|[^\s,;]+) ?([,;])/.exec(line)?.[1];
  if (separator) return line.split(separator, 2).map((cell) => unquoted(cell.trim()));
  const cut = line.search(/\s/);
  return cut < 0 ? [line] : [line.slice(0, cut), line.slice(cut)];
}

function readLines(text: string): WrittenEntry[] {
  return text.split(/\r\n?|\n/).flatMap((whole, index) => {
    const comment = whole.search(/^;;;|^#|^\/\/|\s#/);
    const line = (comment < 0 ? whole : whole.slice(0, comment)).trim();
    if (!/[^,;]/.test(line)) return [];
    const [word, pronunciation = ''] = cellsOf(line);
    return checked({ word: word.replace(/(?<=.)\(\d+\)$/, ''), pronunciation }, `Line ${index + 1} of the lexicon`);
  });
}

function readObject(lexicon: unknown): WrittenEntry[] {
  const mend = 'Write {"word": "W ER1 D"}, or {"word": {"ipa": "wɝd"}}.';
  if (typeof lexicon !== 'object' || lexicon === null || Array.isArray(lexicon)) {
    throw new HalfphoneError('invalid-input', `The lexicon is not an object of words. ${mend}`);
  }
  return Object.entries(lexicon).flatMap(([word, values]) => {
    const where = `The lexicon's entry for "${word.slice(0, 40)}"`;
    return [values].flat().map((value: unknown) => {
      if (typeof value === 'string') return checked({ word, pronunciation: value }, where);
      const [[key, pronunciation] = [], ...more] = Object.entries(value ?? {});
      if (key === undefined || typeof pronunciation !== 'string' || more.length > 0) {
        throw new HalfphoneError('invalid-input', `${where} is not a pronunciation. ${mend}`);
      }
      return checked(
        { word, pronunciation, ...(key === 'alias' ? { alias: true } : { alphabet: alphabetNamed(key, where) }) },
        where,
      );
    });
  });
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new HalfphoneError(
      'invalid-input',
      `The lexicon is not valid JSON: ${(cause as Error).message}. Mend it there.`,
      { cause },
    );
  }
}

/** Reads CMUdict-style text, JSON or W3C PLS, and tells which by the first characters. Up to 40 MB. */
export function readLexicon(source: LexiconSource): WrittenEntry[] {
  if (typeof source !== 'string' && !(source instanceof Uint8Array)) return readObject(source);
  if (source.length > LARGEST_LEXICON) {
    throw new HalfphoneError('limit-exceeded', `The lexicon is larger than ${LARGEST_LEXICON / 1e6} MB. Divide it.`);
  }
  const text = typeof source === 'string' ? source.replace(/^\ufeff/, '') : decodeText(source);
  const opening = text.trimStart();
  if (/^<[?!]|^<(\w+:)?lexicon\b/.test(opening)) return readPls(opening);
  return /^[{[]/.test(opening) ? readObject(parseJson(opening)) : readLines(text);
}
