import { execFile, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { promisify } from 'node:util';
import { createSynthesizer, encodeWav, SYSTEMS } from 'halfphone';
import { beforeAll, expect, it } from 'vitest';
import { BIN, sandbox } from './helpers.js';

const { folder, path, env, run, ok } = sandbox();
const SENTENCES = [
  'Please call the office before noon.',
  'The last train leaves at seven, they say.',
  'We found three boxes under the stairs.',
  'Is your brother coming to the party?',
  'Good music makes a long journey short.',
  'She changed her mind, and stayed at home.',
  'Nobody knows why the engine stopped.',
  'Put the yellow flowers in a jar.',
];

beforeAll(async () => {
  const synthesizer = await createSynthesizer();
  for (const name of ['wav', 'etc']) mkdirSync(path(`corpus/${name}`), { recursive: true });
  for (const [index, text] of SENTENCES.entries()) {
    writeFileSync(path(`corpus/wav/s${index}.wav`), encodeWav(await synthesizer.speak(text)));
  }
  writeFileSync(path('corpus/etc/txt.done.data'), SENTENCES.map((text, index) => `( s${index} "${text}" )\n`).join(''));
  writeFileSync(path('ids.txt'), 's7\n');
});

it('builds a voice that speaks, describes it, and finds damage in it', () => {
  const built = ok([
    'voice',
    'build',
    'corpus',
    '-o',
    'me.hpv',
    '--language',
    'en-US',
    '--exclude',
    'ids.txt',
    '--credit',
    'Me',
  ]);
  expect(built).toMatchObject({ stdout: '', stderr: expect.stringContaining('Wrote me.hpv') });
  expect(JSON.parse(ok(['voice', 'info', 'me.hpv', '--json']).stdout)).toMatchObject({
    name: 'me',
    credit: 'Me',
    recordings: 7,
  });
  const spoken = ok(['say', 'The beige toy.', '--voice', 'me.hpv', '-o', '-']);
  expect(spoken.bytes.length).toBeGreaterThan(16_000);
  expect(spoken.stderr).toContain('ZH');
  writeFileSync(path('cut.hpv'), readFileSync(path('me.hpv')).subarray(0, 50_000));
  expect(run(['voice', 'info', 'cut.hpv'])).toMatchObject({ status: 1, stderr: expect.stringContaining('cut off') });
});

it('tunes a voice, which then speaks with the best setting of the table', async () => {
  const rows = ok(['voice', 'tune', 'me.hpv', 'corpus', '--sentences', '2', '--system', 'toshiba', '-o', 'tuned.hpv'])
    .stdout.split('\n')
    .filter((line) => /^\| \d/.test(line))
    .map((line) =>
      line
        .split('|')
        .slice(1, 6)
        .map((cell) => cell.trim()),
    );
  const [units, emphasis, distance, variance] = rows.find((row) => row[4] === 'kept')!.map(Number);
  const better = rows.filter((row) => Number(row[2]) < distance && Number(row[3]) > Math.min(0.85, variance));
  expect([rows.length, better]).toEqual([20, []]);
  const speak = async (voice, fusion) => {
    const synthesizer = await createSynthesizer({
      voice: path(voice),
      system: (opened) => SYSTEMS.toshiba(opened, { fusion }),
    });
    return (await synthesizer.speak('Seven long days.')).samples;
  };
  expect(await speak('tuned.hpv', undefined)).toEqual(await speak('me.hpv', { units, emphasis }));
});

it('gets a corpus from a server, and installs its voice', async () => {
  const archive = execFileSync('tar', ['cz', 'corpus'], { cwd: folder });
  const server = createServer((_request, response) => response.end(archive)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/corpus.tar.gz`;
  await promisify(execFile)(process.execPath, [BIN, 'voice', 'get', 'arctic-slt', '--url', url], { env }).finally(() =>
    server.close(),
  );
  expect(ok(['voice', 'list']).stdout).toMatch(/^allison\ten-US.*\ngcin\tzh-CN.*\narctic-slt\ten-US/);
  expect(ok(['voice', 'info', 'arctic-slt']).stdout).toContain('Carnegie Mellon');
});

it('aligns one recording, into an utterance that can be spoken', () => {
  ok(['align', 'corpus/wav/s0.wav', '--text', SENTENCES[0], '-o', 'one', '--format', 'json']);
  const ratio =
    ok(['say', '-f', 'one/s0.json', '-o', '-']).bytes.length / readFileSync(path('corpus/wav/s0.wav')).length;
  expect(ratio).toBeCloseTo(1, 0.7);
});

it('aligns a corpus, and scores prosody on it', () => {
  ok(['align', 'corpus', '-o', 'labels']);
  expect(readdirSync(path('labels'))).toEqual(SENTENCES.map((_text, index) => `s${index}.TextGrid`));
  expect(ok(['prosody', 'score', 'corpus', '--test', 'ids.txt', '--report', 'p.html']).stdout).toMatch(/\| .*qmt1/i);
  expect(readFileSync(path('p.html'), 'utf8')).toContain('<svg');
});

it('prints F0 from time 0 at the step that is asked for', () => {
  const buzz = (index: number) => (index < 8000 ? 0 : ((index % 100) / 100 - 0.5) / 2);
  writeFileSync(
    path('buzz.wav'),
    encodeWav({ sampleRate: 16_000, samples: Float32Array.from({ length: 16_000 }, (_, at) => buzz(at)) }),
  );
  const values = ok(['pitch', 'buzz.wav', '--step', '0.015']).stdout.trim().split('\n').map(Number);
  expect([values.length, values[28], values[40]]).toEqual([67, 0, expect.closeTo(160, 0)]);
});

it('trains G2P on a lexicon, and then uses it', () => {
  const [consonants, vowels] = [
    { b: 'M', k: 'K', s: 'SH', t: 'T' },
    { a: 'AA1', i: 'IY1', u: 'UW1' },
  ].map(Object.entries);
  const syllables = consonants.flatMap(([c, phone]) => vowels.map(([v, vowel]) => [c + v, `${phone} ${vowel}`]));
  const lines = syllables.flatMap(([a, first]) => syllables.map(([b, second]) => `${a}${b} ${first} ${second}\n`));
  writeFileSync(path('made-up.dict'), lines.join(''));
  expect(ok(['g2p', 'train', 'made-up.dict', '-o', 'g2p.bin', '--hold-out']).stdout).toMatch(/words right +100\.0%/);
  expect(ok(['g2p', 'apply', 'g2p.bin'], 'Sukibu\n').stdout).toBe('Sukibu\tSH UW1 K IY1 M UW1\n');
  expect(ok(['analyze', 'sukibu', '--g2p', 'g2p.bin']).stdout).toMatch(/^SH UW\d K IY\d M UW\d/);
});
