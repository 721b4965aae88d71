// Runs whole processes and says what they took. It needs Linux and GNU time.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { HalfphoneError } from '@halfphone/io';

export type Command = readonly [program: string, ...args: string[]];

export interface Usage {
  /** In seconds, user and system, of all threads. */
  readonly cpu: number;
  readonly wall: number;
  readonly output: string;
  readonly errors: string;
}

export interface FullUsage extends Usage {
  readonly peakMegabytes: number;
}

const TICKS_PER_SECOND = 100;

/** The CPU time of all finished children. Differences of this running total lose nothing to rounding when added up. */
function childSeconds(): number {
  const fields = readFileSync('/proc/self/stat', 'utf8')
    .replace(/^.*\) /s, '')
    .split(' ');
  return (Number(fields[13]) + Number(fields[14])) / TICKS_PER_SECOND;
}

export function run([program, ...args]: Command): Usage {
  const [cpu, start] = [childSeconds(), performance.now()];
  const { error, status, stdout, stderr } = spawnSync(program, args, { encoding: 'utf8', maxBuffer: 2 ** 26 });
  const wall = (performance.now() - start) / 1000;
  if (error) throw new HalfphoneError('not-found', `Cannot run ${program} (${error.message}). Install it.`);
  if (status !== 0) throw new HalfphoneError('invalid-input', `${[program, ...args].join(' ')} failed:\n${stderr}`);
  return { cpu: childSeconds() - cpu, wall, output: stdout, errors: stderr };
}

export function runWithMemory(command: Command): FullUsage {
  const usage = run(['time', '--format', '\n%M', ...command]);
  return { ...usage, peakMegabytes: (Number(usage.errors.trim().split('\n').at(-1)) * 1024) / 1e6 };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
