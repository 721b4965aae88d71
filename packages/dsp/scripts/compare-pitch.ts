// Scores trackPitch and Praat against laryngograph F0. Needs sox and praat.
// Usage: tsx scripts/compare-pitch.ts FOLDER, where each NAME.flac has a NAME.f0ref with a value every 15 ms.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { trackPitch } from '@halfphone/dsp';
import { decode } from './decode.js';

const STEP = 0.015;
const GROSS = 0.2;
const PRAAT_SCRIPT = fileURLToPath(new URL('pitch.praat', import.meta.url));

const numbersOf = (text: string): number[] => text.trim().split(/\s+/).map(Number);

const TRACKERS: Record<string, (path: string, count: number) => ArrayLike<number>> = {
  'Halfphone, no range given': (path) => trackPitch(decode(path), { step: STEP }).f0,
  'Praat, 60 to 500 Hz': (path, count) =>
    numbersOf(execFileSync('praat', ['--run', PRAAT_SCRIPT, path, `${STEP}`, `${count}`], { encoding: 'utf8' })),
};

function score(pairs: readonly (readonly [truth: number, found: number])[]): string[] {
  const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(2)}%`;
  const errors = pairs
    .filter(([truth, found]) => truth > 0 && found > 0)
    .map(([truth, found]) => Math.abs(found / truth - 1));
  const fine = errors.filter((error) => error <= GROSS);
  const missed = pairs.filter(([truth, found]) => truth > 0 && found === 0).length;
  const added = pairs.filter(([truth, found]) => truth === 0 && found > 0).length;
  return [
    percent(errors.length - fine.length, errors.length),
    ...[missed + added, missed, added].map((count) => percent(count, pairs.length)),
    percent(
      fine.reduce((sum, error) => sum + error, 0),
      fine.length,
    ),
  ];
}

const folder = process.argv[2];
const references = folder ? readdirSync(folder).filter((name) => name.endsWith('.f0ref')) : [];
if (references.length === 0) {
  console.error('Give a folder of NAME.flac and NAME.f0ref files.');
  process.exit(2);
}
console.log('| Tracker | Gross errors | Voicing errors | Voice missed | Voice added | Fine error |');
console.log('| --- | --- | --- | --- | --- | --- |');
for (const [name, track] of Object.entries(TRACKERS)) {
  const pairs = references.flatMap((reference) => {
    const truth = numbersOf(readFileSync(resolve(folder, reference), 'utf8'));
    const found = track(resolve(folder, reference.replace(/f0ref$/, 'flac')), truth.length);
    return truth.map((value, index) => [value, found[index] ?? 0] as const);
  });
  console.log(`| ${[name, ...score(pairs)].join(' | ')} |`);
}
