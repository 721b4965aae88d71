// Standard output and error, written directly: setting up Node's streams takes longer than speaking a sentence.
import { fstatSync, writeSync } from 'node:fs';
import { HalfphoneError } from '@halfphone/io';
import { createProgress, type Progress } from '@halfphone/io/node';
import type { Notice } from '@halfphone/utterance';

export const progress: Progress = createProgress();

const MOST_NOTICES = 20;
const noticed: Set<string> = new Set();

function writeAll(descriptor: number, data: Uint8Array | string): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      // A pipe that does not block is full until its reader catches up.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** Results, on standard output. */
export function print(data: Uint8Array | string): void {
  try {
    writeAll(1, data);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code === 'EPIPE') throw cause;
    throw new HalfphoneError('write-failed', `Cannot write to standard output (${code}). Choose another place.`, {
      cause,
    });
  }
}

/** Text from a file must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\t\n -~\xa0-\uffff]/g, '\ufffd');
}

/** A line for people, on standard error. */
export function tell(message: string): void {
  progress.finish();
  try {
    writeAll(2, `${printable(message)}\n`);
  } catch {
    // Nowhere is left to say so, and the work itself can go on.
  }
}

/** Tells each notice once, and only the first few of a long text's. */
export function tellNotices(notices: readonly Notice[], place = ''): void {
  for (const { message } of notices) {
    if (noticed.size > MOST_NOTICES || noticed.has(message)) continue;
    noticed.add(message);
    tell(noticed.size > MOST_NOTICES ? 'Further notices are not shown.' : `${place}${message}`);
  }
}

export function isTerminal(stream: 'stdin' | 'stdout'): boolean {
  return fstatSync(stream === 'stdin' ? 0 : 1).isCharacterDevice() && Boolean(process[stream].isTTY);
}

/** By name, because a user's module or a worker has its own copy of the class. */
export function isUserError(error: unknown): error is HalfphoneError {
  return error instanceof Error && error.name === 'HalfphoneError';
}

export function formatSeconds(seconds: number): string {
  return seconds < 120 ? `${seconds.toFixed(1)} s` : `${Math.round(seconds / 60)} min`;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** How long work that was told to stop gets to tidy up. */
const GRACE_MS = 2000;
let abortable: AbortController | undefined;

function endBy(signal: NodeJS.Signals): void {
  if (abortable && !abortable.signal.aborted) {
    abortable.abort(signal);
    setTimeout(endBy, GRACE_MS, signal);
    return;
  }
  stopCleaningUp();
  progress.finish();
  process.emit('exit', 1);
  process.kill(process.pid, signal);
}

/** For long work that never yields and has no file open: a handler would only keep Ctrl-C waiting. */
export function stopCleaningUp(): void {
  for (const signal of SIGNALS) process.off(signal, endBy);
}

/** Makes an interrupt run the exit handlers, which remove unfinished files, before it ends the process as usual. */
export function cleanUpOnSignals(): void {
  stopCleaningUp();
  for (const signal of SIGNALS) process.on(signal, endBy);
}

/** For work that tidies up by itself: an interrupt aborts this signal, and `endIfInterrupted` ends the process. */
export function interruption(): AbortSignal {
  cleanUpOnSignals();
  abortable ??= new AbortController();
  return abortable.signal;
}

export function endIfInterrupted(): void {
  if (abortable?.signal.aborted) endBy(abortable.signal.reason);
}
