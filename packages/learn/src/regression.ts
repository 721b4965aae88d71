// Linear regression. It has its own subpath, because its matrix library is too slow to load for every sentence.
import Regression from 'ml-regression-multivariate-linear';
import { packTargets } from './table.js';

export interface LinearModel {
  readonly intercept: number;
  readonly weights: readonly number[];
}

export interface LinearOptions {
  /** Adds this times the sum of the squared weights to the squared error. The intercept is free. Default 0. */
  readonly ridge?: number;
  /** Leaves out inputs, the worst first, until no weight is negative, as the weights of a cost must be. */
  readonly nonNegative?: boolean;
}

export function trainLinear(
  inputs: readonly ArrayLike<number>[],
  targets: ArrayLike<number>,
  { ridge = 0, nonNegative = false }: LinearOptions = {},
): LinearModel {
  const { dimension, values } = packTargets(inputs, inputs.length);
  const outputs = packTargets(targets, inputs.length).values;
  if (!(ridge >= 0)) throw new RangeError(`The ridge is ${ridge}. Use 0 or more.`);
  const means = new Float64Array(dimension);
  for (let at = 0; at < values.length; at++) means[at % dimension] += values[at] / inputs.length;
  const mean = outputs.reduce((sum, value) => sum + value, 0) / outputs.length;
  const weights: number[] = new Array(dimension).fill(0);
  let kept = [...weights.keys()].filter((column) => inputs.some((row) => row[column] !== inputs[0][column]));
  while (kept.length > 0) {
    // Ridge regression is least squares with one more row for each weight, which asks it to be 0.
    const priors = kept.map((column) => kept.map((other) => (other === column ? Math.sqrt(ridge) : 0)));
    const x = inputs.map((row) => kept.map((column) => row[column] - means[column])).concat(priors);
    const y = x.map((_, row) => [row < outputs.length ? outputs[row] - mean : 0]);
    const fitted = new Regression(x, y, { intercept: false, statistics: false }).weights.map(([weight]) => weight);
    const lowest = Math.min(...fitted);
    if (!nonNegative || lowest >= 0) {
      for (const [slot, column] of kept.entries()) weights[column] = fitted[slot];
      break;
    }
    kept = kept.filter((_, slot) => fitted[slot] !== lowest);
  }
  return { intercept: weights.reduce((rest, weight, column) => rest - weight * means[column], mean), weights };
}

export function predictLinear({ intercept, weights }: LinearModel, input: ArrayLike<number>): number {
  return weights.reduce((sum, weight, column) => sum + weight * input[column], intercept);
}
