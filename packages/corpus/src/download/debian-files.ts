import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { HalfphoneError } from '@halfphone/io';
import { listFiles } from '../layout/files.js';
import { LIMITS } from '../limits.js';
import { downloadPackage, hasApt } from './apt.js';
import { cacheFolder, fillFolder } from './cache-folder.js';
import { type DownloadOptions, fetchFile } from './fetch-file.js';
import { unpack } from './unpack.js';

export interface DebianFilesRequest extends DownloadOptions {
  readonly package: string;
  /** The folder that the package installs them in, such as `/usr/share/gcin-voice/ogg`. */
  readonly folder: string;
  /** Picks the files by their path within that folder. */
  readonly files: RegExp;
  /** Of their names and contents, with gzip undone. A mismatch tells the value that was found. */
  readonly sha256: string;
  /** The user's own copy: the folder itself, or one that the package or the archive was unpacked in. */
  readonly path?: string;
  /** The author's release archive, for a system without apt, and the folder in it that holds the files. */
  readonly archive?: { readonly url: string; readonly folder?: string };
}

export interface DebianFiles {
  readonly source: 'given' | 'installed' | 'apt' | 'archive';
  readonly folder: string;
  /** Paths within `folder`, with forward slashes, sorted. */
  readonly files: readonly string[];
}

function filesIn(folder: string, pattern: RegExp): string[] {
  if (!existsSync(folder)) return [];
  return listFiles(folder)
    .map((path) => relative(folder, path).replaceAll('\\', '/'))
    .filter((name) => pattern.test(name))
    .sort();
}

/** Debian gzips documents that their authors ship plain, so the sum is of what is inside. */
function checksumOf(folder: string, files: readonly string[]): string {
  const sum = createHash('sha256');
  for (const name of files) {
    let bytes = readFileSync(join(folder, name));
    try {
      if (name.endsWith('.gz')) bytes = gunzipSync(bytes, { maxOutputLength: LIMITS.textBytes });
    } catch {
      // Summed as it is, a damaged file is reported as the mismatch that it is.
    }
    sum.update(`${name.replace(/\.gz$/, '')}\0${bytes.length}\0`).update(bytes);
  }
  return sum.digest('hex');
}

/**
 * Finds files of a Debian package and checks them: in the user's folder, else where the package is installed, else
 * through `apt-get download`, and only on a system without apt in the release archive. Downloads are kept.
 */
export async function findDebianFiles(request: DebianFilesRequest): Promise<DebianFiles> {
  const { package: name, archive, path } = request;
  let mismatch: string | undefined;
  const look = (source: DebianFiles['source'], folder: string): DebianFiles | undefined => {
    const files = filesIn(folder, request.files);
    if (files.length === 0) return undefined;
    const sum = checksumOf(folder, files);
    if (sum === request.sha256) return { source, folder, files };
    mismatch ??= `its ${files.length} files have the checksum ${sum}, not ${request.sha256}`;
    return undefined;
  };
  const lookUnder = (source: DebianFiles['source'], root: string): DebianFiles | undefined =>
    look(source, join(root, request.folder)) ??
    look(source, join(root, archive?.folder ?? '')) ??
    (archive?.folder ? look(source, root) : undefined);
  const refuse = (place: string): never => {
    const code = mismatch ? 'corrupted' : 'not-found';
    throw new HalfphoneError(
      code,
      `${place} does not hold ${name}: ${mismatch ?? 'none of its files are there'}. Give a folder with an unchanged copy.`,
    );
  };
  if (path !== undefined) return lookUnder('given', path) ?? refuse(path);

  const cache = request.cache ?? join(cacheFolder(), 'corpora');
  const keptIn = (source: string): string => join(cache, `${name}-${source}-${request.sha256.slice(0, 12)}`);
  const ready =
    look('installed', request.folder) ?? lookUnder('apt', keptIn('apt')) ?? lookUnder('archive', keptIn('archive'));
  if (ready) return ready;

  const url = hasApt() ? undefined : archive?.url;
  if (!hasApt() && !url)
    throw new HalfphoneError(
      'not-found',
      `${name} is not installed and there is no apt. Give the folder of its files.`,
    );
  const source = url ? 'archive' : 'apt';
  rmSync(keptIn(source), { recursive: true, force: true });
  await fillFolder(keptIn(source), async (contents, scratch) => {
    const tar = url ? join(scratch, 'archive') : await downloadPackage(name, scratch, join(cache, 'apt'), request);
    if (url) await fetchFile(url, tar, request);
    await unpack(tar, contents, { ...request, name: url ?? name });
    mismatch = undefined;
    if (!lookUnder(source, contents)) refuse(url ?? "apt's download");
  });
  return lookUnder(source, keptIn(source)) ?? refuse(keptIn(source));
}
