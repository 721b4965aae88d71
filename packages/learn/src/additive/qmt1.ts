// Quantification Method Type I (Hayashi 1952): least squares on categories, solved by backfitting.
import { packTable, packTargets, packWeights, type Table, type Targets } from '../table.js';
import { type AdditiveModel, additiveModel, type Factor, factorOf, type Term } from './model.js';

export interface Qmt1Options {
  /** Default: each attribute alone. */
  readonly terms?: readonly Term[];
  /** Pulls each coefficient toward 0, as if by this many more rows. Default 1. */
  readonly ridge?: number;
  /** The most passes over the terms. Default 30. */
  readonly passes?: number;
  readonly weights?: ArrayLike<number>;
}

interface Fit extends Factor {
  readonly coefficients: Float64Array;
}

const SETTLED = 1e-7;

/** Gives one term its best coefficients while the others stand, and returns the greatest change. */
function refit(
  { size, cells, coefficients }: Fit,
  residuals: Float64Array,
  weights: Float64Array,
  ridge: number,
): number {
  const dimension = coefficients.length / size;
  const mass = new Float64Array(size);
  const steps = new Float64Array(coefficients.length);
  for (let row = 0; row < cells.length; row++) {
    mass[cells[row]] += weights[row];
    const at = cells[row] * dimension;
    for (let index = 0; index < dimension; index++)
      steps[at + index] += weights[row] * residuals[row * dimension + index];
  }
  let greatest = 0;
  for (let at = 0; at < steps.length; at++) {
    const weight = mass[Math.floor(at / dimension)];
    steps[at] = weight > 0 ? (steps[at] - ridge * coefficients[at]) / (weight + ridge) : 0;
    coefficients[at] += steps[at];
    greatest = Math.max(greatest, Math.abs(steps[at]));
  }
  for (let row = 0; row < cells.length; row++) {
    const at = cells[row] * dimension;
    for (let index = 0; index < dimension; index++) residuals[row * dimension + index] -= steps[at + index];
  }
  return greatest;
}

export function trainQmt1(table: Table, targets: Targets, options: Qmt1Options = {}): AdditiveModel {
  const { terms = table.ordered.map((_, attribute) => [attribute]), ridge = 1, passes = 30 } = options;
  const packed = packTable(table);
  const { dimension, values: residuals } = packTargets(targets, packed.count);
  const weights = packWeights(options.weights, packed.count);
  const [constant, ...fits] = [[], ...terms].map((term): Fit => {
    const factor = factorOf(packed, term);
    return { ...factor, coefficients: new Float64Array(factor.size * dimension) };
  });
  for (let pass = 0; pass < passes; pass++) {
    let change = refit(constant, residuals, weights, 0);
    for (const fit of fits) change = Math.max(change, refit(fit, residuals, weights, ridge));
    if (change < SETTLED) break;
  }
  return additiveModel(packed, constant.coefficients, fits);
}
