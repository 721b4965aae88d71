// Multinomial logistic regression by AdaGrad. Hiding features at random makes the others learn to stand in for them,
// as they must for a word that training never saw.
import { HalfphoneError } from '@halfphone/io';
import { draw, shuffled } from '../hash.js';
import { buildWeightTable, MOST_LABELS, softmax, type Weight, type WeightTable } from './weight-table.js';

export interface HashedExample {
  readonly features: readonly number[];
  readonly label: number;
}

export interface ClassifierOptions {
  readonly passes?: number;
  readonly rate?: number;
  /** The share of an example's features that are hidden each time. */
  readonly dropout?: number;
  /** How many weights to keep, at four bytes each. */
  readonly size?: number;
}

/** Errors smaller than this change nothing, which keeps the weights sparse. */
const NEGLIGIBLE = 0.01;
/** AdaGrad's starting sum. It keeps a small first error from causing a full step. */
const DAMPING = 0.5;

function numberFeatures(examples: readonly HashedExample[]): {
  hashes: number[];
  rows: Int32Array;
  starts: Int32Array;
} {
  const ids = new Map<number, number>();
  const starts = new Int32Array(examples.length + 1);
  for (const [index, { features }] of examples.entries()) starts[index + 1] = starts[index] + features.length;
  const rows = new Int32Array(starts[examples.length]);
  let at = 0;
  for (const { features } of examples) {
    for (const feature of features) {
      rows[at] = ids.get(feature) ?? ids.size;
      if (rows[at++] === ids.size) ids.set(feature, ids.size);
    }
  }
  return { hashes: [...ids.keys()], rows, starts };
}

/** Keeps the weights that are both large and well attested. */
function prune(hashes: readonly number[], weights: Float32Array, squares: Float32Array, size: number): WeightTable {
  const labels = weights.length / hashes.length;
  const merit = (at: number): number => Math.abs(weights[at]) * (DAMPING + squares[at]) ** 0.25;
  const touched: number[] = [];
  for (let at = 0; at < weights.length; at++) if (weights[at] !== 0) touched.push(at);
  const merits = Float64Array.from(touched, merit).sort();
  const threshold = merits[merits.length - size - 1] ?? 0;
  const kept = touched.filter((at) => merit(at) > threshold);
  return buildWeightTable(
    kept.map((at): Weight => ({ feature: hashes[Math.floor(at / labels)], label: at % labels, value: weights[at] })),
  );
}

export function trainWeights(
  examples: readonly HashedExample[],
  labels: number,
  options: ClassifierOptions = {},
): WeightTable {
  const { passes = 8, rate = 0.25, dropout = 0.2, size = 100_000 } = options;
  if (labels > MOST_LABELS) {
    throw new HalfphoneError(
      'limit-exceeded',
      `There are ${labels} labels; a model tells ${MOST_LABELS} apart. Merge some.`,
    );
  }
  const { hashes, rows, starts } = numberFeatures(examples);
  const weights = new Float32Array(hashes.length * labels);
  const squares = new Float32Array(weights.length);
  const scores = new Float64Array(labels);
  const shown = new Int32Array(examples.reduce((most, { features }) => Math.max(most, features.length), 0));
  for (let pass = 0; pass < passes; pass++) {
    for (const example of shuffled(examples.length, pass)) {
      let count = 0;
      scores.fill(0);
      for (let at = starts[example]; at < starts[example + 1]; at++) {
        if (draw(pass, at) < dropout) continue;
        const row = rows[at] * labels;
        shown[count++] = row;
        for (let label = 0; label < labels; label++) scores[label] += weights[row + label];
      }
      softmax(scores);
      scores[examples[example].label] -= 1;
      for (let label = 0; label < labels; label++) {
        const error = scores[label];
        if (Math.abs(error) < NEGLIGIBLE) continue;
        for (let index = 0; index < count; index++) {
          const at = shown[index] + label;
          squares[at] += error * error;
          weights[at] -= (rate * error) / Math.sqrt(DAMPING + squares[at]);
        }
      }
    }
  }
  const table = prune(hashes, weights, squares, size);
  // In use no feature is hidden, so each counts for less.
  return { ...table, scale: table.scale * (1 - dropout) };
}
