// Finding a corpus's files, and matching the names that lists use for them.
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { HalfphoneError } from '@halfphone/io';
import { LIMITS } from '../limits.js';

/** Best first, for a take that was saved in several formats. Those after `g722` are found only to be named as unread. */
const AUDIO_TYPES = 'wav wave flac ogg oga mp3 g722 aif aiff m4a aac opus wma webm'.split(' ');
const AUDIO_EXTENSION = new RegExp(`\\.(${AUDIO_TYPES.join('|')})$`, 'i');

export function isAudio(path: string): boolean {
  return AUDIO_EXTENSION.test(path);
}

export function audioRank(path: string): number {
  return AUDIO_TYPES.indexOf(AUDIO_EXTENSION.exec(path)?.[1].toLowerCase() ?? '');
}

export function withoutAudioExtension(name: string): string {
  return name.replace(AUDIO_EXTENSION, '');
}

export function lastPart(name: string): string {
  return name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
}

/** What stays the same however a name is typed: letter case, slashes, Unicode form and an audio extension do not count. */
export function nameKey(name: string): string {
  return withoutAudioExtension(name.trim()).replaceAll('\\', '/').replace(/^\.\//, '').normalize('NFC').toLowerCase();
}

/** Every file under a folder, sorted, without hidden ones. A link is followed once. */
export function listFiles(root: string, recursive = true): string[] {
  const files: string[] = [];
  const seen = new Set<string>();
  const visit = (folder: string, depth: number): void => {
    const real = realpathSync(folder);
    if (seen.has(real)) return;
    seen.add(real);
    if (depth > LIMITS.folderDepth || files.length > LIMITS.corpusFiles) {
      const limits = `${LIMITS.corpusFiles} files or ${LIMITS.folderDepth} levels`;
      throw new HalfphoneError('limit-exceeded', `${root} has over ${limits}. Give the corpus's own folder.`);
    }
    for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (entry.name.startsWith('.') || entry.name === '__MACOSX' || entry.name === 'node_modules') continue;
      const path = join(folder, entry.name);
      const target = entry.isSymbolicLink() ? statSync(path, { throwIfNoEntry: false }) : entry;
      if (recursive && target?.isDirectory() && entry.name !== 'lost+found') visit(path, depth + 1);
      else if (target?.isFile()) files.push(path);
    }
  };
  try {
    visit(root, 0);
  } catch (cause) {
    if (cause instanceof HalfphoneError) throw cause;
    const { code, path = root } = cause as NodeJS.ErrnoException;
    throw new HalfphoneError('not-found', `Cannot read the folder ${path} (${code}). Check the path.`, { cause });
  }
  return files;
}

/** Gives the files that a name can mean: those that share the longest ending with it, nearest the root first. */
export type FileFinder = (name: string) => string[];

/** `stemOf` takes a file's extension off. */
export function createFinder(root: string, files: readonly string[], stemOf: (path: string) => string): FileFinder {
  const byEnding = new Map<string, { depth: number; paths: string[] }>();
  for (const path of files) {
    const parts = nameKey(stemOf(relative(root, path))).split('/');
    parts.forEach((_, depth) => {
      const ending = parts.slice(depth).join('/');
      const found = byEnding.get(ending);
      if (!found || depth < found.depth) byEnding.set(ending, { depth, paths: [path] });
      else if (depth === found.depth) found.paths.push(path);
    });
  }
  return (name) => {
    const parts = nameKey(name).split('/').slice(-LIMITS.folderDepth);
    for (let skipped = 0; skipped < parts.length; skipped++) {
      const found = byEnding.get(parts.slice(skipped).join('/'));
      // `digits/1` does not mean `letters/1`: only folders that the corpus lacks may be dropped from a name.
      if (found && (skipped === 0 || found.depth === 0 || /\.\w+$/.test(name))) return found.paths;
    }
    return [];
  };
}
