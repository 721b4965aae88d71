import { readFileSync } from 'node:fs';
import { decodeText, packModel, unpackModel } from '@halfphone/io';
import { writeFileSafely } from '@halfphone/io/node';

// A word list as Windows Notepad saves it: UTF-16 with CRLF.
const words = decodeText(Buffer.from('\ufeffcafé\r\nnaïve', 'utf16le')).split('\n');

const format = { kind: 'word-lengths', version: 1 };
const model = { words, lengths: Uint8Array.from(words, (word) => word.length) };
writeFileSafely('lengths.bin', packModel(format, model));

console.log(unpackModel<typeof model>(format, readFileSync('lengths.bin')));
// { words: [ 'café', 'naïve' ], lengths: Uint8Array(2) [ 4, 5 ] }
