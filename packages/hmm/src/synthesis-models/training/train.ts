// The schedule of training: models of plain phones settle where the states lie, trees are grown over all the contexts,
// and their leaves are estimated again once the states have been aligned with them.
import { HalfphoneError } from '@halfphone/io';
import type { PhoneSet } from '@halfphone/utterance';
import { contextAttributes } from '../contexts.js';
import type { ContextHmms, Stream } from '../model.js';
import type { ObservedSentence } from './align-states.js';
import { growTrees } from './cluster.js';
import { estimateLeaves, overallOf, type StreamShape } from './estimate.js';
import { listQuestions } from './questions.js';
import {
  examplesOf,
  gatherContextStatistics,
  type HmmPass,
  type SentenceStatistics,
  STREAMS,
  type StreamName,
} from './statistics.js';

export interface HmmOptions {
  readonly phoneSet: PhoneSet;
  /** Static values in a frame of the spectrum. */
  readonly order: number;
  /** Default 2. */
  readonly statesPerHalf?: number;
  /** Scales the description length of a leaf in each stream: higher gives smaller trees. Default 1, which is plain MDL. */
  readonly penalties?: Readonly<Partial<Record<StreamName, number>>>;
}

const SCHEDULE = ['phones', 'phones', 'contexts', 'leaves'] as const;
const NO_PRECISION = 1e-12;
const LEAST_EXAMPLES = 10;
/** A phone gets a model of its own however rare it is. */
const LEAST_PHONE_EXAMPLES = 1;

function shapesOf(order: number): Record<StreamName, StreamShape> {
  return {
    spectrum: { order, dimension: 2 * order, isMultiSpace: false, leastVariance: 1e-6 },
    pitch: { order: 1, dimension: 2, isMultiSpace: true, leastVariance: 1e-5 },
    // Lengths are whole frames, so they are never known better than to about half of one.
    duration: { order: 1, dimension: 1, isMultiSpace: false, leastVariance: 0.25 },
  };
}

/** A state that once has the frame of a sharp change learns that delta and keeps the frame, so early passes ignore them. */
function withoutDeltas(stream: Stream): Stream {
  const { order, dimension, precisions } = stream;
  return { ...stream, precisions: precisions.map((value, i) => (i % dimension < order ? value : NO_PRECISION)) };
}

/**
 * Yields each pass, and is to be given back `gatherContextStatistics(pass, shard)` for every shard, in the order of
 * the sentences. How the sentences are cut into shards makes no difference to the model.
 */
export function* hmmTraining(
  options: HmmOptions,
): Generator<HmmPass, ContextHmms, readonly (readonly SentenceStatistics[])[]> {
  const { phoneSet, order, statesPerHalf = 2, penalties = {} } = options;
  if (![order, statesPerHalf].every((value) => Number.isInteger(value) && value >= 1))
    throw new HalfphoneError(
      'usage',
      `The order is ${order} and a half has ${statesPerHalf} states. Give whole numbers from 1.`,
    );
  if (!STREAMS.every((name) => (penalties[name] ?? 1) >= 0))
    throw new HalfphoneError('usage', 'A penalty is negative or no number. Give 0 or more.');
  const questions = listQuestions(phoneSet);
  const shapes = shapesOf(order);
  const update = (
    shards: readonly (readonly SentenceStatistics[])[],
    step: (typeof SCHEDULE)[number],
    last?: ContextHmms,
  ): ContextHmms => {
    const [spectrum, pitch, duration] = STREAMS.map((name): Stream => {
      const examples = examplesOf(shards, name, shapes[name].dimension, 2 * statesPerHalf);
      const overall = overallOf(examples, shapes[name]);
      const reach =
        step === 'phones'
          ? { attributeCount: 1, leastExamples: LEAST_PHONE_EXAMPLES }
          : { attributeCount: contextAttributes().length, leastExamples: LEAST_EXAMPLES };
      const trees =
        last && step === 'leaves'
          ? last[name]
          : growTrees(examples, { questions, floors: overall.floors, penalty: penalties[name] ?? 1, ...reach });
      return { ...trees, ...estimateLeaves(examples, questions, trees, shapes[name], overall) };
    });
    return { statesPerHalf, questions, spectrum, pitch, duration };
  };
  let model = update(yield { order, statesPerHalf }, 'phones');
  for (const step of SCHEDULE) {
    const aligner = step === 'phones' ? { ...model, spectrum: withoutDeltas(model.spectrum) } : model;
    model = update(yield { order, statesPerHalf, model: aligner }, step, model);
  }
  return model;
}

/** Trains on one thread. `sentences` is read once in each pass, so it may make them as they are needed. */
export function trainHmms(sentences: Iterable<ObservedSentence>, options: HmmOptions): ContextHmms {
  const training = hmmTraining(options);
  let step = training.next();
  while (!step.done) {
    const statistics = gatherContextStatistics(step.value, sentences);
    if (statistics.length === 0)
      throw new HalfphoneError(
        'usage',
        'There are no sentences to train on. Give a list that can be read more than once.',
      );
    step = training.next([statistics]);
  }
  return step.value;
}
