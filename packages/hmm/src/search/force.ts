// Forced alignment of one recording, down to HMM states. Training and `align` both start here.
import { type Phone, phoneSetOf, type SpokenWord, type Utterance, wordsOf } from '@halfphone/utterance';
import type { AlignmentFeatures } from '../acoustics/features.js';
import type { AlignerModel } from '../acoustics/model.js';
import { observe } from '../acoustics/observations.js';
import { Scorer } from '../acoustics/scorer.js';
import { type PhoneNode, transcriptGraph } from './phone-graph.js';
import { expandGraph, type StateGraph } from './state-graph.js';
import type { Step } from './trace.js';
import { viterbi } from './viterbi.js';

/** A recording and what is said in it. */
export interface AlignerInput {
  readonly utterance: Utterance<'phones'>;
  readonly features: AlignmentFeatures;
}

/** The frames from `start` up to `end`, spent in one state. */
export interface StateRun {
  readonly node: PhoneNode;
  readonly part: number;
  readonly neighbour: number;
  readonly state: number;
  readonly start: number;
  readonly end: number;
}

export interface Forced {
  readonly runs: readonly StateRun[];
  readonly observations: Float32Array;
  readonly scorer: Scorer;
}

/** In log likelihood. The second is for the few recordings in which the first loses its way. */
const BEAM = 250;
const WIDE_BEAM = 1500;

export function spokenWords(utterance: Utterance<'phones'>): SpokenWord<Phone>[] {
  return utterance.sentences.flatMap((sentence) => wordsOf<'phones'>(sentence));
}

export function runsOf(
  steps: readonly Step[],
  frames: number,
  graph: StateGraph,
  nodes: readonly PhoneNode[],
): StateRun[] {
  return steps.map(({ node, start }, index) => ({
    node: nodes[graph.owner[node]],
    part: graph.part[node],
    neighbour: graph.neighbour[node],
    state: graph.state[node],
    start,
    end: steps[index + 1]?.start ?? frames,
  }));
}

/** Undefined if the text is too long for the recording. */
export function force(model: AlignerModel, { utterance, features }: AlignerInput, plain = false): Forced | undefined {
  const phones = transcriptGraph(spokenWords(utterance), phoneSetOf(model), plain);
  const graph = expandGraph(phones, model);
  const observations = observe(features, model.normaliser);
  const scorer = new Scorer(model, observations);
  const emission = (state: number, frame: number): number => scorer.state(state, frame);
  const stateCount = model.mixtures.length - 1;
  let found = viterbi(graph, features.count, stateCount, emission, BEAM);
  if (found?.hurried) found = viterbi(graph, features.count, stateCount, emission, WIDE_BEAM);
  return found && { runs: runsOf(found.steps, features.count, graph, phones.nodes), observations, scorer };
}
