// Running outside programs. They are started directly, never through a shell, so text stays text.
import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { HalfphoneError } from '@halfphone/io';

/** A program and its arguments. */
export type CommandLine = readonly string[];

const MOST_OUTPUT_BYTES = 2 ** 28;
/** For one sentence. */
const PATIENCE_SECONDS = 600;
/** How much of the end of a program's complaints is shown. */
const MOST_COMPLAINT = 1500;

function failure([program]: CommandLine, outcome: unknown, complaint: string): HalfphoneError {
  const messages: Record<string, string> = {
    ENOENT: `The program ${program} was not found. Install it, or give its path.`,
    ETIMEDOUT: `${program} took over ${PATIENCE_SECONDS} s for one sentence. Check that it ends when its input does.`,
    ENOBUFS: `${program} wrote over ${MOST_OUTPUT_BYTES} bytes for one sentence. Check what it prints.`,
  };
  const general = `${program} failed (${outcome}). ${complaint.trim().slice(-MOST_COMPLAINT) || 'It did not say why.'}`;
  return new HalfphoneError('tool-failed', messages[String(outcome)] ?? general);
}

/** Gives `input` to a program and returns its standard output. It waits, because stages are synchronous. */
export function pipeThrough(command: CommandLine, input: string, cwd?: string): Buffer {
  const { error, status, signal, stdout, stderr } = spawnSync(command[0], command.slice(1), {
    input,
    cwd,
    maxBuffer: MOST_OUTPUT_BYTES,
    timeout: 1000 * PATIENCE_SECONDS,
  });
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  // A program may finish, or fail, without reading all of its input.
  if (code && code !== 'EPIPE') throw failure(command, code, '');
  if (status !== 0) throw failure(command, signal ?? `exit code ${status}`, String(stderr));
  return stdout;
}

export function runProgram(command: CommandLine, cwd?: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = spawn(command[0], command.slice(1), { cwd, stdio: ['ignore', 'pipe', 'pipe'] });
    const stop = (): boolean => child.kill();
    process.once('exit', stop);
    let [output, complaint] = ['', ''];
    child.stdout.setEncoding('utf8').on('data', (text: string) => {
      output += text;
      if (output.length <= MOST_OUTPUT_BYTES) return;
      child.stdout.destroy();
      stop();
      reject(failure(command, 'ENOBUFS', ''));
    });
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      complaint = (complaint + text).slice(-MOST_COMPLAINT);
    });
    child.on('error', (error: NodeJS.ErrnoException) => reject(failure(command, error.code, '')));
    child.on('close', (status, signal) => {
      process.off('exit', stop);
      if (status === 0) resolve(output);
      else reject(failure(command, signal ?? `exit code ${status}`, complaint));
    });
  });
}

/** Splits a list into one run of items for each core, works on the runs at once, and joins their results. */
export async function overCores<Item, Result>(
  items: readonly Item[],
  work: (run: readonly Item[]) => Promise<Result[]>,
  jobs: number = Math.min(8, availableParallelism()),
): Promise<Result[]> {
  const size = Math.ceil(items.length / jobs) || 1;
  const runs = Array.from({ length: Math.ceil(items.length / size) }, (_, n) => items.slice(n * size, (n + 1) * size));
  return (await Promise.all(runs.map(work))).flat();
}

export async function inScratchFolder<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'halfphone-lab-'));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  process.once('exit', remove);
  try {
    return await work(folder);
  } finally {
    process.off('exit', remove);
    remove();
  }
}
