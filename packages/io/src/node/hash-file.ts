import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';
import { HalfphoneError } from '../error.js';

/** The first 128 bits of its SHA-256, in hexadecimal. The file is read in pieces, so it may be of any size. */
export function hashFile(path: string): string {
  const hash = createHash('sha256');
  const piece = Buffer.allocUnsafe(2 ** 18);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    for (let size = readSync(descriptor, piece); size > 0; size = readSync(descriptor, piece)) {
      hash.update(piece.subarray(0, size));
    }
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    throw new HalfphoneError('not-found', `Cannot read ${path} (${code}). Check the path.`, { cause });
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  return hash.digest('hex').slice(0, 32);
}
