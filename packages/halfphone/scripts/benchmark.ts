// Start-up, time to the first sound, and memory over a long run. Usage: tsx scripts/benchmark.ts [VOICE] [SENTENCES]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createSynthesizer } from 'halfphone';

const [voice = 'allison', count = '10000'] = process.argv.slice(2);
const BIN = join(import.meta.dirname, '../bin/halfphone.cjs');
const STARTS = 21;

const PLACES = ['harbour', 'kitchen', 'old garage', 'museum', 'north field', 'station', 'library'];
const DEEDS = [
  'counted',
  'painted',
  'lost',
  'sold',
  'measured',
  'found',
  'repaired',
  'borrowed',
  'weighed',
  'hid',
  'moved',
];

/** Every sentence is new, with a made-up name, so that anything that keeps what it has seen will grow. */
function clause(index: number): string {
  const name = index.toString(5).replace(/\d/g, (digit) => ['ra', 'lo', 'mi', 'tu', 'ne'][Number(digit)]);
  return `B${name} ${DEEDS[index % DEEDS.length]} ${index % 13}`;
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

function timeNode(args: readonly string[]): number {
  const start = performance.now();
  execFileSync(process.execPath, args);
  return performance.now() - start;
}

function coldStart(): void {
  const folder = mkdtempSync(join(tmpdir(), 'halfphone-'));
  const [wav, probe, peak] = ['out.wav', 'probe.cjs', 'peak'].map((name) => join(folder, name));
  const say = [BIN, 'say', 'The museum opens its doors at nine.', '--voice', voice, '-o', wav];
  writeFileSync(
    probe,
    `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(peak)}, '' + process.memoryUsage.rss()))`,
  );
  timeNode(['--require', probe, ...say]);
  const runs = Array.from({ length: STARTS }, () => [timeNode(['-e', '0']), timeNode(say)]);
  const [bare, speaking] = [0, 1].map((column) => median(runs.map((run) => run[column])));
  console.log(
    `Cold start: ${speaking.toFixed(0)} ms, ${(speaking / bare).toFixed(2)} times node -e 0 (${bare.toFixed(0)} ms)`,
  );
  console.log(`Resident memory at its end: ${(Number(readFileSync(peak, 'utf8')) / 2 ** 20).toFixed(0)} MB`);
  rmSync(folder, { recursive: true });
}

async function longRun(): Promise<void> {
  setFlagsFromString('--expose-gc');
  const collect: () => void = runInNewContext('gc');
  const synthesizer = await createSynthesizer({ voice });
  const total = Number(count);
  const megabytes: string[] = [];
  let [spoken, seconds, faults] = [0, 0, 0];
  function* text(): Generator<string> {
    for (let index = 0; index < total; index++) yield `${clause(index)}. `;
  }
  const before = process.cpuUsage();
  for await (const { samples, sampleRate } of synthesizer.stream(text())) {
    for (const sample of samples) if (!(Math.abs(sample) < 1)) faults++;
    seconds += samples.length / sampleRate;
    if (++spoken % Math.ceil(total / 5) !== 0) continue;
    collect();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    megabytes.push(((heapUsed + arrayBuffers) / 2 ** 20).toFixed(1));
  }
  const { user, system } = process.cpuUsage(before);
  console.log(
    `${spoken} sentences at ${((1e6 * seconds) / (user + system)).toFixed(0)} times real time; ${faults} NaN or clipped samples`,
  );
  console.log(`Live memory after each fifth: ${megabytes.join(', ')} MB`);
  process.exitCode = faults > 0 ? 1 : 0;

  const shares: number[] = [];
  for (let index = total; index < total + 50; index++) {
    const start = performance.now();
    for await (const { samples, sampleRate } of synthesizer.stream(
      `${clause(index)} boxes at the ${PLACES[index % PLACES.length]}.`,
    )) {
      shares.push((performance.now() - start) / 1000 / (samples.length / sampleRate));
    }
  }
  console.log(`Warm, the first sound comes after ${(100 * median(shares)).toFixed(1)}% of the sentence's length`);
}

await longRun();
coldStart();
