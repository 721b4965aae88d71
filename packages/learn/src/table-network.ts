// A neural network over the same tables as the trees and additive models.
import { layersOf, type Network } from './network/model.js';
import { createPredictor } from './network/predict.js';
import { type NetworkOptions, trainNetwork } from './network/train.js';
import { packTable, type Row, type Table } from './table.js';

export interface TableNetwork {
  /** For each attribute, the number of categories, each with an input of its own, or 0 if its values have an order. */
  readonly categories: readonly number[];
  readonly network: Network;
}

export interface TableNetworkOptions extends Omit<NetworkOptions, 'start'> {
  /** For each attribute, the least number of categories. It leaves room for values that only later data will have. */
  readonly categories?: readonly number[];
  /** Goes on from this network instead of from random weights. */
  readonly start?: TableNetwork;
}

/** An ordered value becomes its logarithm and flags for 0 and 1, since the smallest counts matter most. */
const ORDERED_INPUTS = 3;
const SCALED = Float32Array.from({ length: 256 }, (_, value) => Math.log1p(value) / 2);

function inputCount(categories: readonly number[]): number {
  return categories.reduce((sum, count) => sum + (count === 0 ? ORDERED_INPUTS : count - 1), 0);
}

/** Writes only what is not 0. Category 0, and any category past the last, is the absence of all the others. */
function encode(categories: readonly number[], row: Row, input: Float32Array): void {
  for (let attribute = 0, at = 0; attribute < categories.length; attribute++) {
    const value = row[attribute];
    if (categories[attribute] === 0) {
      if (value < 2) input[at + value] = 1;
      if (value > 0) input[at + 2] = SCALED[value];
      at += ORDERED_INPUTS;
    } else {
      if (value > 0 && value < categories[attribute]) input[at + value - 1] = 1;
      at += categories[attribute] - 1;
    }
  }
}

/** Scale the targets to about ±1. A target of NaN is unknown. */
export function trainTableNetwork(
  table: Table,
  targets: readonly ArrayLike<number>[],
  options: TableNetworkOptions = {},
): TableNetwork {
  const { levels, count } = packTable(table);
  if (targets.length !== count)
    throw new RangeError(`There are ${targets.length} targets. Give one for each of ${count} rows.`);
  const categories =
    options.start?.categories ??
    table.ordered.map((ordered, at) => (ordered ? 0 : Math.max(levels[at], options.categories?.[at] ?? 0)));
  const read = (index: number, input: Float32Array, target: Float32Array): void => {
    encode(categories, table.rows[index], input);
    target.set(targets[index]);
  };
  const examples = { count, inputs: inputCount(categories), outputs: targets[0].length, read };
  const network = trainNetwork(examples, { ...options, start: options.start?.network });
  if (!options.start) {
    // Inputs that never came on still have their random weights, which would turn an unseen value into noise.
    const seen = new Float32Array(examples.inputs);
    for (const row of table.rows) encode(categories, row, seen);
    const [{ offset, width }] = layersOf(network.sizes).layers;
    seen.forEach((value, input) => {
      if (value === 0) network.weights.fill(0, offset + input * width, offset + (input + 1) * width);
    });
  }
  return { categories, network };
}

/** Gives the outputs for a row, in an array that the next call reuses. */
export function createTablePredictor({ categories, network }: TableNetwork): (row: Row) => Float32Array {
  const predict = createPredictor(network);
  const input = new Float32Array(inputCount(categories));
  return (row) => {
    encode(categories, row, input.fill(0));
    return predict(input);
  };
}
