// Follows a long recording through a text that may be wrong in places. The seed knows little of the reader, so the
// recording is decoded several times, and each time the models learn from the words that were found.
import { phoneSetOf } from '@halfphone/utterance';
import { type AlignmentFeatures, FRAME_STEP } from '../acoustics/features.js';
import { type AlignerModel, assembleModel, MIDDLE, PARTS, PAUSE_INDEX } from '../acoustics/model.js';
import { isLoud, observe } from '../acoustics/observations.js';
import { Scorer } from '../acoustics/scorer.js';
import { type AlignerInput, type Forced, runsOf, type StateRun, spokenWords } from '../search/force.js';
import { FILLER, type PhoneGraph } from '../search/phone-graph.js';
import { expandGraph } from '../search/state-graph.js';
import { viterbi } from '../search/viterbi.js';
import { addFrame, emptyMoments, type Moments } from '../training/moments.js';
import { seedPriors } from '../training/seed.js';
import { addLoudFrames } from '../training/statistics.js';
import { normaliserOf } from '../training/train.js';
import { addContexts, PRIOR_FRAMES, type Priors, updateMonophones } from '../training/update.js';
import { type HeardWord, inTextOrder } from './heard-words.js';
import { readingGraph } from './reading-graph.js';

const BEAM = 200;
/**
 * How far a passage's filler scores under the best phone, in log likelihood a frame. The right words fall about 1.5
 * short and wrong ones about 7. The seed fits worse, so the first round allows more.
 */
const TOLERANCE = 3.5;
const LEARNING_ROUNDS = [
  { tolerance: 4, seconds: 240 },
  { tolerance: TOLERANCE, seconds: 900 },
];
/** The filler for a few words is cheap to enter, so each of its frames costs this much more. */
const FILLER_EXTRA = 2;
/** With fewer loud frames than this, what the filler took is a breath or a noise. */
const LEAST_SPEECH_FRAMES = 6;

function decode(
  model: AlignerModel,
  phones: PhoneGraph,
  observations: Float32Array,
  frames: number,
  tolerance: number,
): Forced {
  const graph = expandGraph(phones, model);
  const scorer = new Scorer(model, observations);
  let [scoredFrame, silence, best] = [-1, 0, 0];
  const emission = (state: number, frame: number): number => {
    if (state >= 0) return scorer.state(state, frame);
    if (frame !== scoredFrame) {
      scoredFrame = frame;
      silence = scorer.state(PAUSE_INDEX * PARTS + MIDDLE, frame);
      best = scorer.anyPhone(frame, silence);
    }
    return Math.max(silence, best - tolerance - (state === FILLER ? FILLER_EXTRA : 0));
  };
  const steps = viterbi(graph, frames, model.mixtures.length - 1, emission, BEAM)?.steps ?? [];
  return { runs: runsOf(steps, frames, graph, phones.nodes), scorer, observations };
}

function learn(model: AlignerModel, priors: Priors, { runs, scorer, observations }: Forced): AlignerModel {
  const moments = priors.map(() => new Map<number, Moments>());
  for (const { node, part, neighbour, state, start, end } of runs) {
    if (node.phone < 0) continue;
    const details = moments[node.phone * PARTS + part];
    for (let frame = start; frame < end; frame++) {
      scorer.state(state, frame);
      const detail = part === MIDDLE ? scorer.component : neighbour;
      const row = details.get(detail) ?? emptyMoments();
      addFrame(row, observations, frame);
      details.set(detail, row);
    }
  }
  return addContexts(updateMonophones(model, moments, priors, PRIOR_FRAMES), moments);
}

function wordsOn(runs: readonly StateRun[], features: AlignmentFeatures): HeardWord[] {
  const heard: HeardWord[] = [];
  const timeOf = (frame: number): number => Math.max(0, Math.min(features.duration, (frame - 0.5) * FRAME_STEP));
  let unknown: number[] = [];
  const closeUnknown = (): void => {
    if (unknown.length >= LEAST_SPEECH_FRAMES) {
      heard.push({ start: timeOf(unknown[0]), end: timeOf(unknown[unknown.length - 1] + 1) });
    }
    unknown = [];
  };
  for (const { node, start, end } of runs) {
    if (node.phone < 0) {
      for (let frame = start; frame < end; frame++) if (isLoud(features, frame)) unknown.push(frame);
    } else if (node.phone !== PAUSE_INDEX) {
      closeUnknown();
      const begun = heard.at(-1)?.word === node.word ? heard.pop() : undefined;
      heard.push({ word: node.word, start: begun?.start ?? timeOf(start), end: timeOf(end) });
    }
  }
  closeUnknown();
  return heard;
}

/**
 * The words that are heard, in order; those of the text that are not among them were not read. `seed` may be of any
 * speaker and phone set. Time and memory grow in proportion to the recording and the text.
 */
export function recognise(seed: AlignerModel, { utterance, features }: AlignerInput): HeardWord[] {
  const phoneSet = phoneSetOf(utterance);
  const phones = readingGraph(spokenWords(utterance), phoneSet);
  const priors = seedPriors(seed, phoneSet);
  const normaliser = normaliserOf(addLoudFrames(emptyMoments(), features), seed);
  const observations = observe(features, normaliser);
  let model = assembleModel({ phoneSet, phoneCount: phoneSet.phones.length, normaliser }, priors);
  for (const { tolerance, seconds } of LEARNING_ROUNDS) {
    const frames = Math.min(features.count, Math.round(seconds / FRAME_STEP));
    model = learn(model, priors, decode(model, phones, observations, frames, tolerance));
  }
  return inTextOrder(wordsOn(decode(model, phones, observations, features.count, TOLERANCE).runs, features));
}
