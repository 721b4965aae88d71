import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileNameOf, formatLabels, parseLabels, readCorpus, readLabels, withLabels } from '@halfphone/corpus';
import { HalfphoneError } from '@halfphone/io';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { folderWith, installed } from './files.js';

const PHONES = [
  { start: 0, end: 0.25, text: '' },
  { start: 0.25, end: 0.3125, text: 'N' },
  { start: 0.3125, end: 0.5, text: 'OW1' },
];
const LABELS = { phones: PHONES, words: [{ start: 0.25, end: 0.5, text: 'nö"[1]=!' }] };
const GRID = formatLabels(LABELS, 'textgrid');
const withPause = (text: string) => [{ ...PHONES[0], text }, ...PHONES.slice(1)];

test('each format comes back as it was written', () => {
  expect(parseLabels(GRID)).toEqual(LABELS);
  expect(parseLabels(formatLabels(LABELS, 'htk'))).toEqual({ ...LABELS, phones: withPause('sil') });
  expect(parseLabels(formatLabels(LABELS, 'festival'))).toEqual({ words: [], phones: withPause('pau') });
});

test.each([
  ['HTK with scores', '0 2500000 sil -80.5\n2500000 3125000 N -71\n3125000 5000000 OW1 -60\n.\n'],
  ['HTS contexts', '0 2500000 x^x-sil+N=OW1@x\n2500000 3125000 x^sil-N+OW1=x@1\n3125000 5000000 sil^N-OW1+x=x@2'],
  ['Audacity with decimal commas', '0,0\t0,25\tsil\n0,25\t0,3125\tN\n0,3125\t0,5\tOW1\n'],
  ['a spreadsheet', 'start,end,phone\n0,0.25,sil\n\n0.25,0.3125,N\n0.3125,0.5,OW1\n,,\n'],
  ['Festival with a header', 'separator ;\nnfields 1\n#\n 0.25 26 sil\n 0.3125 26 N ; x\n 0.5 26 OW1\n'],
  ['Festival without one', '0.25 125 sil\n0.3125 125 N\n0.5 125 OW1\n'],
])('reads %s', (_, text) => expect(parseLabels(text).phones).toEqual(withPause('sil')));

test.each([
  [GRID.slice(0, -40), /ends where/],
  [GRID.replace('intervals: size = 3', 'intervals: size = 2'), /more intervals than it says/],
  [GRID.replace('"words"', '"a"').replace('"phones"', '"b"'), /no tier named/],
  ['0 0.5 a\n0.2 0.7 b', /"b" from 0.2 to 0.7 s is out of order/],
  ['0 0.5 a\n0.5 O.7 b', /Line 2/],
  ['ooBinaryFile', /binary/],
])('a bad file says what is wrong', (text, message) => expect(() => parseLabels(text)).toThrow(message));

test.skipIf(!installed('praat'))('Praat (skipped without it) moves a boundary and saves both text forms', () => {
  const script = `Read from file: "in.TextGrid"
Remove boundary at time: 2, 0.3125
Insert boundary: 2, 0.35
Set interval text: 2, 2, "N"
Set interval text: 2, 3, "OW1"
Insert point tier: 1, "tones"
Insert point: 1, 0.4, "H*"
Save as text file: "long.TextGrid"
Save as short text file: "short.TextGrid"`;
  const folder = folderWith({ 'in.TextGrid': GRID, 'edit.praat': script });
  execFileSync('praat', ['--no-pref-files', '--run', join(folder, 'edit.praat')]);
  const moved = { ...LABELS, phones: [PHONES[0], { ...PHONES[1], end: 0.35 }, { ...PHONES[2], start: 0.35 }] };
  for (const name of ['long', 'short']) expect(readLabels(join(folder, `${name}.TextGrid`))).toEqual(moved);
});

test('a corpus finds its label files, and a TextGrid can be the transcript', async () => {
  const htk = formatLabels(LABELS, 'htk');
  const root = folderWith({
    'a.wav': '',
    'a.TextGrid': GRID,
    'b.wav': '',
    'b.txt': 'No.',
    'lab/b.lab': htk,
    'c.wav': '',
    'c.lab': '1 2 3 go',
  });
  const { recordings } = await readCorpus(root);
  expect(recordings.map(({ text, labels }) => [text, labels?.slice(root.length + 1)])).toEqual([
    [LABELS.words[0].text, 'a.TextGrid'],
    ['No.', 'lab/b.lab'],
    ['1 2 3 go', undefined],
  ]);
  const corrected = folderWith({ 'C.textgrid': GRID });
  expect(withLabels(recordings, corrected)[2].labels).toBe(join(corrected, 'C.textgrid'));
});

test('no id leads out of its folder, and no two share a name', () => {
  const id = fc.string({ unit: fc.constantFrom('.', '/', '\\', '%', '2', 'F', ':', '\0', 'nul'), maxLength: 4 });
  const property = fc.property(id, id, (a, b) => {
    expect(fileNameOf(a)).toMatch(/^(?!nul$)[^./\\:\0][^/\\:\0]*$/);
    expect(fileNameOf(a) === fileNameOf(b)).toBe(a === b);
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});

test.each(['textgrid', 'htk', 'festival'] as const)(
  'a damaged %s file gives ordered labels or a HalfphoneError',
  (format) => {
    const text = formatLabels(LABELS, format);
    const insert = fc.constantFrom('', '"', '1e999', '-1', '99999999999', '\n', '#', ' ');
    const property = fc.property(fc.nat(text.length), fc.nat(12), insert, (at, removed, added) => {
      let phones: ReturnType<typeof parseLabels>['phones'] = [];
      try {
        phones = parseLabels(text.slice(0, at) + added + text.slice(at + removed)).phones;
      } catch (error) {
        expect(error).toBeInstanceOf(HalfphoneError);
      }
      expect(phones.every(({ start, end }) => Number.isFinite(end) && end >= start)).toBe(true);
    });
    fc.assert(property, { seed: 4, numRuns: 600 });
  },
);
