import { readFileSync, statSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { decodeText, HalfphoneError } from '@halfphone/io';
import { LIMITS } from './limits.js';

export function readBytes(path: string, limit: number): Uint8Array {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new HalfphoneError('invalid-input', `${path} is not a file. Give a file.`);
    if (stats.size <= limit) return readFileSync(path);
  } catch (cause) {
    if (cause instanceof HalfphoneError) throw cause;
    const reason = (cause as NodeJS.ErrnoException).code;
    throw new HalfphoneError('not-found', `Cannot read ${path} (${reason}). Check the path.`, { cause });
  }
  throw new HalfphoneError('limit-exceeded', `${path} is over ${Math.round(limit / 2 ** 20)} MB. Split it.`);
}

/** Reads a text file in any usual encoding, gzipped or not. `encoding` names the code page of one that is not Unicode. */
export function readText(path: string, encoding?: string): string {
  let bytes = readBytes(path, LIMITS.textBytes);
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) {
    try {
      bytes = gunzipSync(bytes, { maxOutputLength: LIMITS.textBytes });
    } catch (cause) {
      throw new HalfphoneError('corrupted', `${path} is damaged or too large to unpack. Give plain text.`, { cause });
    }
  }
  // Files that were joined keep their byte-order marks, and DOS ended a file with control-Z.
  return decodeText(bytes, { legacy: encoding }).replaceAll('\ufeff', '').replaceAll('\x1a', '').normalize('NFC');
}
