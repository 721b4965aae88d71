// A lexicon as a hash table of byte records, searched in place so that opening it costs nothing.
// A record is the spelling's length, its UTF-8 bytes, the number of phones, and each phone's index in `symbols`.
import { HalfphoneError, type ModelFormat } from '@halfphone/io';
import { hashText, mix } from '../hash.js';

export const LEXICON_FORMAT: ModelFormat = { kind: 'lexicon', version: 1 };

/** One way to say a word. A word with several has several entries, the usual one first. */
export interface LexiconEntry {
  readonly word: string;
  /** Any symbols. A final digit marks stress, as in `AE1`. */
  readonly phones: readonly string[];
}

export interface LexiconModel {
  readonly symbols: readonly string[];
  /** Bucket `i` is `records[buckets[i]]` up to `records[buckets[i + 1]]`. */
  readonly buckets: Uint32Array;
  readonly records: Uint8Array;
}

/** Every pronunciation of exactly this spelling, the usual one first. Empty for an unknown word. */
export type Lexicon = (word: string) => string[][];

const BYTE_LIMIT = 255;
const ENTRIES_PER_BUCKET = 6;
const encoder: TextEncoder = new TextEncoder();

function bucketOf(word: string, count: number): number {
  return (mix(hashText(word), 0) >>> 0) % count;
}

export function compileLexicon(entries: readonly LexiconEntry[]): LexiconModel {
  const count = Math.ceil(entries.length / ENTRIES_PER_BUCKET) + 1;
  const contents: number[][] = Array.from({ length: count }, () => []);
  const symbols = new Map<string, number>();
  const spelling = new Uint8Array(BYTE_LIMIT);
  for (const { word, phones } of entries) {
    const { read, written } = encoder.encodeInto(word, spelling);
    for (const phone of phones) if (!symbols.has(phone)) symbols.set(phone, symbols.size);
    if (read < word.length || phones.length > BYTE_LIMIT || symbols.size > BYTE_LIMIT) {
      throw new HalfphoneError(
        'limit-exceeded',
        `"${word.slice(0, 40)}" does not fit: a lexicon holds ${BYTE_LIMIT} bytes a word, ${BYTE_LIMIT} phones a word and ${BYTE_LIMIT} kinds of phone. Leave it out.`,
      );
    }
    const bucket = contents[bucketOf(word, count)];
    bucket.push(written);
    for (let index = 0; index < written; index++) bucket.push(spelling[index]);
    bucket.push(phones.length);
    for (const phone of phones) bucket.push(symbols.get(phone) ?? 0);
  }
  const buckets = new Uint32Array(count + 1);
  for (let index = 0; index < count; index++) buckets[index + 1] = buckets[index] + contents[index].length;
  const records = new Uint8Array(buckets[count]);
  for (let index = 0; index < count; index++) records.set(contents[index], buckets[index]);
  return { symbols: [...symbols.keys()], buckets, records };
}

export function createLexicon({ symbols, buckets, records }: LexiconModel): Lexicon {
  const spelling = new Uint8Array(BYTE_LIMIT);
  return (word) => {
    const found: string[][] = [];
    const { read, written } = encoder.encodeInto(word, spelling);
    if (read < word.length) return found;
    const bucket = bucketOf(word, buckets.length - 1);
    for (let at = buckets[bucket]; at < buckets[bucket + 1]; ) {
      const length = records[at];
      const first = at + length + 2;
      const end = first + records[first - 1];
      let same = 0;
      if (length === written) while (same < length && records[at + 1 + same] === spelling[same]) same++;
      if (length === written && same === length) {
        const phones: string[] = [];
        for (let index = first; index < end; index++) phones.push(symbols[records[index]]);
        found.push(phones);
      }
      at = end;
    }
    return found;
  };
}
