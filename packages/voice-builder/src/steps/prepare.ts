// From a corpus to aligned, measured and judged recordings: the part that building and aligning share.
import { matchIds } from '@halfphone/corpus';
import { HalfphoneError } from '@halfphone/io';
import { CLEANING_STEPS, type Cleaning, cleanCorpus } from '../cleaning/index.js';
import { type Finish, VOWEL_LEVEL } from '../jobs/final-audio.js';
import type { Measurement } from '../jobs/measure.js';
import type { AlignCorpusOptions } from '../options.js';
import { median } from '../wording.js';
import { codeVersion } from '../work/code-version.js';
import type { Workshop } from '../work/workshop.js';
import { type AlignedTake, alignTakes } from './align.js';
import { analyseCorpus, HIGHEST_DEFAULT_RATE } from './analyse.js';
import { noteConditions, polaritiesOf, usualRateOf } from './conditions.js';
import { noteUnknownIds, requireSome } from './recordings.js';
import { type GuessedWord, guessedWordsOf } from './transcribe.js';

export interface JudgedTake extends AlignedTake, Pick<Measurement, 'utterance'> {
  readonly finish: Finish;
  readonly heldOut: boolean;
  readonly verdict: Cleaning['recordings'][number];
}

export interface PreparedCorpus {
  /** In order of id. Those that cleaning refused are here too, with the reason in their verdict. */
  readonly takes: readonly JudgedTake[];
  readonly sampleRate: number;
  readonly guessedWords: readonly GuessedWord[];
  readonly cleaning: Cleaning['counts'];
  /** Where clicks were found, in seconds. The phones under them are not used. */
  readonly clicks: readonly { readonly id: string; readonly times: readonly number[] }[];
  readonly audiobook?: string;
}

export async function prepareCorpus(
  workshop: Workshop,
  options: Omit<AlignCorpusOptions, 'output'>,
  highestRate = HIGHEST_DEFAULT_RATE,
): Promise<PreparedCorpus> {
  const unknown = Object.keys(options.cleaning ?? {}).find((name) => !CLEANING_STEPS.some((step) => step === name));
  if (unknown !== undefined) {
    throw new HalfphoneError('usage', `No cleaning step is named "${unknown}". Use ${CLEANING_STEPS.join(', ')}.`);
  }
  const { takes, audiobook } = await analyseCorpus(workshop, options);
  const sampleRate = options.sampleRate ?? Math.min(highestRate, usualRateOf(takes));
  noteConditions(workshop, takes, sampleRate);
  noteUnknownIds(workshop, [...takes, ...workshop.leftOut], options.heldOut ?? [], 'hold out');
  const heldOut = new Set([...matchIds(takes, options.heldOut ?? []).matched].map(({ id }) => id));
  const polarities = new Map(polaritiesOf(takes).map((polarity, index) => [takes[index].id, polarity]));
  const evensLevel = options.cleaning?.level !== false;
  const usualLevel = median(takes.map(({ levels }) => levels.speech));

  const aligned = await alignTakes(workshop, takes, heldOut, options);
  const code = codeVersion('measure', 'measure');
  const measured = await workshop.step('Measuring', aligned, 'cannot-measure', async (take) => {
    const { id, sound, features, transcript, alignment, pitch } = take;
    const gain =
      (polarities.get(id) ?? 1) * 10 ** ((VOWEL_LEVEL - (evensLevel ? take.levels.speech : usualLevel)) / 20);
    const finish: Finish = { sound, sampleRate, gain, evensLevel };
    const measurement = await workshop.run('measure', {
      id,
      code,
      sound,
      features,
      transcript,
      alignment,
      pitch,
      finish,
    });
    return { ...take, ...measurement, finish, heldOut: heldOut.has(id) };
  });
  requireSome(workshop, measured);
  const { recordings, counts } = cleanCorpus(
    measured.map(({ summary }) => summary),
    options.cleaning,
  );
  const judged = measured.map(({ summary: _summary, ...take }, index) => ({ ...take, verdict: recordings[index] }));
  const clicks = recordings
    .map(({ id, faults }) => ({
      id,
      times: faults
        .filter(({ step }) => step === 'clicks')
        .map(({ time }) => time)
        .sort((a, b) => a - b),
    }))
    .filter(({ times }) => times.length > 0);
  return { takes: judged, clicks, sampleRate, guessedWords: guessedWordsOf(takes), cleaning: counts, audiobook };
}
