// What a corpus's folder holds, sorted into recordings, files that belong to one recording, and possible lists.
import { basename, dirname, relative } from 'node:path';
import {
  audioRank,
  createFinder,
  type FileFinder,
  isAudio,
  lastPart,
  nameKey,
  withoutAudioExtension,
} from './files.js';

export interface FolderContents {
  /** One file for each take. */
  readonly audio: readonly string[];
  readonly idOf: (audio: string) => string;
  readonly findAudio: FileFinder;
  /** Recordings named as further takes of `name`: `name_take2`, `name-2`, `name (2)`, `name retake`. */
  readonly findRetakes: (name: string) => string[];
  /** The transcripts and label files that bear a recording's name, best first. */
  readonly companionsOf: (audio: string) => string[];
  readonly lists: readonly string[];
}

const COMPANION = /(\.(wav|flac|mp3|ogg))?\.(normalized\.txt|original\.txt|txt|trn|lab|textgrid)$/i;
const LIST = /(\.(txt|csv|tsv|psv|data|list|lst|jsonl?|text)(\.gz)?|^text|^prompts|^transcripts?)$/i;
const NEVER_A_LIST =
  /^(readme|licen[cs]e|copying|changes|credits|utt2|spk2|speaker|invalidated|clip_durations|exclude)/i;
const TAKE_SUFFIX =
  /([ _.-]*\((take ?)?\d{1,2}\)|[ _.-]*(re)?take[ _-]?\d{0,2}|[ _.-]+(redo|copy|[tv])?\d{1,2}|[ _.-]+(redo|copy|[b-d]))$/;
const USUAL_AUDIO_FOLDER = /^(wavs?|audio|flac|clips)$/i;

function groupBy(paths: readonly string[], keyOf: (path: string) => string): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const path of paths) {
    const key = keyOf(path);
    if (!groups.get(key)?.push(path)) groups.set(key, [path]);
  }
  return groups;
}

/** Drops other formats of the same take, and copies that stand in a folder beside `wav/`, as Festvox's `orig/` does. */
function distinctTakes(files: readonly string[]): string[] {
  const best = [...groupBy(files, (path) => withoutAudioExtension(path)).values()].map(
    (formats) => formats.sort((a, b) => audioRank(a) - audioRank(b))[0],
  );
  const cousins = groupBy(best, (path) => `${dirname(dirname(path))}/${nameKey(basename(path))}`);
  return [...cousins.values()].flatMap(
    (paths) => paths.find((path) => USUAL_AUDIO_FOLDER.test(basename(dirname(path)))) ?? paths,
  );
}

export function surveyFolder(root: string, files: readonly string[]): FolderContents {
  const audio = distinctTakes(files.filter(isAudio));
  const stemKey = (path: string): string => nameKey(basename(path).replace(COMPANION, ''));
  const namesakes = groupBy(audio, stemKey);
  const uniqueNames = namesakes.size === audio.length;
  const retakes = groupBy(
    audio.filter((path) => TAKE_SUFFIX.test(stemKey(path))),
    (path) => stemKey(path).replace(TAKE_SUFFIX, ''),
  );
  const isCompanion = (path: string): boolean =>
    COMPANION.test(path) && (namesakes.has(stemKey(path)) || retakes.has(stemKey(path)));
  const companions = groupBy(files.filter(isCompanion), stemKey);
  const rank = (path: string): number =>
    ['.normalized.txt', '.txt'].findIndex((end) => path.toLowerCase().endsWith(end)) >>> 0;
  return {
    audio,
    idOf: (path) =>
      withoutAudioExtension(uniqueNames ? basename(path) : relative(root, path).replaceAll('\\', '/')).normalize('NFC'),
    findAudio: createFinder(root, audio, withoutAudioExtension),
    findRetakes: (name) => retakes.get(lastPart(nameKey(name))) ?? [],
    companionsOf: (path) => {
      const key = stemKey(path);
      const own = companions.get(key);
      const all = own ?? companions.get(key.replace(TAKE_SUFFIX, ''))?.filter((file) => /\.txt$/i.test(file)) ?? [];
      // A parallel folder, such as `txt/` beside `wav/`, counts only where the name can mean no other recording.
      const usable =
        namesakes.get(key)?.length === 1
          ? all
          : all.filter(
              (file) => dirname(file) === dirname(path) || basename(dirname(file)) === basename(dirname(path)),
            );
      const away = (file: string): number => Number(dirname(file) !== dirname(path));
      return usable.toSorted((a, b) => away(a) - away(b) || rank(a) - rank(b));
    },
    lists: files.filter(
      (path) => LIST.test(basename(path)) && !NEVER_A_LIST.test(basename(path)) && !isCompanion(path),
    ),
  };
}
