import { closeSync, openSync, renameSync, rmSync, writeSync } from 'node:fs';
import { HalfphoneError } from '../error.js';

/** An output that takes its name only on `commit`, so that a failure never harms the file that was there. */
export interface SafeFile {
  /** Appends, or with `position` overwrites what was written before. */
  write(data: Uint8Array | string, position?: number): void;
  commit(): void;
  discard(): void;
}

export function openSafeFile(path: string): SafeFile {
  const temporary = `${path}.${process.pid}.partial`;
  let descriptor: number | undefined;
  const discard = (): void => {
    if (descriptor !== undefined) closeSync(descriptor);
    descriptor = undefined;
    rmSync(temporary, { force: true });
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
    descriptor = openSync(temporary, 'w');
  });
  return {
    write: (data, position) =>
      attempt(() => {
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
        renameSync(temporary, path);
      }),
    discard,
  };
}

export function writeFileSafely(path: string, data: Uint8Array | string): void {
  const file = openSafeFile(path);
  file.write(data);
  file.commit();
}
