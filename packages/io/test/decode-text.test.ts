import { decodeText } from '@halfphone/io';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');

it.each(['Café “one”\nTwo 😀\n', '001 一天　下雨\n', 'a'])('reads %j in every Unicode form', (text) => {
  for (const saved of [text, `\ufeff${text}`, text.replaceAll('\n', '\r\n'), text.replaceAll('\n', '\r')]) {
    for (const bytes of [Buffer.from(saved), utf16(saved), utf16(saved).swap16()]) expect(decodeText(bytes)).toBe(text);
  }
});

it('tells Windows-1252 from GB18030', () => {
  expect(decodeText(Buffer.from('\x93caf\xe9s\x94 \x805, cr\xe9\xe9e d\xe9j\xe0', 'latin1'))).toBe(
    '“cafés” €5, créée déjà',
  );
  expect(decodeText(Buffer.from('3120bdf1cceccfc2d3eaa1a3', 'hex'))).toBe('1 今天下雨。');
});

it("uses the caller's code page only for what is not Unicode", () => {
  expect(decodeText(Buffer.from('c4c1', 'hex'), { legacy: 'koi8-r' })).toBe('да');
  expect(decodeText(Buffer.from('да'), { legacy: 'koi8-r' })).toBe('да');
  expect(() => decodeText(Buffer.from('c4c1', 'hex'), { legacy: 'klingon' })).toThrow(/not a known encoding/);
});

it('does not take a stray zero byte for UTF-16', () => {
  for (const text of ['ate two of it\0', 'ate two of\0 it']) expect(decodeText(Buffer.from(text))).toBe(text);
});

it('keeps UTF-8 that was cut off inside a character', () => {
  expect(decodeText(Buffer.from('“café” or “thé”').subarray(0, -1))).toBe('“café” or “thé\ufffd');
});

it('gives a string with no carriage return for any bytes', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => !decodeText(bytes).includes('\r')),
    { seed: 1, numRuns: 500 },
  );
});
