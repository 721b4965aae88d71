// Scores the models of duration, intensity and F0 against recordings. The speaker's own phones and pauses are given,
// and for F0 the speaker's durations too, so that predicted and natural values can be paired.
import { type Corpus, framesOf, type Recording } from '../corpus/recordings.js';
import { through } from '../f0/curve.js';
import { type ProsodyModel, partOf } from '../model.js';
import { PROSODY_CHOICES } from '../models.js';
import type { F0Predictor, PhonePredictor } from '../parts.js';
import { intonate } from '../stage/intonation.js';
import { deviation, mean, sum, thinned } from '../statistics.js';
import { type Agreement, agreement } from './measures.js';

export interface PhoneScore extends Agreement {
  readonly name: string;
  /** Over vowels alone: in Mandarin, the finals. */
  readonly vowels: Agreement;
}

/** Errors are in ms. */
export interface DurationScore extends PhoneScore {
  /** The predicted total over the natural total. */
  readonly length: number;
}

/** Errors are in Hz, over all voiced frames together. */
export interface F0Score extends Agreement {
  readonly name: string;
  /** The standard deviation of log F0 over the speaker's. */
  readonly spread: number;
}

/** Times in seconds and F0 in Hz. */
export interface ContourExample {
  readonly words: readonly { readonly text: string; readonly start: number }[];
  readonly times: readonly number[];
  readonly natural: readonly number[];
  readonly predicted: Readonly<Record<string, readonly number[]>>;
}

export interface SpeechScores {
  readonly duration: readonly DurationScore[];
  readonly intensity: readonly PhoneScore[];
  readonly f0: readonly F0Score[];
  readonly examples: readonly ContourExample[];
}

const EXAMPLES = 6;
const AS_SPOKEN = 'best, with tunes';

function scorePhones(
  recordings: readonly Recording[],
  predict: PhonePredictor,
  field: 'duration' | 'energy',
  unit: number,
): Omit<DurationScore, 'name'> {
  const pairs = recordings.flatMap(({ plan, phones }) =>
    predict(plan).flatMap((value, at) =>
      plan.phones[at].syllable
        ? [{ ours: unit * value, theirs: unit * phones[at][field], part: plan.phones[at].part }]
        : [],
    ),
  );
  const compare = (some: typeof pairs): Agreement =>
    agreement(
      some.map(({ ours }) => ours),
      some.map(({ theirs }) => theirs),
    );
  return {
    ...compare(pairs),
    vowels: compare(pairs.filter(({ part }) => part === 'nucleus')),
    length: sum(pairs.map(({ ours }) => ours)) / sum(pairs.map(({ theirs }) => theirs)),
  };
}

/** The contour as the stage hands it on, with the rules for questions, statements and commas. */
function asSpoken(predict: F0Predictor): F0Predictor {
  return (plan, times) =>
    through(
      intonate(plan, times, predict(plan, times)).flatMap((points, at) =>
        points.map(({ time, value }) => ({ time: times[at] + time * (times[at + 1] - times[at]), value })),
      ),
    );
}

function exampleOf(
  { plan, times, pitch }: Recording,
  predictors: readonly (readonly [string, F0Predictor])[],
): ContourExample {
  const at = pitch.map(({ time }) => time);
  return {
    words: plan.syllables
      .filter(({ inWord }) => inWord.before === 0)
      .map(({ word, first }) => ({ text: word.word.text, start: times[first] })),
    times: at,
    natural: pitch.map(({ value }) => Math.exp(value)),
    predicted: Object.fromEntries(predictors.map(([name, predict]) => [name, at.map(predict(plan, times))])),
  };
}

export function scoreSpeech(model: ProsodyModel, { recordings }: Corpus): SpeechScores {
  const frames = recordings.map(({ pitch }) => framesOf(pitch));
  const natural = frames.flat().map(({ value }) => Math.exp(value));
  const predictors = PROSODY_CHOICES.f0.map((name): [string, F0Predictor] => [name, partOf(model, 'f0', name)]);
  predictors.splice(1, 0, [AS_SPOKEN, asSpoken(predictors[0][1])]);
  const voiced = recordings.filter(({ pitch }) => pitch.length > 1);
  const longer = voiced.filter(
    ({ plan }) => plan.syllables.length >= mean(voiced.map((other) => other.plan.syllables.length)),
  );
  return {
    duration: PROSODY_CHOICES.duration.map((name) => ({
      name,
      ...scorePhones(recordings, partOf(model, 'duration', name), 'duration', 1000),
    })),
    intensity: PROSODY_CHOICES.intensity.map((name) => {
      const { length: _length, ...score } = scorePhones(recordings, partOf(model, 'intensity', name), 'energy', 1);
      return { name, ...score };
    }),
    f0: predictors.map(([name, predict]) => {
      const predicted = recordings.flatMap(({ plan, times }, at) =>
        frames[at].map(({ time }) => time).map(predict(plan, times)),
      );
      return {
        name,
        ...agreement(predicted, natural),
        spread: deviation(predicted.map(Math.log)) / Math.max(1e-9, deviation(natural.map(Math.log))),
      };
    }),
    examples: thinned(longer, EXAMPLES).map((recording) => exampleOf(recording, predictors)),
  };
}
