import { closeSync, createReadStream, mkdirSync, openSync, readSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { HalfphoneError } from '@halfphone/io';
import type { ReadEntry } from 'tar';
import { LIMITS } from '../limits.js';
import type { DownloadOptions } from './fetch-file.js';

function isBzip2(path: string): boolean {
  const head = Buffer.alloc(3);
  const descriptor = openSync(path, 'r');
  readSync(descriptor, head);
  closeSync(descriptor);
  return head.toString('latin1') === 'BZh';
}

/** Writes plain files and nothing else. With no link ever made, a path without `..` cannot lead out of the folder. */
function createSaver(
  folder: string,
  name: string,
  keep: (path: string) => boolean,
): (entry: ReadEntry) => string | undefined {
  let bytes = 0;
  let files = 0;
  return (entry) => {
    const parts = entry.path.split(/[/\\]/);
    if (parts[0] === '' || parts.includes('..') || /^[a-z]:/i.test(entry.path)) {
      throw new HalfphoneError(
        'invalid-input',
        `${name} has an entry, "${entry.path}", outside its own folder. Do not use this archive.`,
      );
    }
    bytes += entry.size;
    if (bytes > LIMITS.archiveBytes || ++files > LIMITS.corpusFiles || parts.length > LIMITS.folderDepth) {
      throw new HalfphoneError(
        'limit-exceeded',
        `${name} unpacks to more than any known corpus. Do not use this archive.`,
      );
    }
    if (!/^(Old|Contiguous)?File$/.test(entry.type) || !keep(entry.path)) return undefined;
    const path = join(folder, ...parts);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, '');
    return path;
  };
}

interface UnpackOptions extends DownloadOptions {
  /** For messages. */
  readonly name: string;
  readonly keep?: (path: string) => boolean;
}

/** Unpacks a tar archive, plain or compressed with gzip or bzip2, into an empty folder. */
export async function unpack(
  archive: string,
  folder: string,
  { name, keep = () => true, signal, onProgress }: UnpackOptions,
): Promise<void> {
  const { Parser } = await import('tar');
  const decompressor = isBzip2(archive) ? (await import('unbzip2-stream')).default() : undefined;
  const total = statSync(archive).size;
  const create = createSaver(folder, name, keep);
  const source = createReadStream(archive, { signal });
  try {
    await new Promise<void>((resolve, reject) => {
      let failed = false;
      const attempt = (action: () => void): void => {
        try {
          if (!failed) action();
        } catch (error) {
          failed = true;
          reject(error);
        }
      };
      const parser = new Parser({ strict: true });
      parser.on('entry', (entry: ReadEntry) =>
        attempt(() => {
          const path = create(entry);
          entry.on('data', (chunk) => attempt(() => path && writeFileSync(path, chunk, { flag: 'a' })));
        }),
      );
      parser.on('error', reject).on('end', resolve);
      decompressor?.on('error', reject);
      source
        .on('error', reject)
        .on('data', () => onProgress?.({ step: `Unpacking ${name}`, done: source.bytesRead, total }));
      (decompressor ? source.pipe(decompressor) : source).pipe(parser);
    });
  } catch (cause) {
    signal?.throwIfAborted();
    if (cause instanceof HalfphoneError) throw cause;
    const { syscall, code, message } = cause as NodeJS.ErrnoException;
    if (syscall)
      throw new HalfphoneError('write-failed', `Cannot unpack into ${folder} (${code}). Free some space.`, { cause });
    throw new HalfphoneError('corrupted', `${name} is not a whole tar archive (${message}). Download it again.`, {
      cause,
    });
  } finally {
    source.destroy();
  }
}
