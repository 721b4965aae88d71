import { isUtf8 } from 'node:buffer';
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

export interface Reading {
  /** The code page of a file that is not Unicode. */
  readonly encoding?: string;
  /** Told of each such file whose code page had to be guessed. */
  readonly onGuess?: (path: string) => void;
}

/** UTF-16 has a zero beside every ASCII character. In a short UTF-8 file, a stray one must not pass for that. */
function withoutStrayZeros(bytes: Uint8Array): Uint8Array {
  if (!bytes.includes(0)) return bytes;
  const rest = bytes.filter((byte) => byte !== 0);
  return rest.length > 0.9 * bytes.length && isUtf8(rest) ? rest : bytes;
}

/** Reads a text file in any usual encoding, gzipped or not. */
export function readText(path: string, { encoding, onGuess }: Reading = {}): string {
  let bytes = readBytes(path, LIMITS.textBytes);
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) {
    try {
      bytes = gunzipSync(bytes, { maxOutputLength: LIMITS.textBytes });
    } catch (cause) {
      throw new HalfphoneError('corrupted', `${path} is damaged or too large to unpack. Give plain text.`, { cause });
    }
  }
  bytes = withoutStrayZeros(bytes);
  const isUtf16 = bytes.includes(0) || bytes[0] + bytes[1] === 0xff + 0xfe;
  if (encoding === undefined && !isUtf16 && !isUtf8(bytes)) onGuess?.(path);
  // Files that were joined keep their byte-order marks, and DOS ended a file with control-Z.
  return decodeText(bytes, { legacy: encoding }).replaceAll('\ufeff', '').replaceAll('\x1a', '').normalize('NFC');
}
