// Kaldi names its audio in `wav.scp`, and may cut it up in `segments`.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Recording } from '../corpus.js';
import { type Reading, readText } from '../read-file.js';
import { type FileFinder, isAudio, nameKey } from './files.js';

type Source = Pick<Recording, 'audio' | 'span'>;

function rowsOf(path: string, reading: Reading): string[][] {
  if (!existsSync(path)) return [];
  return readText(path, reading)
    .split('\n')
    .map((line) => line.trim().split(/\s+/));
}

/** Where each utterance of the data folder that holds `list` is, by the key of its id. */
export function kaldiSources(list: string, findAudio: FileFinder, reading: Reading): Map<string, Source> {
  const folder = dirname(list);
  const sources = new Map<string, Source>();
  for (const [id, ...rest] of rowsOf(join(folder, 'wav.scp'), reading)) {
    // An entry may be a command. It is never run: the file that it names is read instead.
    const name = rest.at(-1)?.endsWith('|') ? rest.find(isAudio) : rest.join(' ');
    if (!name) continue;
    const audio = ['.', '..', '../..'].map((up) => resolve(folder, up, name)).find(existsSync) ?? findAudio(name)[0];
    if (audio) sources.set(nameKey(id), { audio });
  }
  const segments = rowsOf(join(folder, 'segments'), reading).flatMap(
    ([id, whole = '', from, to]): [string, Source][] => {
      const audio = sources.get(nameKey(whole))?.audio ?? findAudio(whole)[0];
      const span = { start: Number(from), end: Number(to) };
      if (audio && span.start === 0 && span.end === -1) return [[nameKey(id), { audio }]];
      return audio && span.start >= 0 && span.end > span.start ? [[nameKey(id), { audio, span }]] : [];
    },
  );
  return segments.length > 0 ? new Map(segments) : sources;
}
