// Text from a file or standard input, in any usual encoding, a block at a time so that a book takes no more memory
// than a page.
import { isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, read, readFileSync, statSync } from 'node:fs';
import { decodeText, HalfphoneError } from '@halfphone/io';

const BLOCK_BYTES = 2 ** 18;
/** Of a file that is read whole: a lexicon, a model, a line or an utterance. */
export const MOST_WHOLE = 2 ** 27;

export interface TextFile {
  readonly pieces: AsyncIterable<string>;
  /** The share of the file that lies before this many characters; undefined for a pipe. */
  shareBefore(characters: number): number | undefined;
}

function unreadable(path: string, cause: unknown): HalfphoneError {
  const { code } = cause as NodeJS.ErrnoException;
  return new HalfphoneError('not-found', `Cannot read ${path} (${code}). Check the path.`, { cause });
}

export function tooLong(what: string): HalfphoneError {
  return new HalfphoneError('limit-exceeded', `${what} is over ${MOST_WHOLE / 2 ** 20} MB. Divide it.`);
}

export function readWhole(path: string): Uint8Array {
  try {
    if (statSync(path).size <= MOST_WHOLE) return readFileSync(path);
  } catch (cause) {
    throw unreadable(path, cause);
  }
  throw tooLong(path);
}

async function readBlock(descriptor: number, path: string): Promise<Buffer> {
  const block = Buffer.allocUnsafe(BLOCK_BYTES);
  for (;;) {
    const result = await new Promise<number | NodeJS.ErrnoException>((resolve) =>
      read(descriptor, block, 0, block.length, null, (error, count) => resolve(error ?? count)),
    );
    if (typeof result === 'number') return block.subarray(0, result);
    if (result.code === 'EOF') return block.subarray(0, 0);
    if (result.code !== 'EAGAIN') throw unreadable(path, result);
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
}

/** The byte-order mark that each block of a UTF-16 text needs, whether or not the text has one. */
function utf16Mark(start: Buffer): Buffer | undefined {
  const even = start.subarray(0, start.length & ~1);
  if (!even.includes(0) && even[0] < 0xfe) return undefined;
  const decoded = decodeText(even).slice(0, 1);
  const first = /^(fffe|feff)/.test(even.toString('hex', 0, 2)) ? 2 : 0;
  const codes = decoded === '\n' ? [10, 13] : [decoded.charCodeAt(0)];
  if (even.length < first + 2) return first ? even : undefined;
  if (codes.includes(even.readUInt16LE(first))) return Buffer.of(0xff, 0xfe);
  return codes.includes(even.readUInt16BE(first)) ? Buffer.of(0xfe, 0xff) : undefined;
}

/** How many bytes can be decoded now: no character, and no CRLF, is cut in two. */
function settledLength(bytes: Buffer, mark: Buffer | undefined): number {
  if (mark) {
    const end = bytes.length & ~1;
    const last = end < 2 ? 0 : mark[0] === 0xff ? bytes.readUInt16LE(end - 2) : bytes.readUInt16BE(end - 2);
    return last === 13 || last >> 10 === 0xd800 >> 10 ? end - 2 : end;
  }
  const end = bytes.at(-1) === 13 ? bytes.length - 1 : bytes.length;
  if (isUtf8(bytes)) return end;
  const lead = bytes.findLastIndex((byte) => byte >> 6 !== 2);
  if (lead >= end - 3 && bytes[lead] >= 0xc0 && isUtf8(bytes.subarray(0, lead))) return lead;
  // In a legacy code page, only a space or a line end is sure not to be half of a character.
  return Math.max(bytes.lastIndexOf(10), bytes.lastIndexOf(32)) + 1 || (end > MOST_WHOLE ? end : 0);
}

function checkIsText(text: string, path: string): void {
  const sample = text.slice(0, 4096);
  const controls = sample.match(/[^\t\n\v\f\x20-\uffff]/g)?.length ?? 0;
  if (controls < 4 || controls < sample.length / 50) return;
  throw new HalfphoneError('invalid-input', `${path} is not text. Give plain text, SSML or a saved utterance.`);
}

/** `-` is standard input. `legacy` is the code page of a file that is not Unicode. */
export function openText(path: string, legacy?: string): TextFile {
  const name = path === '-' ? 'standard input' : path;
  let descriptor: number;
  try {
    descriptor = path === '-' ? 0 : openSync(path, 'r');
  } catch (cause) {
    throw unreadable(path, cause);
  }
  const status = fstatSync(descriptor);
  const decoded = { bytes: 0, characters: 0 };
  async function* pieces(): AsyncGenerator<string> {
    let held: Buffer = Buffer.alloc(0);
    let mark: Buffer | undefined;
    try {
      for (let isLast = false; !isLast; ) {
        const block = await readBlock(descriptor, name);
        held = Buffer.concat([held, block]);
        isLast = block.length === 0 || (status.isFile() && decoded.bytes + held.length === status.size);
        if (decoded.bytes === 0 && held.length < 2 && !isLast) continue;
        if (decoded.bytes === 0 && !isLast) mark = utf16Mark(held);
        const length = isLast ? held.length : settledLength(held, mark);
        const bytes = held.subarray(0, length);
        const text = decodeText(mark && decoded.bytes > 0 ? Buffer.concat([mark, bytes]) : bytes, { legacy });
        checkIsText(text, name);
        held = held.subarray(length);
        decoded.bytes += length;
        decoded.characters += text.length;
        if (text) yield text;
      }
    } finally {
      if (descriptor !== 0) closeSync(descriptor);
    }
  }
  return {
    pieces: pieces(),
    shareBefore: (characters) =>
      status.isFile() && decoded.characters > 0
        ? Math.min(1, (characters / decoded.characters) * (decoded.bytes / status.size))
        : undefined,
  };
}

export async function* linesOf(pieces: AsyncIterable<string>): AsyncGenerator<string> {
  let open = '';
  for await (const piece of pieces) {
    const lines = piece.split('\n');
    lines[0] = open + lines[0];
    open = lines.pop() ?? '';
    if (open.length > MOST_WHOLE) throw tooLong('A line');
    yield* lines;
  }
  if (open) yield open;
}
