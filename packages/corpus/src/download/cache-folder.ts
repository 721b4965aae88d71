import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { HalfphoneError } from '@halfphone/io';

/** A scratch folder this old was left by a process that was killed. */
const ABANDONED_AFTER_MS = 24 * 3600 * 1000;

/** Where Halfphone keeps what it can fetch or compute again. */
export function cacheFolder(): string {
  const { HALFPHONE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return HALFPHONE_CACHE || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'halfphone');
}

function makeScratch(folder: string): string {
  const parent = dirname(folder);
  try {
    mkdirSync(parent, { recursive: true });
    for (const name of readdirSync(parent).filter((entry) => entry.startsWith(`${basename(folder)}.partial-`))) {
      const path = join(parent, name);
      if (Date.now() - statSync(path).mtimeMs > ABANDONED_AFTER_MS) rmSync(path, { recursive: true, force: true });
    }
    return mkdtempSync(`${folder}.partial-`);
  } catch (cause) {
    const message = `Cannot write in ${parent} (${(cause as NodeJS.ErrnoException).code}). Set HALFPHONE_CACHE to another folder.`;
    throw new HalfphoneError('write-failed', message, { cause });
  }
}

/** Makes `folder` whole or not at all. `fill` writes into `contents`, and may use `scratch` for anything else. */
export async function fillFolder(
  folder: string,
  fill: (contents: string, scratch: string) => Promise<void>,
): Promise<void> {
  const scratch = makeScratch(folder);
  try {
    const contents = join(scratch, 'contents');
    mkdirSync(contents);
    await fill(contents, scratch);
    // Another process may have got there first, with the same contents.
    if (!existsSync(folder)) renameSync(contents, folder);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
