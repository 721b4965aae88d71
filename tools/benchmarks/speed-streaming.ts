// The library in one process: the time to the first sound, and memory over a long run.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { markdownTable } from '@halfphone/lab';
import { createSynthesizer } from 'halfphone';
import { median } from './speed-processes.js';

const DEEDS: readonly string[] = 'counted painted lost sold measured found repaired borrowed weighed hid moved'.split(
  ' ',
);
const SYLLABLES: readonly string[] = ['ra', 'lo', 'mi', 'tu', 'ne'];
const CHECKS = 5;

/** The first half of the sentences warms the process up, and the second half is timed. */
export async function latencySection(voice: string, sentences: readonly string[]): Promise<string> {
  const synthesizer = await createSynthesizer({ voice });
  const timings: { wait: number; share: number }[] = [];
  for (const sentence of sentences) {
    const start = performance.now();
    let wait = 0;
    let seconds = 0;
    for await (const { samples, sampleRate } of synthesizer.stream(sentence)) {
      if (seconds === 0) wait = (performance.now() - start) / 1000;
      seconds += samples.length / sampleRate;
    }
    timings.push({ wait, share: wait / seconds });
  }
  const warm = timings.slice(timings.length >> 1);
  const shares = warm.map(({ share }) => 100 * share);
  return `### First sound

In a warm process, the first audio of a Harvard sentence comes after ${(1000 * median(warm.map(({ wait }) => wait))).toFixed(1)} ms, which is ${median(shares).toFixed(2)}% of the
sentence's length (medians of ${warm.length}; the worst is ${Math.max(...shares).toFixed(2)}%). The target is 3%.
`;
}

/** Every sentence is new, with a made-up name, so that anything that keeps what it has seen will grow. */
function* newSentences(count: number): Generator<string> {
  for (let index = 0; index < count; index++) {
    const name = index.toString(SYLLABLES.length).replace(/\d/g, (digit) => SYLLABLES[Number(digit)]);
    yield `B${name} ${DEEDS[index % DEEDS.length]} ${index % 13}. `;
  }
}

/** A sample that is NaN or clipped makes the exit code 1. */
export async function longRunSection(voice: string, count: number): Promise<string> {
  setFlagsFromString('--expose-gc');
  const collect: () => void = runInNewContext('gc');
  const synthesizer = await createSynthesizer({ voice });
  const rows: string[][] = [];
  let [spoken, faults] = [0, 0];
  for await (const { samples } of synthesizer.stream(newSentences(count))) {
    for (let n = 0; n < samples.length; n++) if (!(Math.abs(samples[n]) < 1)) faults++;
    if (++spoken % Math.ceil(count / CHECKS) !== 0) continue;
    // The second collection waits until the first has freed its buffers.
    collect();
    collect();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    rows.push([String(spoken), ((heapUsed + arrayBuffers) / 1e6).toFixed(1)]);
  }
  if (faults > 0) process.exitCode = 1;
  return `### A long run

One stream speaks ${spoken} different sentences, each with a made-up name. ${faults} samples were NaN or clipped. Memory is
read after a full collection, and includes the benchmark's own.

${markdownTable([['Sentences', 'Live memory (MB)'], ...rows])}`;
}
