// A second opinion on the n-gram's candidates. The n-gram reads from the left and sees no letter ahead; this small
// network reads from the right, where endings decide the stress, and sees the letters on both sides.
import { type Graphones, stressPattern } from './model.js';

export const FIRST_SIZE = 224;
export const SECOND_SIZE = 64;
const LETTER_REACH = 5;
const GRAPHONE_REACH = 2;
const LONGEST_DISTANCE = 12;
const MOST_SYLLABLES = 5;
/** Letters around, graphones to the right, the stresses so far, and the distances to both ends. */
export const INPUT_COUNT: number = 2 * LETTER_REACH + 1 + GRAPHONE_REACH + 3;
const STRESS_STATES: number = (MOST_SYLLABLES + 1) * 8;

export interface Parameters<Values extends Float64Array | Int8Array> {
  readonly input: Values;
  readonly hidden: Values;
  readonly output: Values;
}

export function inputRows({ letters, phones }: Graphones): number {
  const distances = 2 * (LONGEST_DISTANCE + 1);
  return (2 * LETTER_REACH + 1) * letters.length + GRAPHONE_REACH * phones.length + STRESS_STATES + distances;
}

/** Writes the input rows that are active when the letter at `at` is read. */
type Encoder = (letters: readonly number[], graphones: readonly number[], at: number, rows: Int32Array) => void;

export function createEncoder(inventory: Graphones): Encoder {
  const stresses = inventory.phones.map(stressPattern);
  return (letters, graphones, at, rows) => {
    let count = 0;
    let base = 0;
    const add = (value: number, values: number): void => {
      rows[count++] = base + value;
      base += values;
    };
    for (let index = at - LETTER_REACH; index <= at + LETTER_REACH; index++) {
      add(index >= 0 && index < letters.length ? letters[index] : 0, inventory.letters.length);
    }
    for (let index = at + 1; index <= at + GRAPHONE_REACH; index++) {
      add(index < letters.length ? graphones[index] : 0, inventory.phones.length);
    }
    let later = '';
    for (let index = at + 1; index < letters.length; index++) later += stresses[graphones[index]];
    const nearest = Math.min(Number(later[0] ?? 0), 3);
    add(Math.min(later.length, MOST_SYLLABLES) * 8 + (later.includes('1') ? 4 : 0) + nearest, STRESS_STATES);
    add(Math.min(at, LONGEST_DISTANCE), LONGEST_DISTANCE + 1);
    add(Math.min(letters.length - 1 - at, LONGEST_DISTANCE), LONGEST_DISTANCE + 1);
  };
}

export interface Activations {
  readonly first: Float64Array;
  /** The indices and values of the first layer's units that are above zero. */
  readonly firstFiring: Int32Array;
  readonly firstValues: Float64Array;
  firstFiringCount: number;
  readonly second: Float64Array;
  /** The indices of the second layer's units that are above zero. */
  readonly firing: Int32Array;
  firingCount: number;
  /** By graphone. */
  readonly probabilities: Float32Array;
}

export function createActivations(graphones: number): Activations {
  return {
    first: new Float64Array(FIRST_SIZE),
    firstFiring: new Int32Array(FIRST_SIZE),
    firstValues: new Float64Array(FIRST_SIZE),
    firstFiringCount: 0,
    second: new Float64Array(SECOND_SIZE),
    firing: new Int32Array(SECOND_SIZE),
    firingCount: 0,
    probabilities: new Float32Array(graphones),
  };
}

const ONES: Float64Array = new Float64Array(INPUT_COUNT).fill(1);

/** Sets `sum` to the weighted sum of `count` rows of a matrix. Four at a time saves most of the loads and stores. */
function addRows(
  matrix: Float64Array | Int8Array,
  rows: Int32Array,
  factors: Float64Array,
  count: number,
  sum: Float64Array,
): void {
  const size = sum.length;
  sum.fill(0);
  let index = 0;
  for (; index + 3 < count; index += 4) {
    const a = (rows[index] * size) | 0;
    const b = (rows[index + 1] * size) | 0;
    const c = (rows[index + 2] * size) | 0;
    const d = (rows[index + 3] * size) | 0;
    const fa = factors[index];
    const fb = factors[index + 1];
    const fc = factors[index + 2];
    const fd = factors[index + 3];
    for (let unit = 0; unit < size; unit++) {
      sum[unit] +=
        fa * matrix[(a + unit) | 0] +
        fb * matrix[(b + unit) | 0] +
        (fc * matrix[(c + unit) | 0] + fd * matrix[(d + unit) | 0]);
    }
  }
  for (; index < count; index++) {
    const row = (rows[index] * size) | 0;
    const factor = factors[index];
    for (let unit = 0; unit < size; unit++) sum[unit] += factor * matrix[(row + unit) | 0];
  }
}

/** Two rectified layers, then a softmax over the graphones `from` up to `to`. `scale` is the layers' scales' product. */
export function runNetwork(
  { input, hidden, output }: Parameters<Float64Array | Int8Array>,
  scale: number,
  rows: Int32Array,
  from: number,
  to: number,
  activations: Activations,
): void {
  const { first, firstFiring, firstValues, second, firing, probabilities } = activations;
  addRows(input, rows, ONES, INPUT_COUNT, first);
  let active = 0;
  for (let unit = 0; unit < first.length; unit++) {
    firstFiring[active] = unit;
    firstValues[active] = first[unit];
    active += +(first[unit] > 0);
  }
  activations.firstFiringCount = active;
  addRows(hidden, firstFiring, firstValues, active, second);
  let count = 0;
  for (let unit = 0; unit < SECOND_SIZE; unit++) if (second[unit] > 0) firing[count++] = unit;
  activations.firingCount = count;
  let greatest = -Infinity;
  for (let graphone = from; graphone < to; graphone++) {
    const row = graphone * SECOND_SIZE;
    let sum = 0;
    for (let index = 0; index < count; index++) sum += second[firing[index]] * output[row + firing[index]];
    probabilities[graphone] = sum * scale;
    greatest = Math.max(greatest, probabilities[graphone]);
  }
  let total = 0;
  for (let graphone = from; graphone < to; graphone++) {
    probabilities[graphone] = Math.exp(probabilities[graphone] - greatest);
    total += probabilities[graphone];
  }
  for (let graphone = from; graphone < to; graphone++) probabilities[graphone] /= total;
}
