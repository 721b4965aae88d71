// A logistic generalised linear model whose terms are chosen by stepwise regression (Toshiba 2.1.2).
import { packTable, packTargets, type Table } from '../table.js';
import { type AdditiveModel, additiveModel, type Factor, factorOf, type Term } from './model.js';

export interface GlmOptions {
  /** The terms to choose from. Default: each attribute alone. */
  readonly terms?: readonly Term[];
  /** With false, every term is kept. Default true. */
  readonly stepwise?: boolean;
  /** The deviance that each degree of freedom must save. 2 is AIC, the log of the row count BIC. Default 3. */
  readonly penalty?: number;
  /** The precision of a Gaussian prior on each coefficient. Default 1. */
  readonly ridge?: number;
}

interface Fit extends Factor {
  readonly coefficients: Float64Array;
}

/** The outcomes, and the model's present odds of each. Odds, not their logs, save an `exp` for each row and step. */
interface State {
  readonly outcomes: Float64Array;
  readonly odds: Float64Array;
}

/** Newton's method overshoots in a cell whose rows are nearly all alike. */
const LONGEST_STEP = 1.5;
const SETTLED = 1e-4;

export function sigmoid(logOdds: number): number {
  return 1 / (1 + Math.exp(-logOdds));
}

function derivatives({ size, cells }: Factor, { outcomes, odds }: State): [Float64Array, Float64Array] {
  const slopes = new Float64Array(size);
  const curvatures = new Float64Array(size);
  for (let row = 0; row < cells.length; row++) {
    const probability = odds[row] / (1 + odds[row]);
    slopes[cells[row]] += outcomes[row] - probability;
    curvatures[cells[row]] += probability * (1 - probability);
  }
  return [slopes, curvatures];
}

function move({ cells, coefficients }: Fit, steps: Float64Array, { odds }: State): void {
  const factors = steps.map(Math.exp);
  for (let cell = 0; cell < steps.length; cell++) coefficients[cell] += steps[cell];
  for (let row = 0; row < cells.length; row++) odds[row] *= factors[cells[row]];
}

/** Newton steps on one term at a time. */
function settle(fits: readonly Fit[], state: State, ridge: number, passes: number): void {
  for (let pass = 0, change = 1; pass < passes && change > SETTLED; pass++) {
    change = 0;
    for (const fit of fits) {
      const prior = fit.term.length === 0 ? 0 : ridge;
      const [slopes, curvatures] = derivatives(fit, state);
      const steps = slopes.map((slope, cell) => {
        const step = (slope - prior * fit.coefficients[cell]) / (curvatures[cell] + prior + 1e-3);
        change = Math.max(change, Math.abs(step));
        return Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step));
      });
      move(fit, steps, state);
    }
  }
}

/** The deviance that a term saves, less its penalty: by Rao's score test if it is out, by Wald's if it is in. */
function worth(fit: Fit, state: State, ridge: number, penalty: number): number {
  const [slopes, curvatures] = derivatives(fit, state);
  let sum = 0;
  for (let cell = 0; cell < fit.size; cell++) {
    if (curvatures[cell] === 0) continue;
    const slope = slopes[cell] + curvatures[cell] * fit.coefficients[cell];
    sum += (slope * slope - penalty * curvatures[cell]) / (curvatures[cell] + ridge);
  }
  return sum;
}

/** Outcomes are 0 or 1. `predictAdditive` gives the log odds of 1; the model's `terms` are those that were chosen. */
export function trainGlm(table: Table, outcomes: ArrayLike<number>, options: GlmOptions = {}): AdditiveModel {
  const { terms = table.ordered.map((_, attribute) => [attribute]), stepwise = true, penalty = 3, ridge = 1 } = options;
  const packed = packTable(table);
  const state = { outcomes: packTargets(outcomes, packed.count).values, odds: new Float64Array(packed.count).fill(1) };
  if (state.outcomes.some((outcome) => outcome < 0 || outcome > 1)) throw new RangeError('Give outcomes of 0 or 1.');
  const [constant, ...all] = [[], ...terms].map((term): Fit => {
    const factor = factorOf(packed, term);
    return { ...factor, coefficients: new Float64Array(factor.size) };
  });
  let chosen = stepwise ? [] : all;
  // A term that was dropped stays out, so the search ends.
  let waiting = stepwise ? all : [];
  settle([constant], state, ridge, 10);
  while (waiting.length > 0) {
    const worths = waiting.map((fit) => worth(fit, state, ridge, penalty));
    const best = waiting[worths.indexOf(Math.max(...worths))];
    if (Math.max(...worths) <= 0) break;
    waiting = waiting.filter((fit) => fit !== best);
    settle([best], state, ridge, 4);
    settle([constant, ...chosen, best], state, ridge, 2);
    const spent = chosen.filter((fit) => worth(fit, state, ridge, penalty) <= 0);
    for (const fit of spent)
      move(
        fit,
        fit.coefficients.map((coefficient) => -coefficient),
        state,
      );
    chosen = [...chosen.filter((fit) => !spent.includes(fit)), best];
  }
  settle([constant, ...chosen], state, ridge, 40);
  return additiveModel(packed, constant.coefficients, chosen);
}
