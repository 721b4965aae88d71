import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { COMMANDS } from '../dist/cli/commands.js';
import { has, sandbox } from './helpers.js';

const { path, run, ok } = sandbox();
const read = (name: string) => readFileSync(path(name));
const HEADER = 44;

describe('calls', () => {
  it.each(Object.keys(COMMANDS))('documents every flag of %s', (name) => {
    const { stdout } = ok([...name.split(' '), '--help']);
    const manual = readFileSync(new URL('../../../docs/command.md', import.meta.url), 'utf8');
    expect(stdout).toContain(`Usage: halfphone ${name}`);
    for (const word of [`halfphone ${name}`, ...stdout.match(/(?<=^ {2}.{4})--[\w-]+/gm)!])
      expect(manual).toContain(word);
  });

  it.each([
    [2, 'Give a command', []],
    [2, 'voice build', ['voice']],
    [2, 'no flag --speed', ['say', 'Hi', '--speed', '2']],
    [2, 'needs a value', ['say', 'Hi', '-o', '--quiet']],
    [2, 'from 0.1 to 10', ['say', 'Hi', '--rate', '0']],
    [2, 'No system', ['say', 'Hi', '--system', 'toString']],
    [2, 'no front end', ['analyze', 'Hi', '--language', 'fr']],
    [2, 'together', ['say', '--lines', 'a.txt']],
    [2, 'named twice', ['say', '-f', 'a.txt', '-o', 'a.txt']],
    [2, 'AUDIO is missing', ['pitch']],
    [1, 'Cannot read none.txt', ['say', '-f', 'none.txt', '-o', 'a.wav']],
    [1, 'No voice is named', ['say', 'Hi', '--voice', 'nobody']],
    [1, 'Cannot write', ['say', 'Hi', '-o', 'no/such/folder.wav']],
    [1, 'not well-formed', ['say', '<speak>Hi', '-o', 'a.wav']],
    [1, 'sentences is missing', ['say', '{"version":1,"stage":"words","language":"en","phoneSet":"en-US","text":""}']],
  ])('exits %i with "%s"', (status, message, args) => {
    const result = run(args);
    expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
    expect(result.stderr).not.toContain('    at ');
    expect(readdirSync(path('.')).filter((name) => name.includes('.wav'))).toEqual([]);
  });
});

describe('analyze', () => {
  it.each([
    ['minus forty euros', ['-€40', '--to', 'words']],
    ['HH AH0 L OW1 | W ER1 L D', ['Hello', 'world.', '--to', 'phones', '--format', 'text']],
    ['三万零一十五人', ['30015人', '--to', 'words']],
    ['xiao3 lao2 hu3', ['小老虎']],
    ['xiao3 lao3 hu3', ['小老虎', '--no-sandhi', '--language', 'zh-CN']],
    ['Go', ['<break time="700ms"/>Go', '--to', 'words']],
  ])('prints %s', (line, args) => {
    expect(ok(['analyze', ...args]).stdout).toBe(`${line}\n`);
  });

  it('reads money the same under any locale, and takes a lexicon and an alphabet', () => {
    const german = { LANG: 'de_DE.UTF-8', LC_NUMERIC: 'de_DE.UTF-8' };
    expect(ok(['analyze', '$1.05', '--to', 'words'], '', german).stdout).toBe('one dollar and five cents\n');
    writeFileSync(path('own.dict'), 'cat SH IY1\n');
    expect(ok(['analyze', 'cat', '--lexicon', 'own.dict', '--alphabet', 'ipa']).stdout).toMatch(/^ˈ?ʃˈ?i\n$/);
  });

  it.each(['text', 'json', 'xml'])('prints a line of %s for each line, also for a bad one', (format) => {
    const result = run(
      ['analyze', '--lines', '-', '--to', 'prosody', '--format', format],
      'One. Two.\r\n\r\n<speak>\r\n你好',
    );
    expect(result.stdout.split('\n').map(Boolean)).toEqual([true, format !== 'text', false, true, false]);
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('Line 3: ') });
  });

  it('explains each unit', () => {
    const { stdout, stderr } = ok(['analyze', 'Hi.', '--to', 'units', '--explain']);
    const [, unit] = /AY:(\d+)/.exec(stdout)!;
    expect(stderr).toMatch(new RegExp(`AY/1\tunit ${unit}.*\t\\S+ [\\d.]+-[\\d.]+ s, in \\S+ AY \\S+\ttarget`));
  });
});

