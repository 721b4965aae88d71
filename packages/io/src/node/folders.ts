import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { HalfphoneError } from '../error.js';

/** Makes it and its parents if they are missing, and gives its path back. */
export function makeFolder(folder: string): string {
  try {
    mkdirSync(folder, { recursive: true });
    return folder;
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    throw new HalfphoneError('write-failed', `Cannot make the folder ${folder} (${code}). Choose another.`, { cause });
  }
}

export function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Removes the temporary files that `openSafeFile(path)` left in processes that were killed outright. */
export function removeAbandoned(path: string): void {
  try {
    for (const name of readdirSync(dirname(path))) {
      const [, of, pid] = /^(.*)\.(\d+)\.partial$/.exec(name) ?? [];
      if (of === basename(path) && !isRunning(Number(pid))) rmSync(join(dirname(path), name), { force: true });
    }
  } catch {
    // Tidying is no reason to fail, and a folder that is missing is reported on writing.
  }
}
