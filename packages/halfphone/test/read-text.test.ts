import { writeFileSync } from 'node:fs';
import { HalfphoneError } from '@halfphone/io';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { openText } from '../dist/cli/read-text.js';
import { sandbox } from './helpers.js';

const { path } = sandbox();

async function piecesOf(bytes: Uint8Array) {
  writeFileSync(path('text'), bytes);
  const pieces: string[] = [];
  for await (const piece of openText(path('text')).pieces) pieces.push(piece);
  return pieces;
}

it.each([
  ['UTF-8', '中é😀\r\n', (text: string) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', 'a😀\r\n', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE with no mark', 'a😀\r\n', (text: string) => Buffer.from(text, 'utf16le').swap16()],
  ['Windows-1252', 'né\r\n', (text: string) => Buffer.from(text, 'latin1')],
  ['GB18030', '中文\r\n', (text: string) => Buffer.from(text.replaceAll('中文', '\xd6\xd0\xce\xc4'), 'latin1')],
])('reads a long file of %s wherever its blocks end', async (_name, line, encode) => {
  for (let shift = 0; shift < Buffer.byteLength(line); shift++) {
    const text = 'x'.repeat(shift) + line.repeat(70_000);
    const pieces = await piecesOf(encode(text));
    expect(pieces.length).toBeGreaterThan(1);
    expect(pieces.join('') === text.replaceAll('\r', '')).toBe(true);
  }
});

it('gives text or a typed error for any bytes, and refuses a sound file', async () => {
  const property = fc.asyncProperty(fc.uint8Array({ maxLength: 40 }), async (bytes) => {
    const result = await piecesOf(bytes).catch((error) => error);
    expect(result instanceof HalfphoneError || !result.join('').includes('\r')).toBe(true);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
  await expect(piecesOf(Buffer.from('RIFF\0\0\0\0WAVEfmt \x10\0\0\0\x01\0\x01\0\0'))).rejects.toThrow('is not text');
});
