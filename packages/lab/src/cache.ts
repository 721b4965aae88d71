// Results kept under the hash of everything that they depend on, so that nothing has to be told to go stale.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { makeFolder, writeFileSafely } from '@halfphone/io/node';

export interface Cache {
  get<Value>(key: string): Value | undefined;
  set(key: string, value: unknown): void;
  /** What was kept for these inputs, or else the result of `make`, which must be plain data. */
  remember<Value>(inputs: unknown, make: () => Value | Promise<Value>): Promise<Value>;
}

const CACHE_VERSION = 1;

/** A function counts by its source. */
export function hashOf(value: unknown): string {
  const text = JSON.stringify([CACHE_VERSION, value], (_, each) => (typeof each === 'function' ? String(each) : each));
  return createHash('sha256').update(text).digest('hex').slice(0, 32);
}

/** Without a folder, nothing is kept. */
export function openCache(folder?: string): Cache {
  const cache: Cache = {
    get(key) {
      try {
        return folder === undefined ? undefined : deserialize(readFileSync(join(folder, key)));
      } catch {
        // A missing or damaged entry is made again.
        return undefined;
      }
    },
    set(key, value) {
      if (folder !== undefined) writeFileSafely(join(makeFolder(folder), key), serialize(value));
    },
    async remember<Value>(inputs: unknown, make: () => Value | Promise<Value>) {
      const key = hashOf(inputs);
      const kept = cache.get<Value>(key);
      if (kept !== undefined) return kept;
      const made = await make();
      cache.set(key, made);
      return made;
    },
  };
  return cache;
}
