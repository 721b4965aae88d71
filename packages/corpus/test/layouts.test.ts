import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { matchIds, readCorpus, readIdList } from '@halfphone/corpus';
import { HalfphoneError } from '@halfphone/io';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { folderWith } from './files.js';

const TEXTS = { s01: 'Well, the café is shut.', s02: 'She said "no"; we left.', s03: 'Note: it rained' };
const ROWS = Object.entries(TEXTS);
const AUDIO = { 'wavs/s01.wav': '', 'wavs/s02.flac': '', 'wavs/s03.MP3': '' };
const lines = (row: (id: string, text: string) => string) => `${ROWS.map(([id, text]) => row(id, text)).join('\n')}\n`;
const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`;
const PIPES = lines((id, text) => `${id}|${text}`);

async function read(files: Parameters<typeof folderWith>[0], path = '') {
  const corpus = await readCorpus(join(folderWith(files), path));
  return {
    ...corpus,
    texts: Object.fromEntries(corpus.recordings.map(({ id, text }) => [id, text])),
    reasons: corpus.leftOut.map(({ id, reason }) => `${id} ${reason}`),
  };
}

describe('every layout gives the same recordings', () => {
  test.each<[string, string, string, string | Uint8Array]>([
    ['Festvox', 'festvox', 'etc/txt.done.data', lines((id, text) => `( ${id} ${JSON.stringify(text)} )`)],
    ['Piper', 'metadata', 'metadata.csv', PIPES],
    ['Piper with a speaker', 'metadata', 'metadata.csv', lines((id, text) => `${id}|Margaret|${text}`)],
    ['LJ Speech', 'metadata', 'metadata.csv', lines((id, text) => `${id}|${text.replace('we', 'W3')}|${text}`)],
    [
      'LJ Speech with a blank',
      'metadata',
      'metadata.csv',
      lines((id, text) => `${id}|${text}|${id === 's03' ? '' : text}`),
    ],
    ['paths', 'metadata', 'train.txt', lines((id, text) => `C:\\voice\\wavs\\${id}.wav|${text}`)],
    ['CSV', 'table', 'list.csv', `file,text\n${lines((id, text) => `${id}.wav,${quoted(text)}`)}`],
    ['CSV without quotes', 'table', 'list.csv', lines((id, text) => `${id},${text}`)],
    ['CSV with the text first', 'table', 'list.csv', lines((id, text) => `${quoted(text)},2.5,${id}`)],
    [
      'a title and semicolons',
      'table',
      'list.csv',
      `Day 2;;\n\nID;Sentence;Notes\n${lines((id, text) => `${id};${quoted(text)};${id} was read again later in the afternoon`)};;\n`,
    ],
    [
      'Common Voice',
      'table',
      'validated.tsv',
      `client_id\tpath\tsentence_id\tsentence\n${lines((id, text) => `f00\t${id}.mp3\tabc\t${text}`)}`,
    ],
    ['Asterisk', 'table', 'sounds.txt.gz', gzipSync(`; Sounds\n\n${lines((id, text) => `${id}: ${text}`)}`)],
    ['Kaldi', 'kaldi', 'data/text', lines((id, text) => `${id} ${text}`)],
    [
      'JSON lines',
      'json-lines',
      'manifest.json',
      lines((id, text) => JSON.stringify({ audio_filepath: `wavs/${id}.wav`, text })),
    ],
    ['a BOM and CRLF', 'metadata', 'metadata.csv', `\ufeff${PIPES.replaceAll('\n', '\r\n\r\n')}`],
    ['UTF-16', 'metadata', 'metadata.csv', Buffer.from(`\ufeff${PIPES}`, 'utf16le')],
    ['Windows-1252', 'metadata', 'metadata.csv', Buffer.from(PIPES, 'latin1')],
    ['a stray zero', 'metadata', 'metadata.csv', PIPES.replace('shut', 'shut\0')],
    ['capitals and padding', 'metadata', 'METADATA.CSV', lines((id, text) => ` ${id.toUpperCase()} | ${text} `)],
  ])('%s', async (_, layout, name, content) => {
    expect(await read({ ...AUDIO, [name]: content, 'README.txt': 's01 is the first' })).toMatchObject({
      layout,
      texts: TEXTS,
      reasons: [],
    });
  });

  test.each(['wavs/ID.txt', 'txt/ID.txt', 'wavs/ID.lab', 'wavs/ID.normalized.txt'])(
    'a transcript as %s',
    async (pattern) => {
      const transcripts = Object.fromEntries(ROWS.map(([id, text]) => [pattern.replace('ID', id), `${text}\r\n`]));
      expect(await read({ ...AUDIO, ...transcripts, 'wavs/._s01.wav': '' })).toMatchObject({
        layout: 'beside',
        texts: TEXTS,
        reasons: [],
      });
    },
  );

  test('GB18030', async () => {
    const list = Buffer.concat([Buffer.from('s01|'), Buffer.from('bdf1ccecCFC2D3EAA1A3', 'hex')]);
    expect((await read({ 's01.wav': '', 'metadata.csv': list })).texts).toEqual({ s01: '今天下雨。' });
  });
});

test('a guessed code page is told, and a named one is used', async () => {
  const root = folderWith({ 's01.wav': '', 'metadata.csv': Buffer.from('s01|\xe4\xe0', 'latin1') });
  expect((await readCorpus(root)).notices).toMatchObject([{ code: 'encoding-guessed' }]);
  expect(await readCorpus(root, { encoding: 'windows-1251' })).toMatchObject({
    recordings: [{ text: 'да' }],
    notices: [],
  });
});

test('Kaldi segments cut up the files of wav.scp, whose commands are not run', async () => {
  const { recordings } = await read({
    'audio/long.flac': '',
    'data/wav.scp': 'rec flac -dc audio/long.flac |\n',
    'data/segments': 'u1 rec 0.5 2\nu2 rec 2 3.25\n',
    'data/text': 'u1 ONE\nu2 TWO\n',
    'data/utt2spk': 'u1 someone\nu2 someone\n',
  });
  expect(recordings).toMatchObject([
    { id: 'u1', text: 'ONE', audio: expect.stringMatching(/long\.flac$/), span: { start: 0.5, end: 2 } },
    { id: 'u2', text: 'TWO', span: { start: 2, end: 3.25 } },
  ]);
});

test('retakes share their prompt, but a listed name is no retake', async () => {
  const names = ['s01', 's01_take2', 's01 (3)', 's02-1', 's02-2', 's03', 's03_2'];
  const files = Object.fromEntries(names.map((name) => [`${name}.wav`, '']));
  const { recordings, reasons, notices } = await read({
    ...files,
    's03.mp3': '',
    'metadata.csv': `${PIPES}s03_2|Its own.`,
  });
  expect(recordings.map(({ id, takeOf, text }) => [id, takeOf, text])).toEqual([
    ['s01', undefined, TEXTS.s01],
    ['s01 (3)', 's01', TEXTS.s01],
    ['s01_take2', 's01', TEXTS.s01],
    ['s02-1', 's02', TEXTS.s02],
    ['s02-2', 's02', TEXTS.s02],
    ['s03', undefined, TEXTS.s03],
    ['s03_2', undefined, 'Its own.'],
  ]);
  expect([reasons, notices[0].code]).toEqual([[], 'retakes']);
  expect(matchIds(recordings, ['wavs/S01.wav', 'other'])).toEqual({
    matched: new Set(recordings.slice(0, 3)),
    unknown: ['other'],
  });
});

test('equal names in different folders stay apart', async () => {
  const files = { 'digits/1.wav': '', 'letters/1.wav': '', 'list.txt': 'digits/1|one\nletters/1|ay\nother/1|none' };
  expect(await read(files)).toMatchObject({ texts: { 'digits/1': 'one', 'letters/1': 'ay' }, reasons: ['1 no-audio'] });
});

test('what cannot be paired is named', async () => {
  const list = 's00|Never recorded.\ns01|One.\ns01|Another.\ns02|Two.\ns02|Two.\ns03|\n';
  expect(await read({ ...AUDIO, 'wavs/extra.wav': '', 'metadata.csv': list })).toMatchObject({
    texts: { s02: 'Two.' },
    reasons: ['extra no-transcript', 's00 no-audio', 's01 two-transcripts', 's03 no-transcript'],
  });
});

test('a row in another form is named, and the rest are read', async () => {
  const { texts, leftOut } = await read({ ...AUDIO, 'metadata.csv': 's01|One.\ns02 Two.\ns03|Three.' });
  expect(texts).toEqual({ s01: 'One.', s03: 'Three.' });
  expect(leftOut).toMatchObject([
    { id: 's02', message: expect.stringContaining('"s02 Two." is not written like the others') },
  ]);
});

test('split lists are joined, a rival list is named, and a list that is given is the only one', async () => {
  const files = { ...AUDIO, 'train.csv': 's01|One more.\ns02|Two.', 'dev.csv': 's03|Three.', 'old.csv': 's01|Un.' };
  const { texts, notices } = await read(files);
  expect(texts).toEqual({ s01: 'One more.', s02: 'Two.', s03: 'Three.' });
  expect(notices).toMatchObject([{ message: expect.stringContaining('old.csv was not used') }]);
  expect((await read(files, 'old.csv')).texts).toEqual({ s01: 'Un.' });
});

test('notes on the takes are not taken for their transcripts', async () => {
  expect((await read({ 's01.wav': '', 's01.txt': 'One.', 'notes.txt': 's01 too noisy' })).texts).toEqual({
    s01: 'One.',
  });
});

test('a list in a folder of its own finds the audio above it', async () => {
  expect((await read({ ...AUDIO, 'lists/a.txt': 'wavs/s01.wav|One.' }, 'lists/a.txt')).texts).toEqual({ s01: 'One.' });
});

test('one recording goes with the only text', async () => {
  expect((await read({ 'chapter 1.mp3': '', 'book.txt': 'One.\n\nTwo.\n' })).texts).toEqual({
    'chapter 1': 'One.\n\nTwo.',
  });
});

test('a link that loops is followed once', async () => {
  const root = folderWith({ ...AUDIO, 'metadata.csv': PIPES });
  symlinkSync(root, join(root, 'wavs', 'loop'));
  expect((await readCorpus(root)).recordings).toHaveLength(3);
});

test.each([
  [{}, /has no recordings/],
  [{ ...AUDIO, 'metadata.csv': 'a|One.\nb|Two.' }, /No row of metadata.csv has both/],
  [{ 's01.wav': '', 'metadata.csv': '', [`${'deep/'.repeat(18)}x`]: '' }, /16 levels/],
])('a folder that is no corpus says why', (files, message) => expect(read(files)).rejects.toThrow(message));

test.each([
  's01\ns02\n',
  '\ufeffs01.wav\r\n\r\n"s02"\r\n',
  's01, s02',
  '# held out\ns01 s02',
  '( s01 "A b." )\ns02|C d.',
])('the id list %j', (content) => {
  expect(readIdList(join(folderWith({ ids: content }), 'ids'))).toEqual(['s01', 's02']);
});

test('any list gives a corpus or a HalfphoneError', async () => {
  const pieces = fc.constantFrom(
    's01',
    's02',
    '__proto__',
    '..',
    '/',
    '|',
    ',',
    ';',
    '\t',
    '"',
    '(',
    ')',
    '{',
    ':',
    ' ',
    '\n',
    '\\',
    '\0',
    'text',
    'é',
  );
  const property = fc.asyncProperty(fc.array(pieces, { maxLength: 30, size: 'max' }), async (parts) => {
    await read({ 's01.wav': '', 's02.wav': '', text: parts.join('') }).then(
      ({ recordings }) => expect(recordings.every(({ id, text }) => /^s0[12]$/.test(id) && text !== '')).toBe(true),
      (error) => expect(error).toBeInstanceOf(HalfphoneError),
    );
  });
  await fc.assert(property, { seed: 2, numRuns: 300 });
});
