// Viterbi training as a sequence of passes. The generator decides; whoever drives it reads the recordings, on as many
// threads as they like. Early passes need only a few minutes of speech, so their cost does not grow with the corpus.
import { HalfphoneError } from '@halfphone/io';
import { type PhoneSet, phoneSetOf } from '@halfphone/utterance';
import { type AlignerModel, assembleModel, PARTS, PAUSE_INDEX } from '../acoustics/model.js';
import { NO_NORMALISER, type Normaliser } from '../acoustics/observations.js';
import type { AlignerInput } from '../search/force.js';
import { estimate, type Moments, pool, UNIT_GAUSSIAN } from './moments.js';
import { seedPriors } from './seed.js';
import { type AlignerStatistics, gatherStatistics, mergeStatistics, type TrainingPass } from './statistics.js';
import { addContexts, classPriors, PRIOR_FRAMES, splitMixtures, updateMonophones } from './update.js';

/** Recordings in a shard. Sums depend on their order, so fixed shards give the same model on any number of threads. */
export const ALIGNER_SHARD_SIZE = 32;

export interface TrainingOptions {
  /** A model to start from, of any speaker and phone set. Without one, training starts flat. */
  readonly seed?: AlignerModel;
  /** False stops at context-free models. */
  readonly contexts?: boolean;
}

interface Round {
  readonly kind: TrainingPass['kind'];
  /** How much speech the pass reads. */
  readonly minutes: number;
  readonly priorFrames?: number;
  readonly after?: 'split' | 'cluster';
}

const repeat = (count: number, round: Round): Round[] => Array.from({ length: count }, () => round);

// Phones stay tied to their class at first. Classes are easy to find, and their boundaries anchor the rest.
const TIED = 1e9;
const FLAT_START: readonly Round[] = [
  { kind: 'flat', minutes: 10, priorFrames: TIED },
  ...repeat(5, { kind: 'plain', minutes: 4, priorFrames: TIED }),
  ...repeat(4, { kind: 'plain', minutes: 6 }),
  { kind: 'full', minutes: 8, after: 'split' },
  ...repeat(2, { kind: 'full', minutes: 8 }),
  { kind: 'full', minutes: 8, after: 'split' },
  ...repeat(2, { kind: 'full', minutes: 10 }),
];
const ADAPTATION: readonly Round[] = repeat(4, { kind: 'full', minutes: 8 });
const CLUSTERING: Round = { kind: 'full', minutes: 60, after: 'cluster' };

/** One word says little about a speaker's mean, so the seed's counts as a second of speech. */
export function normaliserOf(speech: Moments, seed: AlignerModel | undefined): Normaliser {
  const { mean, deviation } = seed?.normaliser ?? NO_NORMALISER;
  const prior = { weight: 1, mean, variance: deviation.map((value) => value ** 2) };
  const speaker = estimate(speech, prior, seed ? 100 : 1, 1e-6);
  return { mean: speaker.mean, deviation: speaker.variance.map(Math.sqrt) };
}

/** Yields each pass, takes the statistics of every shard for it in shard order, and returns the model. */
export function* alignerTraining(
  options: TrainingOptions & { readonly phoneSet: string | PhoneSet },
): Generator<TrainingPass, AlignerModel, readonly AlignerStatistics[]> {
  const { phoneSet, seed, contexts = true } = options;
  const phoneCount = phoneSetOf(options).phones.length;
  const priors = seed && seedPriors(seed, phoneSetOf(options));
  const rounds = [...(seed ? ADAPTATION : FLAT_START), contexts ? CLUSTERING : { ...CLUSTERING, after: undefined }];
  const count = rounds.length + 1;
  const mixtures = priors ?? Array.from({ length: phoneCount * PARTS }, () => [UNIT_GAUSSIAN]);
  let model = assembleModel({ phoneSet, phoneCount, normaliser: NO_NORMALISER }, mixtures);

  const speaker = yield { index: 0, count, kind: 'speaker', model, share: 1 };
  const seconds = speaker.reduce((sum, shard) => sum + shard.seconds, 0);
  model = { ...model, normaliser: normaliserOf(pool(mergeStatistics(speaker, phoneCount)[0].values()), seed) };

  for (const [index, { kind, minutes, priorFrames = PRIOR_FRAMES, after }] of rounds.entries()) {
    const share = Math.min(1, (60 * minutes) / seconds);
    const moments = mergeStatistics(yield { index: index + 1, count, kind, model, share }, phoneCount);
    model = updateMonophones(model, moments, priors ?? classPriors(model, moments), priorFrames);
    // A pause may be silence, breath or noise.
    if (after === 'split') model = splitMixtures(model, moments, (phone) => (phone === PAUSE_INDEX ? 4 : 1));
    if (after === 'cluster') model = addContexts(model, moments);
  }
  return model;
}

/** Trains on one thread. With a seed, a single recording is enough. */
export function trainAligner(inputs: readonly AlignerInput[], options: TrainingOptions = {}): AlignerModel {
  if (inputs.length === 0) {
    throw new HalfphoneError('invalid-input', 'The aligner has nothing to learn from. Give at least one recording.');
  }
  const shards = Array.from({ length: Math.ceil(inputs.length / ALIGNER_SHARD_SIZE) }, (_, index) =>
    inputs.slice(index * ALIGNER_SHARD_SIZE, (index + 1) * ALIGNER_SHARD_SIZE),
  );
  const training = alignerTraining({ ...options, phoneSet: inputs[0].utterance.phoneSet });
  let step = training.next();
  while (!step.done) {
    const pass = step.value;
    step = training.next(shards.map((shard) => gatherStatistics(pass, shard)));
  }
  return step.value;
}
