import { copyFileSync, readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openVoice } from '@halfphone/voice';
import {
  type BuildOptions,
  type BuildResult,
  buildVoice,
  formatBuildSummary,
  type Progress,
} from '@halfphone/voice-builder';
import { encodeWav } from '@halfphone/waveform';
import { beforeAll, describe, expect, test } from 'vitest';
import { frontEnd, numbered, PROMPTS, record, scratchFolder, speak } from './studio.js';

const root = scratchFolder();
const corpus = join(root, 'corpus');
const at = (name: string) => join(corpus, name);
const MARKUP = 'We know a <b> & "c".';

async function build(name: string, options: Partial<BuildOptions> = {}) {
  const steps = new Map<string, Progress>();
  const events: Progress[] = [];
  const output = join(root, name);
  const onProgress = (progress: Progress) => steps.set(progress.step, progress) && events.push(progress);
  const result = await buildVoice({
    corpus,
    frontEnd,
    output,
    name: 'toy',
    cache: join(root, 'cache'),
    workers: 1,
    exclude: ['S09.wav', 'typo'],
    onProgress,
    ...options,
  });
  const redone = Object.fromEntries([...steps].map(([step, { total, reused }]) => [step, total - reused]));
  return { result, events, redone, bytes: readFileSync(output) };
}

function stereo(text: string) {
  const { sampleRate, samples } = speak(text);
  const doubled = Float32Array.from({ length: 2 * samples.length }, (_, index) => samples[index >> 1]);
  const bytes = Buffer.from(encodeWav({ sampleRate, samples: doubled }));
  bytes.writeUInt16LE(2, 22);
  bytes.writeUInt16LE(4, 32);
  return bytes;
}

/** A quiet take, upside down, with an offset and hum. */
function atHome(text: string) {
  const { sampleRate, samples } = speak(text);
  const hum = (index: number) => 0.004 * Math.sin((2 * Math.PI * 60 * index) / sampleRate);
  return encodeWav({ sampleRate, samples: samples.map((value, index) => -0.2 * value + 0.05 + hum(index)) });
}

let first: Awaited<ReturnType<typeof build>>;
const messageOf = ({ notices }: BuildResult, code: string) => notices.find((notice) => notice.code === code)?.message;

beforeAll(async () => {
  record(corpus, {
    ...numbered(PROMPTS.slice(0, 10)),
    blorvik: 'Blorvik has 3 cats',
    markup: MARKUP,
    home: PROMPTS[0],
    stereo: PROMPTS[10],
  });
  record(corpus, { fast: PROMPTS[11] }, 48000);
  record(corpus, {
    swapA: PROMPTS[12],
    swapB: PROMPTS[13],
    empty: 'One.',
    cut: 'Two.',
    page: 'Three.',
    silent: 'Four.',
    wordless: 'Five.',
  });
  writeFileSync(at('stereo.wav'), stereo(PROMPTS[10]));
  writeFileSync(at('home.wav'), atHome(PROMPTS[0]));
  writeFileSync(at('swapA.txt'), PROMPTS[13]);
  writeFileSync(at('swapB.txt'), PROMPTS[12]);
  truncateSync(at('empty.wav'), 0);
  truncateSync(at('cut.wav'), 5000);
  writeFileSync(at('page.wav'), '<html></html>');
  writeFileSync(at('silent.wav'), encodeWav({ sampleRate: 16000, samples: new Float32Array(9000) }));
  writeFileSync(at('wordless.txt'), '?!');
  first = await build('first.hpv', {
    report: join(root, 'report.html'),
    credit: 'A formant synthesiser',
    prompts: ['Zebras <i> measure joy.', ...PROMPTS.slice(0, 20)],
  });
});

