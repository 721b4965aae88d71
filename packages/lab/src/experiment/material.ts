// The split of the corpus, and the sentences that every system speaks.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { matchIds, type Recording, readAudio, readCorpus, readIdList } from '@halfphone/corpus';
import { decodeText, HalfphoneError } from '@halfphone/io';
import type { Audio } from '@halfphone/utterance';
import { unpredictableSentences } from '../sentences/unpredictable.js';
import type { Experiment } from './experiment.js';
import type { Setting } from './setting.js';

export interface Item {
  /** `test`, `unpredictable`, or a name from the experiment's `sentences`. */
  readonly set: string;
  /** The recording's id, or the place in its set from 1. */
  readonly id: string;
  readonly text: string;
  readonly recording?: Recording;
}

export async function splitCorpus({ corpus = [], test = [] }: Experiment, folder: string): Promise<Setting['split']> {
  const recordings =
    typeof corpus === 'string'
      ? (await readCorpus(resolve(folder, corpus))).recordings
      : corpus.map((recording) => ({ ...recording, audio: resolve(folder, recording.audio) }));
  const everyNth = (every: number): string[] =>
    [...new Set(recordings.map(({ id, takeOf }) => takeOf ?? id))].filter((_, index) => (index + 1) % every === 0);
  const ids =
    typeof test === 'string' ? readIdList(resolve(folder, test)) : 'length' in test ? test : everyNth(test.every);
  const { matched, unknown } = matchIds(recordings, ids);
  if (unknown.length > 0) {
    throw new HalfphoneError('not-found', `The corpus has no recording ${unknown[0]}. Check the ids under test.`);
  }
  if (matched.size === 0 && ids !== test) {
    throw new HalfphoneError('invalid-input', `test names none of the ${recordings.length} recordings. Name some.`);
  }
  return {
    train: recordings.filter((each) => !matched.has(each)),
    test: recordings.filter((each) => matched.has(each)),
  };
}

function readLines(path: string): string[] {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(path);
  } catch (cause) {
    throw new HalfphoneError('not-found', `Cannot read the sentences in ${path}. Check the path.`, { cause });
  }
  const lines = decodeText(bytes)
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  if (lines.length > 0) return lines;
  throw new HalfphoneError('invalid-input', `${path} is empty. Write one sentence a line.`);
}

export function itemsOf({ experiment, folder, language, split, limit }: Setting): Item[] {
  const { sentences = {}, unpredictable, seed } = experiment;
  const sets = {
    ...sentences,
    ...(unpredictable ? { unpredictable: unpredictableSentences(unpredictable, { language, seed }) } : {}),
  };
  const written = Object.entries(sets).map(([set, source]) =>
    (typeof source === 'string' ? readLines(resolve(folder, source)) : source).map(
      (text, index): Item => ({ set, id: String(index + 1), text }),
    ),
  );
  const recorded = split.test.map(
    (recording): Item => ({ set: 'test', id: recording.id, text: recording.text, recording }),
  );
  return [recorded, ...written].flatMap((set) => set.slice(0, limit));
}

export async function readRecording({ audio, span }: Recording): Promise<Audio> {
  const { sampleRate, samples } = await readAudio(audio);
  if (!span) return { sampleRate, samples };
  return { sampleRate, samples: samples.slice(Math.round(span.start * sampleRate), Math.round(span.end * sampleRate)) };
}
