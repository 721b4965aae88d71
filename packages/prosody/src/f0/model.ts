// Makes an F0 model of a learner of shapes. Shapes are in standard deviations of the speaker's log F0, so one
// speaker's model serves another.
import type { Trainable } from '@halfphone/utterance';
import type { Coding } from '../attributes/syllables.js';
import type { PitchSample, Register } from '../corpus/octaves.js';
import { type Corpus, corpusOf, framesOf, type Recording } from '../corpus/recordings.js';
import type { Adapting, F0Predictor } from '../parts.js';
import type { Plan } from '../plan.js';
import { clamp, deviation, mean, thinned } from '../statistics.js';
import { type Curve, smoothed, through } from './curve.js';

/** A recording whose `pitch` is in standard deviations, with a curve that bridges its unvoiced stretches. */
export interface Melody extends Recording {
  readonly curve: Curve;
}

export type ShapePredictor = (plan: Plan, times: readonly number[]) => readonly PitchSample[];

export interface ShapeLearner<Shape> {
  /** `base` is for a learner that can go on from it. */
  train(melodies: readonly Melody[], coding: Coding, base?: Shape): Shape;
  create(shape: Shape): ShapePredictor;
}

export interface F0Model<Shape> {
  /** Turns a shape into log F0. */
  readonly register: Register;
  /** Absent where there was no pitch to learn from: then the voice is level. */
  readonly shape?: Shape;
}

type F0Trainable<Shape> = Trainable<F0Model<Shape>, F0Predictor, Adapting<F0Model<Shape>>>;

const SMOOTHING_STEP = 0.012;
const FARTHEST = 4;
const CALIBRATION_SENTENCES = 300;
const MOST_WIDENING = 1.8;

function melodiesOf({ recordings, register }: Corpus): Melody[] {
  return recordings
    .filter(({ pitch }) => pitch.length > 1)
    .map((recording) => {
      const pitch = recording.pitch.map((sample) => ({
        ...sample,
        value: clamp((sample.value - register.centre) / register.spread, -FARTHEST, FARTHEST),
      }));
      return { ...recording, pitch, curve: through(pitch) };
    });
}

/** A least-squares model predicts means, which move less than speech does. This gives back the speaker's spread. */
function widened(corpus: Corpus, predict: F0Predictor, share: number): Register {
  const sample = thinned(corpus.typical, CALIBRATION_SENTENCES);
  const values = sample.flatMap(({ plan, times, pitch }) => {
    const contour = predict(plan, times);
    return framesOf(pitch).map(({ time }) => Math.log(contour(time)));
  });
  const gain = clamp(share / Math.max(1e-6, deviation(values)), 1, MOST_WIDENING);
  const spread = corpus.register.spread * gain;
  return { centre: corpus.register.centre - spread * mean(values), spread };
}

/** With `spreadShare`, contours are widened to that share of the speaker's spread of log F0. */
export function f0Model<Shape>(learner: ShapeLearner<Shape>, spreadShare?: number): F0Trainable<Shape> {
  const create = ({ register: { centre, spread }, shape }: F0Model<Shape>): F0Predictor => {
    const predict = shape && learner.create(shape);
    return (plan, times) => {
      const curve = smoothed(through(predict ? predict(plan, times) : []), SMOOTHING_STEP);
      return (time) => Math.exp(centre + spread * clamp(curve(time), -FARTHEST, FARTHEST));
    };
  };
  return {
    train(utterances, { base } = {}) {
      const corpus = corpusOf(utterances);
      const melodies = melodiesOf(corpus);
      const usable = melodies.length > 0 && (corpus.hasSentences || !base?.shape);
      const shape = usable ? learner.train(melodies, corpus.coding, base?.shape) : base?.shape;
      if (!usable || !spreadShare) return { register: corpus.register, ...(shape && { shape }) };
      return { register: widened(corpus, create({ register: { centre: 0, spread: 1 }, shape }), spreadShare), shape };
    },
    create,
  };
}

/** The baseline: the speaker's mean F0 throughout. */
export const levelShape: ShapeLearner<object> = { train: () => ({}), create: () => () => [] };
