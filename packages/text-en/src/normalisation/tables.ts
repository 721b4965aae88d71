// Word lists are kept as strings and split on first use, so that start-up pays only for the ones a text needs.
import { lazy } from '@halfphone/io';

/** A test for the words of a list, which has white space between them. */
export function wordSet(list: string): (word: string) => boolean {
  const words = lazy(() => new Set(list.trim().split(/\s+/)));
  return (word) => words().has(word);
}

/** A look-up in entries of the form `key value words;`. Keys that share a value are joined by commas. */
export function table(entries: string): (key: string) => string | undefined {
  const map = lazy(() => {
    const pairs = entries.split(';').flatMap((entry) => {
      const [keys, ...value] = entry.trim().split(/\s+/);
      return keys ? keys.split(',').map((key): [string, string] => [key, value.join(' ')]) : [];
    });
    return new Map(pairs);
  });
  return (key) => map().get(key);
}