describe('say', () => {
  const TEXT = 'One. Two. Three.';
  const samples = () => ok(['say', TEXT, '-o', '-', '--raw']).bytes;

  it('writes the same samples to a file and a pipe, from any source, bundled or not', () => {
    const expected = samples();
    expect(ok(['say', TEXT, '-o', 'file.wav'])).toMatchObject({ stdout: '', stderr: '' });
    expect(read('file.wav').readUInt32LE(HEADER - 4)).toBe(expected.length);
    const saved = (format: string) => ok(['analyze', TEXT, '--to', 'prosody', '--format', format]).bytes;
    const outputs = [
      read('file.wav'),
      ok(['say', TEXT, '-o', '-'], '', { HALFPHONE_NO_BUNDLE: '1' }).bytes,
      ok(['say', TEXT, '-o', '-', '--jobs', '2']).bytes,
      ...[Buffer.from(`\ufeff${TEXT}`, 'utf16le'), saved('json'), saved('xml')].map(
        (input) => ok(['say', '-o', '-'], input).bytes,
      ),
    ];
    expect(outputs.map((bytes) => bytes.subarray(HEADER).equals(expected))).toEqual(outputs.map(() => true));
  });

  it.skipIf(!has('sox') || !has('ffmpeg'))('writes a stream that sox and ffmpeg read to its end', () => {
    const input = ok(['say', TEXT, '-o', '-']).bytes;
    expect(execFileSync('sox', '-V1 -t wav - -t s16 -'.split(' '), { input }).equals(samples())).toBe(true);
    expect(execFileSync('ffmpeg', '-v error -i - -f s16le -'.split(' '), { input }).equals(samples())).toBe(true);
  });

  it('makes line N into N.wav, on any number of threads', () => {
    writeFileSync(path('lines.txt'), `Hello.\n\n${TEXT}\n`);
    expect(ok(['say', '--lines', 'lines.txt', '--out-dir', 'a/b']).stderr).toContain('Line 2: Nothing to say');
    ok(['say', '--lines', 'lines.txt', '--out-dir', 'c', '--jobs', '2', '--timings', 'srt']);
    expect(readdirSync(path('a/b'))).toEqual(['1.wav', '2.wav', '3.wav']);
    expect(read('a/b/3.wav').subarray(HEADER).equals(samples())).toBe(true);
    expect(read('c/3.wav').equals(read('a/b/3.wav'))).toBe(true);
    expect(String(read('c/1.srt'))).toMatch(/^1\n00:00:00,\d{3} --> 00:00:0\d,\d{3}\nHello\.\n\n$/);
  });

  it.each(['', '  ', '?!'])('says that %j has nothing to say', (text) => {
    expect(ok(['say', text, '-o', 'empty.wav']).stderr).toContain('Nothing to say');
    expect(read('empty.wav')).toHaveLength(HEADER);
  });

  it('writes telephone sound as 8 kHz µ-law', () => {
    ok([
      'say',
      TEXT,
      '-o',
      'phone.wav',
      '--telephone',
      '--sample-rate',
      '8000',
      '--encoding',
      'mulaw',
      '--volume',
      '-3',
    ]);
    expect([read('phone.wav').readUInt16LE(20), read('phone.wav').readUInt32LE(24)]).toEqual([7, 8000]);
  });

  it('whispers with no pitch', () => {
    const voicedFrames = (...flags: string[]) => {
      ok(['say', 'We are all alone.', '-o', 'w.wav', ...flags]);
      return ok(['pitch', 'w.wav']).stdout.match(/^[1-9]/gm)?.length ?? 0;
    };
    expect(voicedFrames('--whisper')).toBeLessThan(voicedFrames() / 4);
  });

  it('takes steps from a module', () => {
    const effects = '(u) => ({ ...u, sentences: u.sentences.map((s) => (s.audio.samples.fill(0.5), s)) })';
    writeFileSync(path('mine.mjs'), `export const system = 'aholab'; export default { effects: ${effects} };`);
    expect(ok(['say', 'Hi.', '--system', 'mine.mjs', '-o', '-', '--raw']).bytes.readInt16LE(0)).toBe(16_384);
  });

  it('takes its timing from a recording', () => {
    const text = 'Please leave your number after the tone.';
    const length = (...flags: string[]) => ok(['say', text, '-o', '-', ...flags]).bytes.length;
    ok(['say', text, '--rate', '0.6', '-o', 'slow.wav']);
    expect(length('--prosody-from', 'slow.wav') / length()).toBeGreaterThan(1.25);
  });
});

describe('timings', () => {
  it('keeps written text as text in each format', () => {
    const files = ['t.vtt', 't.srt', 't.json', 't.TextGrid'];
    ok(['say', 'Is a < b & c? Pay "$12" now.', '-o', 't.wav', ...files.flatMap((name) => ['--timings', name])]);
    const [vtt, srt, json, grid] = files.map((name) => String(read(name)));
    expect(vtt).toMatch(/^WEBVTT\n\n1\n00:00:00\.\d{3} --> 00:00:0\d\.\d{3}\nIs a &lt; b &amp; c\?\n\n2\n/);
    expect(srt).toContain('\nPay "$12" now.\n');
    expect(JSON.parse(json).events).toContainEqual(expect.objectContaining({ text: 'twelve', start: 19, end: 22 }));
    expect(JSON.parse(json).duration).toBeCloseTo((read('t.wav').length - HEADER) / 32_000);
    expect(grid).toContain('text = "twelve"');
  });

  it('cuts a long sentence into cues, and shows no markup', () => {
    const clause = 'the long and winding road that leads to the old house on the hill';
    ok([
      'say',
      `<speak>I took ${clause}, and <emphasis>left</emphasis> ${clause}.</speak>`,
      '-o',
      '-',
      '--timings',
      'l.srt',
    ]);
    expect(String(read('l.srt')).match(/^[a-z].*/gim)).toEqual([`I took ${clause},`, `and left ${clause}.`]);
  });
});
