import { statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { HalfphoneError } from '@halfphone/io';
import type { Notice } from '@halfphone/utterance';
import { byId, type Corpus, type LeftOut, type Recording } from '../corpus.js';
import { readText } from '../read-file.js';
import { readCompanions } from './companions.js';
import { isAudio, listFiles } from './files.js';
import { isUsualList, pairLists } from './from-lists.js';
import { type FolderContents, surveyFolder } from './inventory.js';

export interface ReadCorpusOptions {
  /** The code page of text files that are not Unicode, if it is neither Windows-1252 nor GB18030. */
  readonly encoding?: string;
}

/** A corpus is given as its folder, its list, or its only recording. */
function survey(path: string): FolderContents {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new HalfphoneError('not-found', `${path} does not exist. Give the folder of your recordings.`);
  if (stats.isDirectory()) return surveyFolder(path, listFiles(path));
  const folder = dirname(path);
  if (isAudio(path)) {
    const contents = surveyFolder(folder, listFiles(folder, false));
    const findAudio = (name: string): string[] => contents.findAudio(name).filter((file) => file === path);
    return { ...contents, audio: [path], findAudio, findRetakes: () => [] };
  }
  // Festvox keeps its list in `etc/`, beside the audio's folder.
  const root = basename(folder) === 'etc' ? dirname(folder) : folder;
  return { ...surveyFolder(root, listFiles(root)), lists: [path] };
}

function nothingFound(path: string, { audio, lists }: FolderContents): HalfphoneError {
  if (audio.length === 0) {
    return new HalfphoneError('not-found', `${path} has no recordings. Give a folder of WAV, FLAC, MP3 or Ogg files.`);
  }
  const name = basename(audio[0]);
  const names = lists.slice(0, 3).map((list) => basename(list));
  const tried = names.length > 0 ? ` No row of ${names.join(' or ')} has both a recording's name and its text.` : '';
  return new HalfphoneError(
    'invalid-input',
    `${path} has recordings but no transcripts for them.${tried} Put a .txt file of the same name beside each, or write a metadata.csv with lines such as "${name}|What is said."`,
  );
}

/** Finds a corpus's recordings and their transcripts, whatever its layout. It opens no audio. */
export async function readCorpus(given: string, options: ReadCorpusOptions = {}): Promise<Corpus> {
  const path = resolve(given);
  const contents = survey(path);
  const guessed = new Set<string>();
  const reading = { encoding: options.encoding, onGuess: (file: string) => guessed.add(file) };
  const { used, unused } = pairLists(contents.lists, contents, reading);
  const leftOut: LeftOut[] = used.flatMap((pairing) => pairing.leftOut);
  const listed = used.flatMap((pairing) => pairing.recordings);
  const claimed = new Set(listed.map(({ audio }) => audio));
  const listWasGiven = contents.lists.includes(path);
  const others = listWasGiven ? [] : contents.audio.filter((audio) => !claimed.has(audio));
  const refused = new Set(leftOut.map(({ id }) => id));
  const isLonePair =
    used.length === 0 && others.length === 1 && contents.lists.length === 1 && /\.txt$/i.test(contents.lists[0]);

  // A list under any other name may hold notes on the takes, so a transcript beside a take comes first.
  const trusted = new Set(
    used.filter((list) => listWasGiven || isUsualList(list.path)).flatMap((list) => list.recordings),
  );
  const unlisted = others.map((audio): Recording => ({ id: contents.idOf(audio), audio, text: '' }));

  const recordings: Recording[] = [];
  for (const entry of [...listed, ...unlisted]) {
    const { id } = entry;
    if (refused.has(id)) continue;
    try {
      const sure = trusted.has(entry) ? entry.text : '';
      const beside = readCompanions(
        entry.span ? [] : contents.companionsOf(entry.audio),
        { ...entry, text: sure },
        entry.text !== '',
        reading,
      );
      const text = beside.text || entry.text || (isLonePair ? readText(contents.lists[0], reading).trim() : '');
      if (text) recordings.push({ ...entry, ...beside, text });
      else leftOut.push({ id, reason: 'no-transcript', message: `${basename(entry.audio)} has no transcript.` });
    } catch (error) {
      if (!(error instanceof HalfphoneError) || error.code === 'usage') throw error;
      leftOut.push({ id, reason: 'unreadable-transcript', message: error.message });
    }
  }
  if (recordings.length === 0 && leftOut.every(({ reason }) => reason === 'no-transcript'))
    throw nothingFound(given, contents);

  const notices: Notice[] = unused.map((list) => ({
    code: 'list-not-used',
    message: `${list} was not used, as ${used[0].path} lists the same recordings. To use it, give it as the corpus.`,
  }));
  const [doubtful] = [...guessed].filter(
    (file) => !contents.lists.includes(file) || isLonePair || used.some((list) => list.path === file),
  );
  if (doubtful) {
    const message = `${doubtful} is not valid Unicode, so its encoding was guessed. If words come out wrong, save it as UTF-8 or name its encoding.`;
    notices.push({ code: 'encoding-guessed', message });
  }
  const retakes = recordings.filter(({ takeOf }) => takeOf !== undefined);
  if (retakes.length > 0) {
    const message = `Retakes: ${retakes.length}, such as ${retakes[0].id} of ${retakes[0].takeOf}. Every take that matches its prompt is used.`;
    notices.push({ code: 'retakes', message });
  }
  return {
    layout: used[0]?.layout ?? 'beside',
    recordings: recordings.sort(byId),
    leftOut: leftOut.sort(byId),
    notices,
  };
}
