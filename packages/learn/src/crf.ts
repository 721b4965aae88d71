// A linear-chain conditional random field (Lafferty et al. 2001), trained by AdaGrad on the exact likelihood.
import { findKey, hashText } from './keys.js';
import { createRandom, shuffled } from './random.js';

/** For each position, the names of the features that hold there, such as `tag-1=NOUN`. */
export type Features = readonly (readonly string[])[];

export interface Crf {
  readonly labels: number;
  /** The features' hashes, ascending. */
  readonly keys: Uint32Array;
  /** A weight for each feature and label, then one for each pair of labels. */
  readonly weights: Float32Array;
}

export interface CrfOptions {
  /** Default 6. */
  readonly epochs?: number;
  /** Default 0.1. */
  readonly rate?: number;
  /** The precision of a Gaussian prior on each weight. Default 1. */
  readonly ridge?: number;
  /** Rarer features are dropped. Default 2. */
  readonly minCount?: number;
  readonly seed?: number;
}

function lookUp({ keys }: Pick<Crf, 'keys'>, features: Features): number[][] {
  return features.map((names) => names.map((name) => findKey(keys, hashText(name))).filter((index) => index >= 0));
}

function scoresOf({ labels, weights }: Crf, active: readonly number[]): number[] {
  const scores: number[] = new Array(labels).fill(0);
  for (const feature of active) {
    for (let label = 0; label < labels; label++) scores[label] += weights[feature * labels + label];
  }
  return scores;
}

function normalised(values: number[]): number[] {
  const sum = values.reduce((total, value) => total + value, 0);
  return values.map((value) => value / sum);
}

/** The forward-backward algorithm. Adds the expected count of each pair of labels to `pairs`. */
function posteriors(crf: Crf, active: readonly number[][], pairs?: Float64Array): number[][] {
  const { labels, weights } = crf;
  const moves = Array.from(weights.subarray(weights.length - labels * labels), Math.exp);
  const local = active.map((features) => {
    const scores = scoresOf(crf, features);
    const top = Math.max(...scores);
    return scores.map((score) => Math.exp(score - top));
  });
  const forward: number[][] = [];
  local.forEach((here, at) => {
    const reach = (to: number): number =>
      at === 0 ? 1 : forward[at - 1].reduce((sum, mass, from) => sum + mass * moves[from * labels + to], 0);
    forward.push(normalised(here.map((potential, to) => potential * reach(to))));
  });
  const result = [...forward];
  let backward: number[] = new Array(labels).fill(1);
  for (let at = local.length - 2; at >= 0; at--) {
    const onward = moves.map((move, pair) => move * local[at + 1][pair % labels] * backward[pair % labels]);
    if (pairs) {
      const joint = normalised(onward.map((mass, pair) => mass * forward[at][Math.floor(pair / labels)]));
      for (let pair = 0; pair < joint.length; pair++) pairs[pair] += joint[pair];
    }
    backward = new Array(labels).fill(0);
    for (let pair = 0; pair < onward.length; pair++) backward[Math.floor(pair / labels)] += onward[pair];
    backward = normalised(backward);
    result[at] = normalised(forward[at].map((mass, label) => mass * backward[label]));
  }
  return result;
}

/** For each position, each label's probability. */
export function crfProbabilities(crf: Crf, features: Features): number[][] {
  return posteriors(crf, lookUp(crf, features));
}

/** The likeliest sequence of labels (Viterbi). */
export function crfLabels(crf: Crf, features: Features): number[] {
  const moves = crf.weights.subarray(crf.weights.length - crf.labels ** 2);
  const sources: number[][] = [];
  let best: number[] = new Array(crf.labels).fill(0);
  lookUp(crf, features).forEach((active, at) => {
    sources.push([]);
    best = scoresOf(crf, active).map((score, to) => {
      const ways = best.map((total, from) => (at === 0 ? 0 : total + moves[from * crf.labels + to]));
      sources[at][to] = ways.indexOf(Math.max(...ways));
      return score + ways[sources[at][to]];
    });
  });
  const path: number[] = [];
  for (let at = sources.length - 1, label = best.indexOf(Math.max(...best)); at >= 0; label = sources[at--][label]) {
    path.push(label);
  }
  return path.reverse();
}

/** Labels count from 0. */
export function trainCrf(
  sequences: readonly { readonly features: Features; readonly labels: readonly number[] }[],
  { epochs = 6, rate = 0.1, ridge = 1, minCount = 2, seed = 1 }: CrfOptions = {},
): Crf {
  const counts = new Map<number, number>();
  let labels = 2;
  sequences.forEach((sequence, index) => {
    if (
      sequence.labels.length !== sequence.features.length ||
      sequence.labels.some((label) => (label & 255) !== label)
    ) {
      throw new RangeError(`Sequence ${index} needs one label from 0 to 255 for each position.`);
    }
    for (const label of sequence.labels) labels = Math.max(labels, label + 1);
    for (const names of sequence.features) {
      for (const key of names.map(hashText)) counts.set(key, (counts.get(key) ?? 0) + 1);
    }
  });
  const keys = Uint32Array.from([...counts.keys()].filter((key) => (counts.get(key) ?? 0) >= minCount)).sort();
  const weights = new Float32Array((keys.length + labels) * labels);
  const crf = { labels, keys, weights };
  // Each use of a feature carries its share of the prior, so a step touches only the features that hold.
  const decay = Float32Array.from(keys, (key) => ridge / (counts.get(key) ?? 1));
  const squares = new Float32Array(weights.length).fill(0.1);
  const step = (at: number, slope: number): void => {
    squares[at] += slope * slope;
    weights[at] += (rate * slope) / Math.sqrt(squares[at]);
  };
  const examples = sequences.map((sequence) => ({ active: lookUp(crf, sequence.features), truth: sequence.labels }));
  const random = createRandom(seed);
  const pairs = new Float64Array(labels * labels);
  for (let epoch = 0; epoch < epochs; epoch++) {
    for (const { active, truth } of shuffled(examples, random)) {
      posteriors(crf, active, pairs.fill(0)).forEach((probabilities, position) => {
        if (position > 0) pairs[truth[position - 1] * labels + truth[position]]--;
        for (const feature of active[position]) {
          for (let label = 0, at = feature * labels; label < labels; label++, at++) {
            step(at, Number(label === truth[position]) - probabilities[label] - decay[feature] * weights[at]);
          }
        }
      });
      for (let pair = 0; pair < pairs.length; pair++) step(keys.length * labels + pair, -pairs[pair]);
    }
  }
  return crf;
}
