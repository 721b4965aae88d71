// Makes a duration or intensity model of a learner: scales its targets, and keeps the speaker's own rate and level.
import type { Trainable } from '@halfphone/utterance';
import { corpusOf, type Recording } from '../corpus/recordings.js';
import type { Adapting, PhonePredictor } from '../parts.js';
import { clamp, mean, thinned } from '../statistics.js';
import type { Measure, PhoneLearner } from './phone-learners.js';

export interface PhoneModel<Model> {
  readonly learned: Model;
  /** A factor on durations, or dB to add to levels. */
  readonly scale: number;
}

type PhoneTrainable<Model> = Trainable<PhoneModel<Model>, PhonePredictor, Adapting<PhoneModel<Model>>>;

/** Maps a duration, in units of the speaker's mean phone, to what is learned, and back. */
interface Warp {
  readonly to: (duration: number) => number;
  readonly from: (value: number) => number;
}

const LINEAR: Warp = { to: (duration) => duration, from: (value) => value };
/** Effects on duration multiply, but the log would spend the model on the shortest phones. The root lies between. */
export const ROOT: Warp = {
  to: (duration) => 4 * (Math.sqrt(duration) - 1),
  from: (value) => Math.max(0, 1 + value / 4) ** 2,
};

const SHORTEST_PHONE = 0.02;
/** In mean phones. A longer one is misaligned. */
const LONGEST_PHONE = 6;
const CALIBRATION_SENTENCES = 300;
/** In dB. Digital silence inside a phone would outweigh everything else. */
const QUIETEST = -80;

function spokenMean(recordings: readonly Recording[], valuesOf: (recording: Recording) => readonly number[]): number {
  return mean(
    recordings.flatMap((recording) => valuesOf(recording).filter((_, at) => recording.plan.phones[at].syllable)),
  );
}

const durationsOf = ({ phones }: Recording): number[] => phones.map(({ duration }) => duration);

export function durationModel<Model>(learner: PhoneLearner<Model>, warp: Warp = LINEAR): PhoneTrainable<Model> {
  const create = ({ learned, scale }: PhoneModel<Model>): PhonePredictor => {
    const predict = learner.create(learned);
    return (plan) =>
      predict(plan).map((value) => Math.max(SHORTEST_PHONE, scale * Math.min(LONGEST_PHONE, warp.from(value))));
  };
  return {
    train(utterances, { base } = {}) {
      const corpus = corpusOf(utterances);
      if (base && !corpus.hasSentences) return base;
      const unit = Math.max(SHORTEST_PHONE, spokenMean(corpus.typical, durationsOf));
      const measure: Measure = ({ phones }, at) => warp.to(clamp(phones[at].duration / unit, 0, LONGEST_PHONE));
      const learned = learner.train(corpus, measure, base?.learned);
      // A model that is fitted in a warped domain, or that discounts outliers, would speak a few percent too fast.
      const sample = thinned(corpus.typical, CALIBRATION_SENTENCES);
      const predict = create({ learned, scale: unit });
      return {
        learned,
        scale: (unit * spokenMean(sample, durationsOf)) / spokenMean(sample, ({ plan }) => predict(plan)),
      };
    },
    create,
  };
}

export function intensityModel<Model>(learner: PhoneLearner<Model>): PhoneTrainable<Model> {
  const create = ({ learned, scale }: PhoneModel<Model>): PhonePredictor => {
    const predict = learner.create(learned);
    return (plan) => predict(plan).map((level) => level + scale);
  };
  return {
    train(utterances, { base } = {}) {
      const corpus = corpusOf(utterances);
      const measure: Measure = ({ phones }, at) => Math.max(QUIETEST, phones[at].energy);
      if (!base || corpus.hasSentences) return { learned: learner.train(corpus, measure), scale: 0 };
      const predict = learner.create(base.learned);
      const errors = (recording: Recording): number[] =>
        predict(recording.plan).map((level, at) => measure(recording, at) - level);
      return { learned: base.learned, scale: spokenMean(corpus.typical, errors) };
    },
    create,
  };
}
