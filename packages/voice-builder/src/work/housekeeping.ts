// Keeps the cache within its size, and clears up after builds that were killed.
import { readdirSync, rmSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isRunning } from '@halfphone/io/node';

/** Each running build has a scratch folder in the cache, named for its process and its start. */
export function scratchPrefix(): string {
  return `running-${process.pid}-${Date.now()}-`;
}

const UNUSED_FOR_MS = 30 * 24 * 3600 * 1000;
/** File times come from a coarser clock than Date's. */
const CLOCK_SLACK_MS = 50;

/** When the oldest running build began. Removes the scratch folders of dead ones on the way. */
function oldestStart(folder: string): number {
  let oldest = Date.now();
  for (const name of readdirSync(folder)) {
    const match = /^running-(\d+)-(\d+)-/.exec(name);
    if (!match) continue;
    const started = Number(match[2]);
    if (isRunning(Number(match[1])) && Date.now() - started < UNUSED_FOR_MS) oldest = Math.min(oldest, started);
    else rmSync(join(folder, name), { recursive: true, force: true });
  }
  return oldest;
}

/** Removes what was used longest ago until the rest fits. What a running build has used stays, whatever its size. */
export function pruneCache(folder: string, mostBytes: number): void {
  const inUseSince = oldestStart(folder) - CLOCK_SLACK_MS;
  // The folder may be one of the user's own, so touch only what is named as the store names it.
  const entries = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && /^[0-9a-f]{2}$/.test(entry.name))
    .flatMap(({ name }) => readdirSync(join(folder, name)).map((file) => join(folder, name, file)))
    .filter((path) => /^[0-9a-f]{32}(\.|$)/.test(basename(path)))
    .flatMap((path) => {
      const stats = statSync(path, { throwIfNoEntry: false });
      return stats ? [{ path, bytes: stats.size, used: stats.mtimeMs }] : [];
    })
    .sort((a, b) => b.used - a.used);
  let total = 0;
  for (const { path, bytes, used } of entries) {
    total += bytes;
    const isUnwanted = total > mostBytes || Date.now() - used > UNUSED_FOR_MS || basename(path).includes('.');
    if (isUnwanted && used < inUseSince) rmSync(path, { force: true });
  }
}
