import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type Results, unpredictableSentences } from '@halfphone/lab';
import { createSynthesizer, encodeWav } from 'halfphone';
import { expect, it, onTestFinished } from 'vitest';
import { BIN, has, sandbox } from './helpers.js';

const { folder, path, env, run, ok } = sandbox();
const example = (name: string) => fileURLToPath(new URL(`../../lab/examples/experiments/${name}.ts`, import.meta.url));

function experiment(file: string, ...flags: string[]) {
  const { stdout, stderr } = ok(['experiment', file, '--out-dir', 'out', ...flags]);
  const results: Results = JSON.parse(readFileSync(path('out/results.json'), 'utf8'));
  const sounds = results.systems.map(({ takes }) =>
    String(
      Object.values(takes)
        .flat()
        .map(({ hash }) => hash),
    ),
  );
  return { ...results, stdout, stderr, sounds };
}

function written(fields: string) {
  writeFileSync(path('own.ts'), `export default { version: 1, joins: false, ${fields} };`);
  return 'own.ts';
}

it('a new join cost, in under 30 lines, makes the jumps of pitch rarer', () => {
  expect(readFileSync(example('join-cost'), 'utf8').split('\n').length).toBeLessThan(30);
  const { systems, stdout } = experiment(example('join-cost'));
  expect(systems.map(({ name }) => name)).toEqual(['ogmios', 'weight=0.3', 'weight=3']);
  expect(systems[2].figures.unpredictable.f0Steps!.difference!.value).toBeLessThan(0);
  expect(stdout).toContain('F0 steps beyond');
});

it.skipIf(!has('python3'))('a duration model in Python sets the durations (needs python3)', () => {
  const { systems } = experiment(example('python-durations'), '--limit', '2');
  const [own, rules] = systems.map(({ figures, takes }) => {
    expect(figures.unpredictable.spectralSteps).toBeDefined();
    return takes.unpredictable[0].shares.speed![0];
  });
  expect(rules).not.toBeCloseTo(own, 3);
  expect(Math.abs(Math.log(rules / own))).toBeLessThan(0.5);
});

const hasFestival = has('festival') && existsSync('/usr/share/festival/voices/us/cmu_us_slt_arctic_hts');

it.skipIf(!hasFestival)('Festival serves as the front end (needs festival and festvox-us-slt-hts)', () => {
  const { systems, sounds } = experiment(example('festival-front-end'));
  expect(sounds[1]).not.toBe(sounds[0]);
  const [own, festival] = systems.map(({ takes }) => takes.written.map(({ shares }) => shares.speed![0]));
  for (const [index, seconds] of festival.entries()) expect(Math.abs(Math.log(seconds / own[index]))).toBeLessThan(0.4);
});

it('measures the very sound that say gives, and every kind of part changes it', () => {
  const { sounds, systems } = experiment(
    written(`sentences: { one: ['Hello there, world.'] }, systems: {
      default: {},
      echo: { after: { prosody: { command: ['cat'], format: 'xml' } }, steps: { variants: undefined, effects: undefined } },
      prosody: { prosody: { duration: 'mean' } },
      selection: { selection: 'aholab' },
      design: { selection: (design) => ({ ...design, barred: (unit) => unit % 3 === 0 }) },
      cost: { targetCosts: [{ name: 'short', weight: 1e4, cost: (_, unit) => unit.duration }] },
      fusion: { fusion: { units: 1 } },
      step: { steps: ({ steps }) => ({ prosody: (utterance) => steps.prosody({ ...utterance, sentences: [...utterance.sentences, ...utterance.sentences] }) }) },
    }`),
  );
  ok(['say', 'Hello there, world.', '-o', 'said.wav']);
  expect(readFileSync(path(`out/${systems[0].takes.one[0].audio}`)).equals(readFileSync(path('said.wav')))).toBe(true);
  expect(sounds[1]).toBe(sounds[0]);
  expect(new Set(sounds).size).toBe(sounds.length - 1);
});

it('builds voices from a split once, and measures against the recordings', async () => {
  const synthesizer = await createSynthesizer();
  mkdirSync(path('corpus'));
  for (const [index, text] of unpredictableSentences(8).entries()) {
    writeFileSync(path(`corpus/s${index}.wav`), encodeWav(await synthesizer.speak(text)));
    writeFileSync(path(`corpus/s${index}.txt`), text);
  }
  const file = written(`corpus: 'corpus', test: { every: 4 }, systems: {
    built: {},
    trained: { steps: async ({ training }) => { console.error('Trained on ' + (await training()).length); return {}; } },
    source: { voice: 'allison' },
  }`);
  const first = experiment(file);
  expect(first.stderr).toMatch(/Building a voice from 6 recordings[\s\S]*Trained on 6/);
  const [built, , source] = first.systems.map(({ figures }) => figures.test);
  expect(source.cepstralDistance!.value).toBeLessThan(0.1);
  expect(built.cepstralDistance!.value).toBeGreaterThan(2);
  expect(source.durationError!.value).toBeLessThan(built.durationError!.value);
  const second = experiment(file);
  expect(second.stderr).not.toMatch(/Building|Aligning/);
  expect(second.sounds).toEqual(first.sounds);

  const server = spawn(process.execPath, [BIN, 'listen', 'serve', 'out', '--port', '0'], { cwd: folder, env });
  onTestFinished(() => void server.kill());
  let told = '';
  for await (const piece of server.stderr.iterator({ destroyOnReturn: false })) {
    told += piece;
    if (told.includes('Ctrl-C')) break;
  }
  expect(await (await fetch(/http:\S+/.exec(told)![0])).text()).toContain('Listening test');
});

it('names a program that writes no utterance, and a wrong call', () => {
  const file = written("unpredictable: 1, systems: { odd: { after: { phones: { command: ['echo', 'hello'] } } } }");
  expect(run(['experiment', file])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/System odd.*"echo hello" did not write an utterance/),
  });
  expect(run(['listen', 'serve', 'out', '--section', 'taste']).status).toBe(2);
});

it('scores typed Mandarin by character, by syllable and by tone', () => {
  const header = { version: 1, test: 't', language: 'zh-CN', systems: ['traditional', 'sound', 'reading'] };
  const answers = [
    ['traditional', '老虎买了钢琴。', '老虎買了 鋼琴'],
    // 卖 differs from 买 in tone, and 刚 from 钢 only in writing.
    ['sound', '老虎买了钢琴。', '老虎卖了刚琴'],
    // 长 is read chang2 as well as zhang3.
    ['reading', '手掌', '手长'],
  ].map(([system, text, answer], trial) => ({
    listener: 'l',
    trial,
    section: 'transcription',
    systems: [system],
    text,
    answer,
  }));
  mkdirSync(path('mandarin'));
  writeFileSync(
    path('mandarin/answers.jsonl'),
    [header, ...answers].map((entry) => `${JSON.stringify(entry)}\n`).join(''),
  );
  const { measures } = JSON.parse(ok(['listen', 'score', 'mandarin', '--json']).stdout);
  expect(Object.fromEntries(measures.map(({ name, systems }) => [name, systems.map(({ value }) => value)]))).toEqual({
    CER: [0, 2 / 6, 1 / 2],
    PER: [0, 0, 0],
    PTER: [0, 1 / 6, 0],
  });
});
