import { closeSync, openSync, realpathSync, renameSync, rmSync, statSync, writeSync } from 'node:fs';
import { HalfphoneError } from '../error.js';

/** An output that takes its name only on `commit`, so that a failure never harms the file that was there. */
export interface SafeFile {
  /** Appends, or with `position` overwrites what was written before. */
  write(data: Uint8Array | string, position?: number): void;
  commit(): void;
  discard(): void;
}

const unfinished: Set<() => void> = new Set();

function discardUnfinished(): void {
  for (const discard of unfinished) discard();
}

/** A device or a pipe, such as /dev/null, is written in place and only appended to. A link is written through. */
export function openSafeFile(path: string): SafeFile {
  let target = path;
  let temporary: string | undefined;
  let descriptor: number | undefined;
  const discard = (): void => {
    if (descriptor !== undefined) closeSync(descriptor);
    if (temporary !== undefined) rmSync(temporary, { force: true });
    descriptor = temporary = undefined;
    if (unfinished.delete(discard) && unfinished.size === 0) process.off('exit', discardUnfinished);
  };
  const attempt = (action: () => void): void => {
    try {
      action();
    } catch (cause) {
      discard();
      const reason = (cause as NodeJS.ErrnoException).code;
      throw new HalfphoneError('write-failed', `Cannot write ${path} (${reason}). Choose another place.`, { cause });
    }
  };
  attempt(() => {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isFile()) target = realpathSync.native(path);
    const name = existing && !existing.isFile() ? undefined : `${target}.${process.pid}.partial`;
    descriptor = openSync(name ?? path, 'w', existing?.mode);
    temporary = name;
    if (unfinished.add(discard).size === 1) process.on('exit', discardUnfinished);
  });
  return {
    write: (data, position) =>
      attempt(() => {
        if (position !== undefined && temporary === undefined) return;
        const bytes = typeof data === 'string' ? Buffer.from(data) : data;
        for (let done = 0; done < bytes.length; ) {
          done += writeSync(
            descriptor ?? -1,
            bytes,
            done,
            bytes.length - done,
            position === undefined ? null : position + done,
          );
        }
      }),
    commit: () =>
      attempt(() => {
        closeSync(descriptor ?? -1);
        descriptor = undefined;
        if (temporary !== undefined) renameSync(temporary, target);
        temporary = undefined;
        discard();
      }),
    discard,
  };
}

export function writeFileSafely(path: string, data: Uint8Array | string): void {
  const file = openSafeFile(path);
  file.write(data);
  file.commit();
}
