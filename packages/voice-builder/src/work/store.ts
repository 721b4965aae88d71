// Results on disk, each under a hash of all that it was computed from. Threads and processes share one store without
// locks: an entry appears by a rename, and the same key always means the same content.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { threadId } from 'node:worker_threads';
import { crc32 } from 'node:zlib';
import { HalfphoneError } from '@halfphone/io';
import { openSafeFile } from '@halfphone/io/node';

/** Raise it when the form of an entry changes. */
const STORE_VERSION = 1;
/** Eight, so that the arrays after the checksum keep their alignment. */
const CHECKSUM_BYTES = 8;

/** The name of a stored `Value`. */
export type Key<Value> = string & { readonly value?: Value };

export function keyOf<Value>(...inputs: readonly unknown[]): Key<Value> {
  return createHash('sha256')
    .update(JSON.stringify([STORE_VERSION, inputs]))
    .digest('hex')
    .slice(0, 32);
}

export interface Store {
  /** Undefined for an entry that is missing or damaged. */
  find<Value>(key: Key<Value>): Value | undefined;
  /** For an entry that an earlier step of this build found or saved. */
  load<Value>(key: Key<Value>): Value;
  save<Value>(key: Key<Value>, value: Value): void;
  /** Finds the entry, or else computes and saves it. */
  remember<Value>(key: Key<Value>, compute: () => Value | Promise<Value>): Promise<Value>;
  /** How many entries were saved through this object. */
  readonly saved: number;
}

export function openStore(folder: string): Store {
  const pathOf = (key: string): string => join(folder, key.slice(0, 2), key);
  let saved = 0;

  function read<Value>(key: Key<Value>): Value | undefined {
    try {
      const bytes = readFileSync(pathOf(key));
      const body = bytes.subarray(CHECKSUM_BYTES);
      return bytes.readUInt32LE(0) === crc32(body) ? deserialize(body) : undefined;
    } catch {
      return undefined;
    }
  }

  function find<Value>(key: Key<Value>): Value | undefined {
    const value = read(key);
    if (value === undefined) return undefined;
    try {
      // Pruning goes by the time of last use.
      const now = new Date();
      utimesSync(pathOf(key), now, now);
      return value;
    } catch {
      return undefined;
    }
  }

  function save<Value>(key: Key<Value>, value: Value): void {
    const path = pathOf(key);
    const body = serialize(value);
    const checksum = Buffer.alloc(CHECKSUM_BYTES);
    checksum.writeUInt32LE(crc32(body));
    try {
      mkdirSync(dirname(path), { recursive: true });
      // Two threads may be saving copies of one recording.
      const file = openSafeFile(`${path}.${process.pid}-${threadId}`);
      file.write(checksum);
      file.write(body);
      file.commit();
      renameSync(`${path}.${process.pid}-${threadId}`, path);
    } catch (error) {
      const cause = (error instanceof HalfphoneError ? error.cause : error) as NodeJS.ErrnoException;
      const message = `Cannot write to the cache in ${folder} (${cause.code}). Free some space, or set HALFPHONE_CACHE to another folder.`;
      throw new HalfphoneError('write-failed', message, { cause });
    }
    saved++;
  }

  return {
    find,
    save,
    load(key) {
      const value = read(key);
      if (value !== undefined) return value;
      throw new HalfphoneError('write-failed', `The cache in ${folder} lost a file during the build. Build again.`);
    },
    async remember(key, compute) {
      const found = find(key);
      if (found !== undefined) return found;
      const value = await compute();
      save(key, value);
      return value;
    },
    get saved() {
      return saved;
    },
  };
}
