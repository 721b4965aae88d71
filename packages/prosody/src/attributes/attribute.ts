// Attributes are named readings of a context, as small whole numbers: the form that @halfphone/learn takes.
import { findKey, hashText, type Row, type Table, type Term } from '@halfphone/learn';

export interface Attribute<Context> {
  /** The number of categories where that is fixed, 1 where the data decide it, and 0 for a count or a measure. */
  readonly categories: number;
  readonly of: (context: Context) => number;
}

export type Attributes<Context> = Readonly<Record<string, Attribute<Context>>>;

export function category<Context>(categories: number, of: (context: Context) => number): Attribute<Context> {
  return { categories, of };
}

export function flag<Context>(test: (context: Context) => boolean | undefined): Attribute<Context> {
  return { categories: 2, of: (context) => (test(context) ? 1 : 0) };
}

/** Capped, so that a sentence longer than any in training gets the values of a long one. */
export function count<Context>(most: number, of: (context: Context) => number): Attribute<Context> {
  return { categories: 0, of: (context) => Math.min(most, of(context)) };
}

export function rowReader<Context>(attributes: Attributes<Context>): (context: Context) => number[] {
  const readers = Object.values(attributes).map(({ of }) => of);
  return (context) => readers.map((read) => read(context));
}

export function tableOf(attributes: Attributes<never>, rows: readonly Row[]): Table {
  return { ordered: Object.values(attributes).map(({ categories }) => categories === 0), rows };
}

/** Reads terms such as `tone*nextTone`, separated by spaces. */
export function termsOf(attributes: Attributes<never>, terms: string): Term[] {
  const names = Object.keys(attributes);
  return terms
    .trim()
    .split(/\s+/)
    .map((term) => term.split('*').map((name) => names.indexOf(name)));
}

/** The hashes of the commonest names, ascending. */
export type Vocabulary = Uint32Array;

export function vocabularyOf(names: readonly string[], most: number, leastCount = 1): Vocabulary {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  const common = [...counts].filter(([, seen]) => seen >= leastCount).sort((a, b) => b[1] - a[1]);
  return Uint32Array.from(common.slice(0, most), ([name]) => hashText(name)).sort();
}

/** From 1; 0 for a name that is not in the vocabulary. */
export function codeOf(vocabulary: Vocabulary, name: string): number {
  return findKey(vocabulary, hashText(name)) + 1;
}
