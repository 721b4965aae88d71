// Stochastic gradient descent on each letter's cross-entropy.
import { draw, shuffled } from '../hash.js';
import { quantise } from '../quantise.js';
import type { Graphones, NetworkModel } from './model.js';
import {
  type Activations,
  createActivations,
  createEncoder,
  FIRST_SIZE,
  INPUT_COUNT,
  inputRows,
  type Parameters,
  runNetwork,
  SECOND_SIZE,
} from './network.js';

const FIRST_RATE = 0.014;
/** An input row is touched far less often than a row of the later layers, so it takes larger steps. */
const INPUT_RATE_FACTOR = 7;
/** Errors smaller than this are not worth their time. */
const NEGLIGIBLE = 0.005;
/** A letter that is read this surely is left out of the next pass. */
const SURE = 0.99;
const STEPS_BETWEEN_REPORTS = 50_000;

function randomWeights(count: number, spread: number, seed: number): Float64Array {
  return new Float64Array(count).map((_, index) => (2 * draw(seed, index) - 1) * spread);
}

const secondErrors: Float64Array = new Float64Array(SECOND_SIZE);
const firstErrors: Float64Array = new Float64Array(FIRST_SIZE);

/** `probabilities` must already have 1 taken off at the right graphone. */
function descend(
  { input, hidden, output }: Parameters<Float64Array>,
  rows: Int32Array,
  from: number,
  to: number,
  { firstFiring, firstValues, firstFiringCount, second, firing, firingCount, probabilities }: Activations,
  rate: number,
): void {
  secondErrors.fill(0);
  for (let graphone = from; graphone < to; graphone++) {
    if (Math.abs(probabilities[graphone]) < NEGLIGIBLE) continue;
    const error = probabilities[graphone] * rate;
    for (let index = 0; index < firingCount; index++) {
      const at = graphone * SECOND_SIZE + firing[index];
      secondErrors[index] += error * output[at];
      output[at] -= error * second[firing[index]];
    }
  }
  for (let unit = 0; unit < firstFiringCount; unit++) {
    const value = firstValues[unit];
    const row = (firstFiring[unit] * SECOND_SIZE) | 0;
    let error = 0;
    for (let index = 0; index < firingCount; index++) {
      const at = (row + firing[index]) | 0;
      const weight = hidden[at];
      const laterError = secondErrors[index];
      error += laterError * weight;
      hidden[at] = weight - laterError * value;
    }
    firstErrors[unit] = error * INPUT_RATE_FACTOR;
  }
  for (let slot = 0; slot < INPUT_COUNT; slot++) {
    const row = rows[slot] * FIRST_SIZE;
    for (let index = 0; index < firstFiringCount; index++) input[(row + firstFiring[index]) | 0] -= firstErrors[index];
  }
}

export function trainNetwork(
  words: readonly (readonly number[])[],
  inventory: Graphones,
  letterOf: readonly number[],
  passes: number,
  onProgress: (fraction: number) => void,
): NetworkModel {
  const targets = Uint16Array.from(words.flat());
  const examples = new Int32Array(targets.length * INPUT_COUNT);
  const rowsOf = (example: number): Int32Array => examples.subarray(example * INPUT_COUNT, (example + 1) * INPUT_COUNT);
  const encode = createEncoder(inventory);
  let written = 0;
  for (const word of words) {
    const letters = word.map((graphone) => letterOf[graphone]);
    for (let at = 0; at < word.length; at++) encode(letters, word, at, rowsOf(written++));
  }
  const parameters = {
    input: randomWeights(inputRows(inventory) * FIRST_SIZE, 0.1, 1),
    hidden: randomWeights(FIRST_SIZE * SECOND_SIZE, Math.sqrt(6 / FIRST_SIZE), 2),
    output: randomWeights(letterOf.length * SECOND_SIZE, 0.1, 3),
  };
  const activations = createActivations(letterOf.length);
  const resting = new Uint8Array(targets.length);
  let step = 0;
  for (let pass = 0; pass < passes; pass++) {
    for (const example of shuffled(targets.length, pass)) {
      const done = step++ / (passes * targets.length);
      if (step % STEPS_BETWEEN_REPORTS === 0) onProgress(done);
      if (resting[example]) {
        resting[example] = 0;
        continue;
      }
      const target = targets[example];
      const from = inventory.starts[letterOf[target]];
      const to = inventory.starts[letterOf[target] + 1];
      const rows = rowsOf(example);
      runNetwork(parameters, 1, rows, from, to, activations);
      if (activations.probabilities[target] > SURE) resting[example] = 1;
      activations.probabilities[target] -= 1;
      if (activations.probabilities[target] > -NEGLIGIBLE) continue;
      descend(parameters, rows, from, to, activations, FIRST_RATE * (1 - done));
    }
  }
  return {
    input: quantise(parameters.input),
    hidden: quantise(parameters.hidden),
    output: quantise(parameters.output),
  };
}
