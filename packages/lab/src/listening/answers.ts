// answers.jsonl: a header, then a line for each new listener and each answer. Lines are only ever added, and each is on
// the disk before the listener is told so. A crash can therefore cost at most a line that nobody was thanked for.
import { closeSync, existsSync, fstatSync, fsyncSync, openSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { HalfphoneError } from '@halfphone/io';
import { aName, aText, having, is, isRecord, listOf, oneOf, type Shape, whole } from '../shape.js';
import { LISTENING_SECTIONS, type Section, type Trial } from './plan.js';
import { parseStored, readStored } from './stimuli.js';

export const ANSWERS_VERSION = 1;
const LONGEST_TRANSCRIPTION = 1000;

interface Header {
  readonly version: typeof ANSWERS_VERSION;
  /** A hash of the audio and the plan. */
  readonly test: string;
  readonly language: string;
  readonly systems: readonly string[];
}

export interface Answer extends Omit<Trial, 'audio'> {
  readonly listener: string;
  readonly trial: number;
  /** A score from 1 to 5; `A`, `B` or `neither`; or what was typed. */
  readonly answer: number | string;
}

export type Entry = Answer | { readonly listener: string };

const SCORE = whole(1, 5);
const SHORT_TEXT = is(
  `text of at most ${LONGEST_TRANSCRIPTION} characters`,
  (value) => typeof value === 'string' && value.length <= LONGEST_TRANSCRIPTION,
);
export const ANSWER_SHAPES: Readonly<Record<Section, Shape>> = {
  similarity: SCORE,
  naturalness: SCORE,
  preference: oneOf(['A', 'B', 'neither']),
  transcription: SHORT_TEXT,
};

const HEADER = having({ version: oneOf([ANSWERS_VERSION]), test: aName, language: aName, systems: listOf(aText) });
const ANSWER = having({
  trial: whole(0, 1e6),
  section: oneOf(LISTENING_SECTIONS),
  text: aText,
  systems: listOf(aText),
});
const ENTRY: Shape = (value, path) =>
  having({ listener: aName })(value, path) ??
  (isRecord(value) && Object.keys(value).length > 1
    ? (ANSWER(value, path) ?? ANSWER_SHAPES[value.section as Section](value.answer, 'answer'))
    : undefined);

export function isAnswer(entry: Entry): entry is Answer {
  return 'answer' in entry;
}

function pathIn(folder: string): string {
  return join(folder, 'answers.jsonl');
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** `length` counts the bytes up to a last line that a crash cut off, if there is one. */
export function readAnswers(folder: string): { header?: Header; entries: Entry[]; length: number; isEnded: boolean } {
  const path = pathIn(folder);
  const bytes = readStored(path, 'Collect answers with "halfphone listen serve".');
  const end = bytes.lastIndexOf('\n') + 1;
  const length = isJson(bytes.subarray(end).toString()) ? bytes.length : end;
  const lines = bytes.subarray(0, length).toString().split('\n');
  const [header, ...entries] = [...lines.entries()]
    .filter(([, line]) => line.trim() !== '')
    .map(([index, line], place) =>
      parseStored(
        line,
        place === 0 ? HEADER : ENTRY,
        ANSWERS_VERSION,
        `Line ${index + 1} of ${path}`,
        'Mend that line.',
      ),
    );
  return { header: header as Header | undefined, entries: entries as Entry[], length, isEnded: length === end };
}

export interface AnswerFile {
  /** What it held when it was opened. */
  readonly entries: readonly Entry[];
  add(entry: Entry): void;
}

export function openAnswers(folder: string, header: Header): AnswerFile {
  const path = pathIn(folder);
  const stored = existsSync(path) ? readAnswers(folder) : { entries: [], length: 0, isEnded: true };
  if (stored.entries.length > 0 && stored.header?.test !== header.test) {
    throw new HalfphoneError(
      'invalid-input',
      `${path} holds answers about other audio, sections or trials. Serve it as before, or move that file away.`,
    );
  }
  const attempt = (write: (descriptor: number, size: number) => void): void => {
    let descriptor: number | undefined;
    try {
      descriptor = openSync(path, 'a');
      write(descriptor, fstatSync(descriptor).size);
      fsyncSync(descriptor);
    } catch (cause) {
      const { code } = cause as NodeJS.ErrnoException;
      throw new HalfphoneError('write-failed', `Cannot write ${path} (${code}). Free some space, or allow it.`, {
        cause,
      });
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  };
  attempt((descriptor) => {
    // With nobody in it, the file may start afresh.
    const isFresh = stored.entries.length === 0;
    truncateSync(path, isFresh ? 0 : stored.length);
    writeFileSync(descriptor, isFresh ? `${JSON.stringify(header)}\n` : stored.isEnded ? '' : '\n');
  });
  const add = (entry: Entry): void =>
    attempt((descriptor, size) => {
      try {
        writeFileSync(descriptor, `${JSON.stringify(entry)}\n`);
      } catch (error) {
        // Half a line would spoil the next one.
        truncateSync(path, size);
        throw error;
      }
    });
  return { entries: stored.entries, add };
}
