// Measures the systems, the voices and the peers, and prints the tables of docs/benchmarks.md.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { matchIds, readCorpus } from '@halfphone/corpus';
import { HalfphoneError } from '@halfphone/io';
import { createProgress } from '@halfphone/io/node';
import { type Experiment, type Results, runExperiment } from '@halfphone/lab';
import * as halfphone from 'halfphone';
import { allisonHeldOut, arctic, COMPARED, harvard, SIZES } from './quality-experiments.js';
import { sizesSection, systemsSection, voicesSection } from './quality-tables.js';

const PARTS = ['systems', 'bdl', 'allison', 'allison-guards', 'sizes'];
const USAGE = `Usage: npm run bench:quality -- DATA_FOLDER [FLAGS]

DATA_FOLDER holds speech/arctic-slt, speech/arctic-bdl and text/harvard.txt. It needs sox, pocketsphinx,
pocketsphinx-en-us, flite, festival and festvox-us-slt-hts.

  --part NAME     Run only this: ${PARTS.join(', ')} (may be repeated)
  --system NAME   Of the systems, only this (may be repeated): ${Object.keys(COMPARED).join('; ')}
  --size N        Of the sizes, only this (may be repeated)
  --voices DIR    Take slt.hpv, bdl.hpv and allison.hpv from here, where they exist
  --limit N       Use only the first N sentences of each set
  --out-dir DIR   For reports and audio; the default is .cache/quality
  --cache DIR     Where voices, measures and what was recognised are kept`;

function refuse(message: string): never {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

const TEXT = { type: 'string' } as const;
const LIST = { type: 'string', multiple: true } as const;
const FLAGS = { part: LIST, system: LIST, size: LIST, voices: TEXT, limit: TEXT, 'out-dir': TEXT, cache: TEXT };

function parse(): ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true }>> {
  try {
    return parseArgs({ options: FLAGS, allowPositionals: true });
  } catch (error) {
    return refuse((error as Error).message);
  }
}

const { values, positionals } = parse();
const { part: parts = PARTS, system: chosen = Object.keys(COMPARED), size: sizes = SIZES.map(String), limit } = values;
const stray = [
  ...parts.filter((part) => !PARTS.includes(part)),
  ...chosen.filter((name) => !Object.hasOwn(COMPARED, name)),
  ...[...sizes, limit ?? '1'].filter((number) => !/^[1-9]\d*$/.test(number)),
];
if (stray.length > 0) refuse(`"${stray[0]}" cannot be used there.`);
if (positionals.length !== 1) refuse('Give one data folder.');

// npm runs a script in the repository's root, wherever it was called from.
const given = (path: string): string => resolve(process.env.INIT_CWD ?? '', path);
const data = given(positionals[0]);
const output = values['out-dir'] ? given(values['out-dir']) : resolve(import.meta.dirname, '../../.cache/quality');
const host = { ...halfphone, manifest: createRequire(import.meta.url).resolve('halfphone/package.json') };
const progress = createProgress();

function voiceOf(name: string): string | undefined {
  const path = values.voices && join(given(values.voices), `${name}.hpv`);
  return path && existsSync(path) ? path : undefined;
}

async function run(part: string, experiment: () => Experiment | Promise<Experiment>): Promise<Results | undefined> {
  if (!parts.includes(part)) return undefined;
  return runExperiment(
    { title: `Quality: ${part}`, ...(await experiment()) },
    {
      host,
      output: join(output, part),
      cache: values.cache && given(values.cache),
      limit: limit === undefined ? undefined : Number(limit),
      onProgress: progress.update,
      onNotice: ({ code, message }) => {
        if (code === 'test-in-voice') throw new HalfphoneError('invalid-input', message);
      },
    },
  );
}

async function bySize(): Promise<Experiment> {
  const { corpus, test, ...rest } = arctic(data, 'slt', voiceOf('slt'));
  const { recordings } = await readCorpus(corpus as string);
  const { matched } = matchIds(recordings, test as string[]);
  const systems = { ...Object.fromEntries(sizes.map((size) => [size, { build: { size: Number(size) } }])), all: {} };
  return { ...rest, corpus: recordings.filter((each) => !matched.has(each)), joins: false, systems };
}

function print(section: string): void {
  progress.finish();
  console.log(section);
}

try {
  const compared = Object.fromEntries(Object.entries(COMPARED).filter(([name]) => chosen.includes(name)));
  const systems = await run('systems', () => ({ ...arctic(data, 'slt', voiceOf('slt')), systems: compared }));
  if (systems) print(systemsSection(systems));
  const voices = [
    { name: 'bdl', results: await run('bdl', () => arctic(data, 'bdl', voiceOf('bdl'))) },
    {
      name: 'allison',
      results: await run('allison', () => ({ ...harvard(data), voice: voiceOf('allison') })),
      heldOut: await run('allison-guards', allisonHeldOut),
    },
  ].filter(({ results, heldOut }) => results ?? heldOut);
  if (voices.length > 0) print(voicesSection(voices));
  const sized = await run('sizes', bySize);
  if (sized) print(sizesSection(sized));
} catch (error) {
  if (!(error instanceof HalfphoneError)) throw error;
  progress.finish();
  console.error(error.message);
  process.exitCode = 1;
}
