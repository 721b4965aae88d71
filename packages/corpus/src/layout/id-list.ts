import type { Recording } from '../corpus.js';
import { readText } from '../read-file.js';
import { lastPart, nameKey, withoutAudioExtension } from './files.js';

/** Reads ids or file names, one a line or separated by commas. Of a prompt list's rows, it takes the ids. */
export function readIdList(path: string): string[] {
  return readText(path)
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => !line.startsWith('#'))
    .flatMap((line) => {
      if (line.startsWith('(')) return line.slice(1).trim().split(/\s/, 1);
      const cells = line.split(/[|\t,;]/).map((cell) => cell.trim().replace(/^["']|["']$/g, ''));
      const words = cells.flatMap((cell) => cell.split(/\s+/)).filter(Boolean);
      if (words.every((word) => /\d/.test(word))) return words;
      // Either a name with spaces in it, or an id and a remark.
      return /\d/.test(words[0]) ? [words[0]] : cells.some((cell) => /\s/.test(cell)) ? [cells[0]] : cells;
    })
    .map(withoutAudioExtension)
    .filter((id) => id !== '');
}

/** The recordings that `ids` name, with their retakes, and the ids that name none. Letter case, folders and extensions are forgiven. */
export function matchIds<Item extends Pick<Recording, 'id' | 'takeOf'>>(
  items: readonly Item[],
  ids: readonly string[],
): { matched: Set<Item>; unknown: string[] } {
  const byName = new Map<string, Item[]>();
  for (const item of items) {
    for (const name of new Set([item.id, lastPart(item.id), item.takeOf ?? item.id].map(nameKey))) {
      if (!byName.get(name)?.push(item)) byName.set(name, [item]);
    }
  }
  const find = (id: string): Item[] => byName.get(nameKey(id)) ?? byName.get(lastPart(nameKey(id))) ?? [];
  return { matched: new Set(ids.flatMap(find)), unknown: ids.filter((id) => find(id).length === 0) };
}
