import { appendFileSync, cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { formatListeningScores, type ListeningOptions, scoreListeningTest, serveListeningTest } from '@halfphone/lab';
import fc from 'fast-check';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { buzzExperiment, run, scratch } from './helpers.js';

const path = scratch();
beforeAll(() => run(buzzExperiment(path('corpus')), path('results')));

async function serve(name: string, options: ListeningOptions = {}, isFresh = true) {
  if (isFresh) cpSync(path('results'), path(name), { recursive: true });
  const test = await serveListeningTest(path(name), options);
  onTestFinished(async () => void (await test.close()));
  const post = (route: string, body: unknown) =>
    fetch(test.url + route, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
  const register = async () => (await post('listeners', {})).json();
  const answer = ({ listener, trial }, given: unknown) => post(`listeners/${listener}`, { trial, answer: given });
  return { ...test, post, register, answer };
}

function stored(name: string) {
  const lines = readFileSync(path(name, 'answers.jsonl'), 'utf8').trimEnd().split('\n');
  return lines.map((line) => JSON.parse(line)).filter((entry) => 'answer' in entry);
}

function tally(items: unknown[]) {
  const counts = new Map();
  for (const item of items) counts.set(String(item), (counts.get(String(item)) ?? 0) + 1);
  return [...counts.values()];
}

it('balances systems over sentences and over what came before, and types only unheard sentences', async () => {
  const test = await serve('balance', { trials: 3 });
  expect(test).toMatchObject({ groups: 6, trials: { similarity: 3, naturalness: 3, preference: 3, transcription: 3 } });
  for (let listener = 0; listener < test.groups; listener++) {
    for (let screen = await test.register(); screen.section; ) {
      expect(JSON.stringify(screen)).not.toMatch(/alike|flat|"natural"|Buzz/);
      screen = await (await test.answer(screen, { preference: 'A', transcription: 'x' }[screen.section] ?? 3)).json();
    }
  }
  const of = (name: string) => stored('balance').filter(({ section }) => section === name);
  const rated = of('naturalness');
  expect(tally(rated.map(({ text, systems }) => [text, systems]))).toEqual(Array(9).fill(2));
  const successions = rated.flatMap(({ systems }, index) => (index % 3 ? [[rated[index - 1].systems, systems]] : []));
  expect(tally(successions)).toEqual(Array(6).fill(2));
  expect(tally(of('preference').map(({ systems }) => systems))).toEqual([9, 9]);
  expect(tally(of('transcription').map(({ text, systems }) => [text, systems]))).toEqual(Array(6).fill(3));
  expect(of('transcription').some(({ text }) => text.startsWith('Buzz'))).toBe(false);
});

it('stores an answer once, and goes on after a crash that cut a line', async () => {
  const first = await serve('crash');
  const screen = await first.register();
  await first.answer(screen, 4);
  expect(await (await first.answer(screen, 1)).json()).toMatchObject({ trial: 1 });
  await first.close();
  appendFileSync(path('crash', 'answers.jsonl'), '{"listener":"');
  expect(scoreListeningTest(path('crash')).answers).toBe(1);
  const second = await serve('crash', {}, false);
  await second.answer(await (await fetch(`${second.url}listeners/${screen.listener}`)).json(), 2);
  expect(stored('crash').map(({ trial, answer }) => [trial, answer])).toEqual([
    [0, 4],
    [1, 2],
  ]);
  await expect(serve('crash', { trials: 1 }, false)).rejects.toThrow('holds answers about other audio');
});

it('refuses bad requests, and stores nothing of them', async () => {
  const test = await serve('refusals');
  const screen = await test.register();
  const otherName = new Promise((resolve) =>
    get(test.url, { headers: { host: 'other.test' } }, ({ statusCode }) => resolve({ status: statusCode })),
  );
  const replies = await Promise.all([
    test.answer(screen, 6),
    test.answer(screen, '3'),
    test.answer({ ...screen, trial: 1 }, 3),
    test.post(`listeners/${screen.listener}`, null),
    fetch(`${test.url}listeners`, { method: 'POST', body: '{}' }),
    test.answer(screen, 'x'.repeat(20_000)),
    test.answer({ listener: 'nobody', trial: 0 }, 3),
    fetch(`${test.url}results.json`),
    fetch(`${test.url}listeners/${screen.listener}/0/9.wav`),
    otherName,
  ]);
  expect(replies.map(({ status }) => status)).toEqual([400, 400, 400, 400, 400, 413, 404, 404, 404, 403]);
  expect(stored('refusals')).toEqual([]);
  expect(new URL(test.url).hostname).toBe('127.0.0.1');
  await expect(serve('taken', { port: Number(new URL(test.url).port) })).rejects.toThrow('EADDRINUSE');
});

it('refuses results that are missing, changed or too few for a section', async () => {
  await expect(serve('none', {}, false)).rejects.toThrow('Give a folder that');
  cpSync(path('results'), path('changed'), { recursive: true });
  appendFileSync(path('changed', 'audio/1-alike/1.wav'), 'x');
  await expect(serve('changed', {}, false)).rejects.toThrow('is not what was measured');
  const json = readFileSync(path('results', 'results.json'), 'utf8');
  writeFileSync(path('changed', 'results.json'), json.replace('audio/1-alike/1.wav', '../corpus/1.wav'));
  await expect(serve('changed', {}, false)).rejects.toThrow('must be a file under audio/');
  await run({ ...buzzExperiment(path('corpus')), test: undefined }, path('unrecorded'));
  await expect(serve('unrecorded', { sections: ['similarity'] }, false)).rejects.toThrow(
    'needs at least two test recordings',
  );
});

const HEADER = { version: 1, test: 't', language: 'en-US', systems: ['a', 'b'] };

function answersIn(name: string, text: string) {
  mkdirSync(path(name), { recursive: true });
  writeFileSync(path(name, 'answers.jsonl'), text);
  return path(name);
}

const SCRIPTED = [1, 2, 3, 4, 5, 6].flatMap((number) =>
  [
    ['naturalness', ['a'], 4 + (number % 2)],
    ['naturalness', ['b'], 2],
    ['preference', ['b', 'a'], number === 1 ? 'neither' : 'B'],
    ['transcription', ['a'], 'The red fox.'],
    ['transcription', ['b'], 'the bed'],
  ].map(([section, systems, answer], trial) => ({
    listener: `l${number}`,
    trial,
    section,
    systems,
    text: 'the red fox',
    answer,
  })),
);
const FILE = [HEADER, ...SCRIPTED].map((entry) => JSON.stringify(entry)).join('\n');

it('scores answers whose result is known', () => {
  const scores = scoreListeningTest(answersIn('known', FILE));
  expect(scores).toMatchObject({ listeners: 6, answers: 30 });
  expect(scores.measures).toMatchObject([
    { name: 'naturalness', systems: [{ value: 4.5 }, { value: 2 }], pairs: [{ listeners: 6, p: 2 / 64 }] },
    { name: 'preference', systems: [{ value: 11 / 12 }, { value: 1 / 12 }], pairs: [{ p: 2 / 32 }] },
    {
      name: 'WER',
      systems: [{ value: 0 }, { value: 2 / 3, edits: { substitutions: 6, deletions: 6, insertions: 0 } }],
    },
  ]);
  expect(formatListeningScores(scores)).toMatch(/\| b +\| 66\.7%/);
  expect(scoreListeningTest(answersIn('windows', `\ufeff${FILE.replaceAll('\n', '\r\n\r\n')}`))).toEqual(scores);
});

it('scores or clearly refuses any damaged answers', () => {
  expect(() => scoreListeningTest(answersIn('newer', '{"version":2}\n'))).toThrow('Upgrade Halfphone');
  expect(() => scoreListeningTest(answersIn('nine', FILE.replace('"answer":2', '"answer":9')))).toThrow(
    /Line 3 .* from 1 to 5/,
  );
  const property = fc.property(
    fc.nat(FILE.length),
    fc.nat(12),
    fc.constantFrom('', '0', '"', 'null', '[]', '\n'),
    (at, cut, put) => {
      try {
        formatListeningScores(scoreListeningTest(answersIn('fuzz', FILE.slice(0, at) + put + FILE.slice(at + cut))));
      } catch (error) {
        expect(error).toMatchObject({ name: 'HalfphoneError' });
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});
