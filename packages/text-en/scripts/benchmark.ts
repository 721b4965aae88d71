// Compares this package with npm's `phonemizer` and `phonemize`. All three are installed into a temporary folder as a
// user would install them, and run in processes of their own. Build the workspace first.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readHomographs } from './homograph-data.js';
import { isReadRight } from './homograph-judge.js';
import { paths, percent } from './model-files.js';

interface Contestant {
  readonly name: string;
  readonly install: (folder: string) => string[];
  /** Module code that defines `toIpa(text)`. */
  readonly load: string;
}

const STARTS = 5;
const OUR_PACKAGES = ['io', 'utterance', 'text', 'text-en'];

function npm(folder: string, ...args: string[]): string {
  return execFileSync('npm', [...args, '--ignore-scripts', '--silent'], { cwd: folder, encoding: 'utf8' });
}

const CONTESTANTS: readonly Contestant[] = [
  {
    name: '@halfphone/text-en',
    install: (folder) =>
      OUR_PACKAGES.map(
        (name) => `./${npm(folder, 'pack', fileURLToPath(new URL(`../../${name}`, import.meta.url))).trim()}`,
      ),
    load: `const english = await (await import('@halfphone/text-en')).loadEnglish();
      const toIpa = (text) => english.formatPhones(english.pronounce(english.analyze(text)), 'ipa');`,
  },
  {
    name: 'phonemizer 1.2.1',
    install: () => ['phonemizer@1.2.1'],
    load: `const { phonemize } = await import('phonemizer');
      const toIpa = async (text) => (await phonemize(text, 'en-us')).join(' ');`,
  },
  {
    name: 'phonemize 2.0.1',
    install: () => ['phonemize@2.0.1'],
    load: `const { toIPA: toIpa } = (await import('node:module')).createRequire(import.meta.url)('phonemize');`,
  },
];

/** Times are CPU milliseconds, which other work on the machine disturbs less than the clock. */
function program(load: string): string {
  return `const cpu = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000;
    const sentences = JSON.parse((await import('node:fs')).readFileSync(0, 'utf8'));
    const start = cpu();
    ${load}
    const loaded = cpu();
    await toIpa('The ferry leaves the harbor at noon.');
    const first = cpu();
    const outputs = [];
    for (const sentence of sentences) outputs.push(await toIpa(sentence));
    console.log(JSON.stringify({ load: loaded - start, first: first - start, rest: cpu() - first, outputs }));`;
}

function run(
  folder: string,
  sentences: readonly string[],
): { load: number; first: number; rest: number; outputs: string[] } {
  const options = { cwd: folder, input: JSON.stringify(sentences), encoding: 'utf8', maxBuffer: 1e8 } as const;
  return JSON.parse(execFileSync(process.execPath, ['run.mjs'], options));
}

function megabytes(folder: string): number {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => statSync(join(folder, name)));
  return files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0) / 1e6;
}

const uses = readHomographs(paths('HOMOGRAPHS.tsv')[0]).heldOut;
const words = uses.reduce((sum, { sentence }) => sum + sentence.split(/\s+/).length, 0);
const root = mkdtempSync(join(tmpdir(), 'halfphone-benchmark-'));
try {
  console.log('| | Homographs right | Words a second | Import | Import and first sentence | Installed |');
  console.log('| --- | --- | --- | --- | --- | --- |');
  for (const [index, { name, install, load }] of CONTESTANTS.entries()) {
    const folder = join(root, `${index}`);
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{}');
    npm(folder, 'install', '--no-audit', ...install(folder));
    writeFileSync(join(folder, 'run.mjs'), program(load));
    const starts = Array.from({ length: STARTS }, () => run(folder, []));
    const median = (field: 'load' | 'first'): string =>
      `${starts
        .map((start) => start[field])
        .sort((a, b) => a - b)
        [STARTS >> 1].toFixed(0)} ms`;
    const { rest, outputs } = run(
      folder,
      uses.map(({ sentence }) => sentence),
    );
    const right = uses.filter((use, at) => isReadRight(use, outputs[at])).length;
    const size = `${megabytes(join(folder, 'node_modules')).toFixed(1)} MB`;
    const row = [
      name,
      percent(right / uses.length),
      (words / (rest / 1000)).toFixed(0),
      median('load'),
      median('first'),
      size,
    ];
    console.log(`| ${row.join(' | ')} |`);
  }
} finally {
  rmSync(root, { recursive: true, force: true });
}
