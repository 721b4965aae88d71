import { existsSync } from 'node:fs';
import { extname, join } from 'node:path';
import {
  fileNameOf,
  formatLabels,
  type LabelFormat,
  type LeftOut,
  type Recording,
  readLabels,
} from '@halfphone/corpus';
import { HalfphoneError } from '@halfphone/io';
import { makeFolder, writeFileSafely } from '@halfphone/io/node';
import type { Notice, Utterance } from '@halfphone/utterance';
import { exportLabels } from './labels/export.js';
import type { AlignCorpusOptions } from './options.js';
import { prepareCorpus } from './steps/prepare.js';
import type { GuessedWord } from './steps/transcribe.js';
import { byId } from './wording.js';
import { inWorkshop } from './work/workshop.js';

export interface AlignedRecording extends Pick<Recording, 'id' | 'audio' | 'span'> {
  /** One sentence whose durations add up to the recording. Energy is measured at the level that a voice would have. */
  readonly utterance: Utterance<'prosody'>;
  readonly heldOut: boolean;
  /** Why a build would leave it out, if it would. */
  readonly doubt?: string;
}

export interface AlignedCorpus {
  readonly recordings: readonly AlignedRecording[];
  /** Those that could not be aligned at all. */
  readonly leftOut: readonly LeftOut[];
  readonly guessedWords: readonly GuessedWord[];
  readonly notices: readonly Notice[];
}

const EXTENSIONS = { textgrid: 'TextGrid', htk: 'lab', festival: 'lab' } as const;

/** A `.lab` file may be a transcript, which must not be written over. */
function holdsOtherText(path: string): boolean {
  try {
    return extname(path) === '.lab' && existsSync(path) && readLabels(path).phones.length < 2;
  } catch {
    return true;
  }
}

function writeLabels(recordings: readonly AlignedRecording[], folder: string, format: LabelFormat): void {
  const paths = recordings.map(({ id }) => join(folder, `${fileNameOf(id)}.${EXTENSIONS[format]}`));
  const taken = paths.find(holdsOtherText);
  if (taken)
    throw new HalfphoneError('usage', `${taken} is there already and holds no alignment. Choose another folder.`);
  recordings.forEach(({ utterance, span }, index) => {
    writeFileSafely(paths[index], formatLabels(exportLabels(utterance, span?.start ?? 0, format), format));
  });
}

/** Aligns a corpus as a build would, and shares the build's cache. */
export async function alignCorpus(options: AlignCorpusOptions): Promise<AlignedCorpus> {
  const { output, format = 'textgrid' } = options;
  if (!Object.hasOwn(EXTENSIONS, format)) {
    throw new HalfphoneError('usage', `"${format}" is not a label format. Use ${Object.keys(EXTENSIONS).join(', ')}.`);
  }
  if (output !== undefined) makeFolder(output);
  return inWorkshop(options, 'Measuring', async (workshop) => {
    const { takes, guessedWords } = await prepareCorpus(workshop, options);
    const recordings = takes.map(
      ({ id, audio, span, utterance, heldOut, verdict }): AlignedRecording => ({
        id,
        audio,
        ...(span && { span }),
        utterance: workshop.store.load(utterance),
        heldOut,
        ...(verdict.leftOut && { doubt: verdict.leftOut }),
      }),
    );
    if (output !== undefined) writeLabels(recordings, output, format);
    return { recordings, leftOut: workshop.leftOut.toSorted(byId), guessedWords, notices: workshop.notices };
  });
}