describe('a corpus with the usual faults', () => {
  test('gives a voice, without the files that it names', () => {
    const { leftOut } = first.result;
    expect(Object.fromEntries(leftOut.map(({ id, message }) => [id, message]))).toEqual({
      cut: expect.stringContaining('cut off'),
      empty: expect.stringContaining('empty'),
      page: expect.stringContaining('not WAV'),
      silent: expect.stringContaining('silent'),
      swapA: expect.stringContaining('transcript'),
      swapB: expect.stringContaining('transcript'),
      wordless: expect.stringContaining('no words'),
    });
    for (const { id } of leftOut) expect(formatBuildSummary(first.result)).toContain(`  ${id}: `);
    const voice = openVoice(first.bytes);
    voice.verify();
    expect(voice.info).toEqual({ name: 'toy', language: 'en-US', credit: 'A formant synthesiser' });
    expect(voice.inventory.recordings).toEqual([
      'blorvik',
      'fast',
      'home',
      'markup',
      ...Object.keys(numbered(PROMPTS.slice(0, 9))),
      'stereo',
    ]);
    expect(voice.modelKinds).toContain('prosody');
  });

  test('tells what was mixed down, resampled and not found', () => {
    expect(first.result.sampleRate).toBe(16000);
    expect(messageOf(first.result, 'mixed-down')).toContain('(stereo)');
    expect(messageOf(first.result, 'resampled')).toMatch(/48000 to 16000 Hz.*\(fast\)/);
    expect(messageOf(first.result, 'unknown-ids')).toMatch(/: typo\.$/);
  });

  test('lists a guessed word, and reads a digit', () => {
    expect(first.result.guessedWords).toEqual([
      { word: 'Blorvik', phones: expect.stringMatching(/^B L /), ids: ['blorvik'] },
    ]);
    const { phones, units, phoneSet } = openVoice(first.bytes).inventory;
    const said = [...phones.phone]
      .filter((_, index) => units.recording[2 * index] === 0)
      .map((phone) => phoneSet.phones[phone].symbol);
    expect(said.join(' ')).toContain('TH R IY');
  });

  test('makes a quiet, inverted, humming take the same as a clean one', () => {
    const { inventory } = openVoice(first.bytes);
    const [home, clean] = ['home', 's00'].map((id) => inventory.samples(inventory.recordings.indexOf(id), 5000, 25000));
    const power = (samples: Float32Array) => samples.reduce((sum, value) => sum + value ** 2, 0);
    expect(power(home.map((value, index) => value - clean[index])) / power(clean)).toBeLessThan(0.01);
    expect(10 * Math.log10(power(clean) / clean.length)).toBeCloseTo(-26, -1);
    expect(messageOf(first.result, 'hum')).toContain('home');
  });

  test('reports in one file, in which text stays text', () => {
    const report = readFileSync(join(root, 'report.html'), 'utf8');
    for (const part of [
      'swapA',
      'Blorvik',
      'would raise coverage',
      'Wrong transcripts',
      'data:image/png',
      'data:audio/wav',
    ])
      expect(report).toContain(part);
    expect(report).not.toMatch(/(src|href)="(?!data:|#)/);
    expect(report).not.toContain('<i>');
    expect(report).toContain('Zebras &lt;i&gt; measure');
    const suggestions = report.slice(report.indexOf('id="record-next"'), report.indexOf('id="cleaning"'));
    expect(suggestions).not.toContain(PROMPTS[1]);
  });

  test('shows progress that only rises, with the time left', () => {
    const fractions = first.events.map(({ fraction }) => fraction);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(first.events.at(-1)).toMatchObject({ fraction: 1, secondsLeft: 0 });
    expect(first.events[first.events.length >> 1].secondsLeft).toBeGreaterThan(0);
  });
});

describe('the cache', () => {
  const same = { credit: 'A formant synthesiser' };

  test('makes a second build redo nothing, and mends damaged entries', async () => {
    const again = await build('again.hpv', same);
    expect(Object.entries(again.redone).filter(([, count]) => count > 0)).toEqual([['Writing', 1]]);
    expect(again.bytes.equals(first.bytes)).toBe(true);

    const entries = readdirSync(join(root, 'cache'), { recursive: true, encoding: 'utf8' }).map((name) =>
      join(root, 'cache', name),
    );
    for (const path of entries.filter((entry, index) => statSync(entry).isFile() && index % 4 === 0))
      truncateSync(path, 20);
    expect((await build('mended.hpv', same)).bytes.equals(first.bytes)).toBe(true);
  });

  test('lets an interrupted build resume, on any number of workers, to the same bytes', async () => {
    const [cache, output] = [join(root, 'other-cache'), join(root, 'resumed.hpv')];
    writeFileSync(output, 'the old voice');
    const control = new AbortController();
    const onProgress = ({ step, done }: Progress) => step === 'Describing units' && done === 3 && control.abort();
    await expect(build('resumed.hpv', { cache, workers: 3, signal: control.signal, onProgress })).rejects.toThrow(
      /abort/,
    );
    expect(readFileSync(output, 'utf8')).toBe('the old voice');

    // As a killed build leaves it. No process has this number.
    writeFileSync(`${output}.99999999.partial`, '');
    const { redone, bytes } = await build('resumed.hpv', { ...same, cache, workers: 2 });
    expect(redone).toMatchObject({ 'Analysing recordings': 0, Aligning: 0 });
    expect(redone['Describing units']).toBeLessThanOrEqual(first.result.recordings - 3);
    expect(bytes.equals(first.bytes)).toBe(true);
    expect(readdirSync(root).filter((name) => name.endsWith('.partial'))).toEqual([]);
  });

  test('notices one changed recording, and drops what is no longer used when it is full', async () => {
    const entries = () =>
      readdirSync(join(root, 'cache'), { recursive: true, encoding: 'utf8' }).filter((name) => name.length > 32).length;
    const before = entries();
    copyFileSync(at('s00.wav'), at('home.wav'));
    writeFileSync(at('s01.wav'), encodeWav(speak(PROMPTS[1], 22050)));
    const { redone, bytes } = await build('changed.hpv', { ...same, cacheMegabytes: 0 });
    expect(redone['Analysing recordings']).toBe(1);
    expect(bytes.equals(first.bytes)).toBe(false);
    expect(entries()).toBeLessThanOrEqual(before);
  });
});

test.each<[Partial<BuildOptions>, RegExp]>([
  [{ output: join(root, 'missing', 'x.hpv') }, /Cannot write/],
  [{ output: root }, /is a folder/],
  [{ workers: 0 }, /whole number/],
  [{ sampleRate: 100 }, /sample rate of 100 Hz/],
  [{ cleaning: { typo: false } as object }, /No cleaning step is named "typo"/],
  [{ corpus: [{ id: 'gone', audio: at('gone.wav'), text: 'Gone.' }] }, /No recording is left.*\n.*gone: Cannot read/],
])('a build with %j is refused', (options, message) => expect(build('refused.hpv', options)).rejects.toThrow(message));
