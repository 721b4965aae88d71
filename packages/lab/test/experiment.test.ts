import { readFileSync, writeFileSync } from 'node:fs';
import { commandRecogniser, formatResults, loadExperiment, pocketsphinx, sweep } from '@halfphone/lab';
import { encodeWav } from '@halfphone/waveform';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buzz, buzzExperiment, run, scratch } from './helpers.js';

const path = scratch();
const experiment = buzzExperiment(path('corpus'));
const read = (...names: string[]) => readFileSync(path(...names), 'utf8');
const node = (script: string) => [process.execPath, '-e', script];
const small = { version: 1, sentences: { few: ['One two.'] }, systems: { a: experiment.systems.alike } };

it('measures each system, and tests it against the first', async () => {
  const results = await run(
    { ...experiment, seed: 3, recogniser: node('console.log("buzz number")'), unpredictable: 0 },
    path('out'),
  );
  const [alike, flat, natural] = results.systems;
  expect(natural).toMatchObject({
    name: 'natural',
    figures: { test: { wordErrors: { value: expect.closeTo(1 / 3) } } },
  });
  expect(alike.guards!.broken).toEqual([]);
  expect(flat.guards!.broken).toEqual(expect.arrayContaining(['rate', 'f0Spread']));
  const { value, low, high, difference } = flat.figures.test.cepstralDistance!;
  expect(low <= value && value <= high).toBe(true);
  expect(difference!.value).toBeCloseTo(value - alike.figures.test.cepstralDistance!.value);
  expect(difference!.p).toBeLessThan(0.05);
  expect(JSON.parse(read('out', 'results.json'))).toMatchObject({
    version: 1,
    seed: 3,
    versions: { node: process.versions.node, '@halfphone/io': expect.any(String) },
  });
  expect(read('out', 'figures.csv')).toContain(
    `flat,test,cepstralDistance,${value},${low},${high},${difference!.value}`,
  );
  expect(formatResults(results)).toMatch(/Cepstral distance, dB +\| [\d.]+ +\| [\d.]+ \*/);
  const sources = [...read('out', 'report.html').matchAll(/<audio[^>]+src="([^"]+)"/g)];
  expect(sources.map(([, source]) => read('out', source).slice(0, 4))).toEqual(Array(18).fill('RIFF'));
});

it("keeps users' text as text in the report, the CSV and file names", async () => {
  const name = '../<b>=1';
  const text = '=SUM(A1), "<script>"';
  const results = await run(
    { version: 1, title: '<i>', sentences: { '@set': [text] }, systems: { [name]: small.systems.a } },
    path('odd'),
  );
  expect(read('odd', 'report.html')).not.toMatch(/<script>|<i>|<b>=/);
  expect(read('odd', 'sentences.csv')).toContain(`${name},'@set,1,"'=SUM(A1), ""<script>"""`);
  expect(results.systems[0].takes['@set'][0].audio).toBe('audio/1-.._b_=1/1.wav');
});

it('calls a program and a recogniser again only for what changed', async () => {
  const script = (log: string, rest: string) => `const fs = require('fs'); fs.appendFileSync('${log}', '.'); ${rest}`;
  const speaker = {
    command: node(script('spoken', 'process.stdout.write(fs.readFileSync("sound.wav"))')),
    uses: ['sound.wav'],
  };
  const recogniser = node(script('heard', ''));
  const calls = async (few: string[]) => {
    await run({ version: 1, sentences: { few }, recogniser, systems: { speaker: { speaker } } }, path('again'), {
      folder: path(),
      cache: path('cache'),
    });
    return [read('spoken').length, read('heard').length];
  };
  writeFileSync(path('sound.wav'), encodeWav(buzz()));
  expect(await calls(['One.'])).toEqual([1, 1]);
  expect(await calls(['One.'])).toEqual([1, 1]);
  expect(await calls(['One.', 'Two.'])).toEqual([2, 1]);
  writeFileSync(path('sound.wav'), encodeWav(buzz({ f0: 99 })));
  expect(await calls(['One.'])).toEqual([3, 2]);
});

it('splits by ids, by a file or by every so many, and reads sentences from a file', async () => {
  writeFileSync(path('ids.txt'), 'R2.wav\r\n');
  writeFileSync(path('lines.txt'), '\ufeffCafé one.\r\n\r\nTwo.\r\n', 'utf16le');
  const sets = async (more: object) =>
    (await run({ ...experiment, systems: small.systems, ...more }, path('split'), { folder: path(), limit: 2 })).sets;
  expect((await sets({ test: { every: 3 } })).test.map(({ id }) => id)).toEqual(['r3', 'r6']);
  expect(await sets({ test: 'ids.txt', sentences: { own: 'lines.txt' } })).toMatchObject({
    test: [{ id: 'r2' }],
    own: [{ text: 'Café one.' }, { text: 'Two.' }],
  });
});

