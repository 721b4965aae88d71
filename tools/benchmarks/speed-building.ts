// Building slt from nothing, and the same with many times the corpus.
import { rmSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { markdownTable } from '@halfphone/lab';
import { type Command, type FullUsage, run, runWithMemory } from './speed-processes.js';
import { compareReadings, compareStarts, say, saySentence } from './speed-speaking.js';

const SCRIPTS: string = resolve(import.meta.dirname, '../../packages/voice-builder/scripts');

/** A corpus, and the flags that choose its recordings. */
export type Source = readonly [corpus: string, ...flags: string[]];

export interface Build extends FullUsage {
  readonly voice: string;
  readonly minutes: number;
}

function script(name: string, ...args: string[]): Command {
  return [process.execPath, '--import', import.meta.resolve('tsx'), join(SCRIPTS, name), ...args];
}

/** Writes each recording `copies` times into `folder`, each time at another speed. */
export function perturb([corpus, ...flags]: Source, folder: string, copies: number): Source {
  rmSync(folder, { recursive: true, force: true });
  run(script('perturb-corpus.ts', corpus, folder, ...flags, '--copies', String(copies)));
  return [folder];
}

export function build([corpus, ...flags]: Source, voice: string): Build {
  const usage = runWithMemory(script('bench-build.ts', corpus, voice, ...flags));
  return { ...usage, voice, minutes: Number(/recordings, ([\d.]+) min/.exec(usage.output)?.[1]) };
}

export function buildSection({ voice, minutes, wall, cpu, peakMegabytes, output }: Build): string {
  const rows = [
    ['Measure', 'Result', 'Target'],
    ['Time', `${wall.toFixed(0)} s, ${((60 * minutes) / wall).toFixed(1)} times real time`, 'at least 20 times'],
    ['CPU time', `${cpu.toFixed(0)} s`, ''],
    ['Peak memory', `${peakMegabytes.toFixed(0)} MB`, 'under 2000 MB'],
    ['Voice file', `${(statSync(voice).size / 1e6).toFixed(1)} MB`, 'at most 65 MB'],
  ];
  return `### Building

slt without its test set (${minutes} minutes), from nothing, alignment included, on two workers.

${markdownTable(rows)}
${output.slice(0, output.indexOf('\n\n'))}
`;
}

export function scaleSection(
  source: Source,
  base: Build,
  copies: number,
  sentences: readonly string[],
  folder: string,
  runs: number,
): string {
  const corpus = perturb(source, join(folder, 'copies'), copies);
  const builds = [base, build(corpus, join(folder, 'copies.hpv'))];
  rmSync(corpus[0], { recursive: true });
  const readings = compareReadings(
    builds.map(({ voice }) => say(voice, folder)),
    sentences,
    folder,
    runs,
  );
  const starts = compareStarts(builds.map(({ voice }) => saySentence(voice, folder)));
  const row = (name: string, [small, large]: number[], target = ''): string[] => [
    name,
    small.toFixed(0),
    large.toFixed(0),
    (large / small).toFixed(2),
    target,
  ];
  const rows = [
    ['Measure', 'slt', `${copies} times slt`, 'Ratio', 'Target at 10 times'],
    row(
      'Corpus (min)',
      builds.map(({ minutes }) => minutes),
    ),
    row(
      'Build time (s)',
      builds.map(({ wall }) => wall),
      'ratio at most 12',
    ),
    row(
      'Build CPU time (s)',
      builds.map(({ cpu }) => cpu),
    ),
    row(
      'Build memory (MB)',
      builds.map(({ peakMegabytes }) => peakMegabytes),
      'under 4000 MB',
    ),
    row(
      'Voice file (MB)',
      builds.map(({ voice }) => statSync(voice).size / 1e6),
    ),
    row(
      'Audio s per CPU s',
      readings.map(({ speed }) => speed),
      'ratio at least 0.5',
    ),
    row(
      'Speaking memory (MB)',
      readings.map(({ peakMegabytes }) => peakMegabytes),
    ),
    row(
      'Cold start (ms)',
      starts.map(({ wall }) => 1000 * wall),
      'ratio at most 1.5',
    ),
  ];
  return `### A larger corpus

The larger corpus is not new speech: it has each slt recording ${copies} times, at speeds 1% apart.

${markdownTable(rows)}`;
}
