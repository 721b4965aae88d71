// Pairs the prompts of a corpus's lists with its recordings.
import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { Layout, LeftOut, Recording } from '../corpus.js';
import { type Reading, readText } from '../read-file.js';
import { isAudio, lastPart, nameKey, withoutAudioExtension } from './files.js';
import type { FolderContents } from './inventory.js';
import { kaldiSources } from './kaldi.js';
import { parsePromptList } from './prompt-list.js';

interface Pairing {
  readonly layout: Layout;
  readonly path: string;
  readonly recordings: readonly Recording[];
  readonly leftOut: readonly LeftOut[];
}

export function isUsualList(path: string): boolean {
  return /^(txt\.done\.data|metadata\.csv|text|validated\.tsv)$/i.test(basename(path));
}

function pairList(path: string, contents: FolderContents, reading: Reading): Pairing | undefined {
  const kaldi = basename(path).toLowerCase() === 'text' ? kaldiSources(path, contents.findAudio, reading) : undefined;
  const takesOf = (name: string): Omit<Recording, 'text'>[] => {
    const source = kaldi?.get(nameKey(name));
    if (source) return [{ id: name, ...source }];
    // A path starts at the list's folder or, for a list in a folder of its own, one above.
    const isPath = isAudio(name) && /[/\\]/.test(name);
    const direct = isPath ? ['.', '..'].map((up) => resolve(dirname(path), up, name)).find(existsSync) : undefined;
    const found = contents.findAudio(name);
    const near = found.filter((audio) => audio === direct || (!direct && audio.startsWith(`${dirname(path)}/`)));
    const files = near.length > 0 ? near : direct ? [direct] : found;
    return files.map((audio) => ({ id: contents.idOf(audio), audio }));
  };
  const isRecording = (cell: string): boolean => {
    const name = cell.trim();
    return name !== '' && name.length < 1024 && (takesOf(name).length > 0 || contents.findRetakes(name).length > 0);
  };
  const list = parsePromptList(readText(path, reading), isRecording);
  if (!list) return undefined;

  const recordings = new Map<string, Recording>();
  const leftOut = new Map<string, LeftOut>();
  const listed = new Set(list.prompts.flatMap(({ name }) => takesOf(name).map(({ audio }) => audio)));
  for (const { name, text, oddLine } of list.prompts) {
    const prompt = withoutAudioExtension(lastPart(name));
    const retakes = contents.findRetakes(name).filter((audio) => !listed.has(audio));
    const takes = [...takesOf(name), ...retakes.map((audio) => ({ id: contents.idOf(audio), audio }))];
    if (takes.length === 0) {
      leftOut.set(prompt, {
        id: prompt,
        reason: 'no-audio',
        message: `${basename(path)} lists it, but no recording has that name.`,
      });
    }
    takes.forEach((take, index) => {
      const { id } = take;
      const earlier = recordings.get(id);
      if (earlier?.text && text && earlier.text !== text) {
        leftOut.set(id, {
          id,
          reason: 'two-transcripts',
          message: `${basename(path)} gives it both "${earlier.text}" and "${text}". Keep one.`,
        });
      }
      if (oddLine && !earlier) {
        const message = `In ${basename(path)}, the line "${oddLine}" is not written like the others. Mend it.`;
        leftOut.set(id, { id, reason: 'unreadable-transcript', message });
      }
      const isRetake = index > 0 || retakes.includes(take.audio);
      if (!earlier?.text) recordings.set(id, { ...take, text, ...(isRetake && { takeOf: prompt }) });
    });
  }
  return { layout: list.layout, path, recordings: [...recordings.values()], leftOut: [...leftOut.values()] };
}

/** The best list, and any that cover other recordings, as `train.csv` and `dev.csv` do. `unused` names the rest. */
export function pairLists(
  lists: readonly string[],
  contents: FolderContents,
  reading: Reading,
): { used: Pairing[]; unused: string[] } {
  const usual = ({ path }: Pairing): number => Number(isUsualList(path));
  const wording = ({ recordings }: Pairing): number =>
    [...new Set(recordings.map(({ text }) => text))].join('').match(/\p{L}/gu)?.length ?? 0;
  const pairings = lists
    .flatMap((path) => pairList(path, contents, reading) ?? [])
    .sort((a, b) => usual(b) - usual(a) || wording(b) - wording(a));
  const taken = new Set<string>();
  const used = pairings.filter(({ recordings }) => {
    if (recordings.some(({ id }) => taken.has(id))) return false;
    for (const { id } of recordings) taken.add(id);
    return true;
  });
  return { used, unused: pairings.filter((pairing) => !used.includes(pairing)).map(({ path }) => path) };
}
