import { matchIds, type Recording } from '@halfphone/corpus';
import { HalfphoneError } from '@halfphone/io';
import type { Analysis, Chapter } from '../jobs/analyse.js';
import type { CorpusOptions } from '../options.js';
import { byId } from '../wording.js';
import { codeVersion } from '../work/code-version.js';
import type { Workshop } from '../work/workshop.js';
import { cutChapters } from './chapters.js';
import { findRecordings, noteUnknownIds, requireSome, withChosenLabels } from './recordings.js';
import { type Transcribed, transcribe } from './transcribe.js';

/** A recording that was read, with the keys of what is stored of it. */
export interface Take extends Recording, Analysis, Transcribed {}

export const HIGHEST_DEFAULT_RATE = 24_000;
const RATES = { lowest: 8000, highest: 48_000 };
/** No prompt is this long. */
const CHAPTER_SECONDS = 90;

export async function analyseCorpus(
  workshop: Workshop,
  options: CorpusOptions,
): Promise<{ takes: Take[]; audiobook?: string }> {
  const { sampleRate: highestRate = HIGHEST_DEFAULT_RATE, exclude = [] } = options;
  if (!Number.isInteger(highestRate) || highestRate < RATES.lowest || highestRate > RATES.highest) {
    throw new HalfphoneError(
      'usage',
      `A voice cannot have a sample rate of ${highestRate} Hz. Give ${RATES.lowest} to ${RATES.highest}.`,
    );
  }
  const code = codeVersion('analyse', 'analyse');
  const analyseAll = (recordings: readonly Recording[]): Promise<(Take | (Recording & Chapter))[]> =>
    workshop.step('Analysing recordings', recordings, 'unreadable', async (recording) => {
      const { audio, span, labels } = recording;
      const longestSeconds = span || labels ? Number.POSITIVE_INFINITY : CHAPTER_SECONDS;
      const transcribed = await transcribe(workshop, recording, options.frontEnd);
      const analysis = await workshop.run('analyse', { audio, span, code, highestRate, longestSeconds });
      return { ...recording, ...transcribed, ...analysis };
    });

  const { recordings, excluded } = await findRecordings(workshop, options);
  const whole = await analyseAll(recordings);
  const { sentences, audiobook } = await cutChapters(
    workshop,
    whole.filter((entry) => entry.isChapter),
    options,
  );
  const unwanted = matchIds(sentences, exclude).matched;
  noteUnknownIds(workshop, [...excluded, ...unwanted], exclude, 'exclude');
  const cut = await analyseAll(
    withChosenLabels(
      sentences.filter((sentence) => !unwanted.has(sentence)),
      options,
    ),
  );
  const takes = [...whole, ...cut].filter((entry) => !entry.isChapter).sort(byId);
  requireSome(workshop, takes);
  return { takes, audiobook };
}