it('sweeps every combination', () => {
  const systems = sweep({ units: [1, 3], method: ['time', 'envelope'] }, (fusion) => ({ fusion }));
  expect(Object.keys(systems)).toHaveLength(4);
  expect(systems['units=3 method=time']).toEqual({ fusion: { units: 3, method: 'time' } });
});

it('hands a recogniser each path as one argument, and keeps the order', async () => {
  const files = ['a b', '$&;', 'c'].map((name) => path(name));
  const heard = await commandRecogniser([...node('console.log(process.argv[1])'), 'in={wav}']).transcribe(files);
  expect(heard).toEqual(files.map((file) => `in=${file}`));
  expect(() => pocketsphinx({ model: path('none') })).toThrow('Install sox, pocketsphinx');
});

describe('bad experiments', () => {
  it.each([
    [{ version: 2 }, 'Upgrade Halfphone'],
    [{ version: undefined }, 'version must be one of 1'],
    [{ sentence: [] }, 'sentence is not a field'],
    [{ sentences: undefined }, 'nothing to say'],
    [{ sentences: { few: 'missing.txt' } }, 'Cannot read the sentences'],
    [{ systems: {} }, 'it has 0 systems'],
    [{ systems: { a: { system: 'tobisha' } } }, 'No system is named "tobisha"'],
    [
      { systems: { a: { after: { prosody: { command: 'python3 x.py' } } } } },
      'systems.a.after.prosody.command must be a list',
    ],
    [
      { systems: { a: { joinCosts: [{ name: 'x', weight: -1, cost: () => 0 }] } } },
      'joinCosts[0].weight must be a number, 0 or more',
    ],
    [{ systems: { a: { build: { size: 3 } } } }, 'needs a corpus'],
    [{ systems: { a: {} } }, 'No voice speaks en-US'],
    [{ corpus: experiment.corpus, test: ['r9'] }, 'no recording r9'],
    [{ corpus: experiment.corpus, test: { every: 7 } }, 'names none of the 6'],
    [
      { systems: { a: { speaker: { command: ['./no-such-program'] } } } },
      'System a, sentence 1 of few: The program ./no-such-program was not found',
    ],
    [
      { systems: { a: { speaker: { command: node('console.error("no model"); process.exit(3)') } } } },
      '(exit code 3). no model',
    ],
    [{ recogniser: node('process.exit(4)') }, 'exit code 4'],
  ])('%j is refused', async (change, message) => {
    const error = await run({ ...small, ...change }, path('bad')).catch((each) => each);
    expect(error).toMatchObject({ name: 'HalfphoneError', message: expect.stringContaining(message) });
  });

  it('never crash the checker', async () => {
    const fields = fc.constantFrom('corpus', 'test', 'sentences', 'recogniser', 'systems', 'lexicon', 'seed');
    const inner = fc.constantFrom('steps', 'after', 'build', 'prosody', 'joinCosts', 'frontEnd');
    const property = fc.asyncProperty(fields, inner, fc.jsonValue(), async (field, part, value) => {
      const broken = { ...small, systems: { z: { [part]: value }, natural: {} }, [field]: value, unpredictable: 1 };
      await expect(run(broken, path('fuzz'))).rejects.toMatchObject({ name: 'HalfphoneError' });
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });
});

it('loads TypeScript with a module of its own from a folder where nothing is installed', async () => {
  writeFileSync(path('count.ts'), 'export const count: number = 3;');
  const source =
    "import { defineExperiment } from '@halfphone/lab';\nexport default defineExperiment({ version: 1, unpredictable: count, systems: { a: {} } });";
  writeFileSync(path('typed.ts'), `import { count } from './count.js';\n${source}`);
  writeFileSync(path('plain.mjs'), `const count = 4;\n${source}`);
  writeFileSync(path('empty.ts'), 'export const x = 1;');
  writeFileSync(path('broken.ts'), 'export default {');
  expect(await loadExperiment(path('typed.ts'))).toMatchObject({ unpredictable: 3 });
  expect(await loadExperiment(path('plain.mjs'))).toMatchObject({ unpredictable: 4 });
  await expect(loadExperiment(path('empty.ts'))).rejects.toThrow('exports no experiment');
  await expect(loadExperiment(path('broken.ts'))).rejects.toThrow(/Cannot load .*broken\.ts/);
  await expect(loadExperiment(path('none.ts'))).rejects.toThrow('There is no file');
});
