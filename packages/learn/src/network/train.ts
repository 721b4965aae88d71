// Least squares by minibatch Adam with dropout. The learning rate warms up and then falls to zero, so the last
// weights are the ones to keep and no data is held back for stopping.
import { createRandom, type Random, shuffled } from '../random.js';
import { type Kernels, openKernels } from './kernels.js';
import { type Layer, layersOf, type Network } from './model.js';

/** Scale inputs and targets to about ±1. A target of NaN is unknown, and teaches nothing. */
export interface Examples {
  readonly count: number;
  readonly inputs: number;
  readonly outputs: number;
  /** Fills in example `index`. `input` comes zeroed. */
  read(index: number, input: Float32Array, target: Float32Array): void;
}

export interface NetworkOptions {
  readonly hidden?: readonly number[];
  readonly epochs?: number;
  /** The share of hidden units dropped at each step. */
  readonly dropout?: number;
  readonly rate?: number;
  readonly weightDecay?: number;
  /** Errors beyond this count linearly (Huber's loss), so that bad labels pull less. */
  readonly errorLimit?: number;
  /** Goes on from this network instead of from random weights. */
  readonly start?: Network;
  readonly seed?: number;
}

const BATCH = 64;
const WARM_UP_SHARE = 0.05;

interface Workspace {
  readonly kernels: Kernels;
  readonly layers: readonly Layer[];
  readonly weights: Float32Array;
  readonly gradients: Float32Array;
  readonly means: Float32Array;
  readonly squares: Float32Array;
  readonly transposed: Float32Array;
  readonly noise: Float32Array;
  /** A batch of each layer's inputs. */
  readonly values: readonly Float32Array[];
  /** A batch of the errors at each layer's outputs. The last holds the outputs themselves at first. */
  readonly errors: readonly Float32Array[];
}

function openWorkspace(sizes: readonly number[]): Workspace {
  const { layers, count } = layersOf(sizes);
  const opened = openKernels([
    count,
    count,
    count,
    count,
    count,
    4,
    ...layers.map(({ depth }) => BATCH * depth),
    ...layers.map(({ width }) => BATCH * width),
  ]);
  if (!opened)
    throw new RangeError('Training a network needs WebAssembly with SIMD. Use Node 20 or a current browser.');
  const [weights, gradients, means, squares, transposed, noise, ...batches] = opened.arrays;
  layers.forEach(({ depth, bias }, index) => {
    for (let row = 0; row < BATCH; row++) batches[index][row * depth + bias] = 1;
  });
  return {
    kernels: opened.kernels,
    layers,
    weights,
    gradients,
    means,
    squares,
    transposed,
    noise,
    values: batches.slice(0, layers.length),
    errors: batches.slice(layers.length),
  };
}

function randomise({ layers, weights }: Workspace, sizes: readonly number[], random: Random): void {
  layers.forEach(({ offset, width }, index) => {
    const reach = Math.sqrt(3 / sizes[index]);
    for (let row = 0; row < sizes[index]; row++) {
      for (let column = 0; column < sizes[index + 1]; column++)
        weights[offset + row * width + column] = reach * (2 * random() - 1);
    }
  });
}

function forward({ kernels, layers, weights, values, errors, noise }: Workspace, dropout: number): void {
  layers.forEach(({ offset, depth, width }, index) => {
    const next: Layer | undefined = layers[index + 1];
    const output = (next ? values[index + 1] : errors[index]).byteOffset;
    kernels.multiply(
      BATCH,
      width,
      depth,
      values[index].byteOffset,
      4 * depth,
      4,
      weights.byteOffset + 4 * offset,
      output,
      4 * (next?.depth ?? width),
    );
    if (next) kernels.rectify(BATCH, width, output, 4 * next.depth, dropout, noise.byteOffset);
  });
}

function backward(
  { kernels, layers, weights, gradients, transposed, values, errors }: Workspace,
  dropout: number,
): void {
  for (let index = layers.length - 1; index >= 0; index--) {
    const { offset, depth, width, bias } = layers[index];
    const [input, error] = [values[index].byteOffset, errors[index].byteOffset];
    kernels.multiply(depth, width, BATCH, input, 4, 4 * depth, error, gradients.byteOffset + 4 * offset, 4 * width);
    if (index === 0) return;
    kernels.transpose(bias, width, weights.byteOffset + 4 * offset, transposed.byteOffset);
    kernels.multiply(
      BATCH,
      bias,
      width,
      error,
      4 * width,
      4,
      transposed.byteOffset,
      errors[index - 1].byteOffset,
      4 * bias,
    );
    kernels.gate(BATCH, bias, errors[index - 1].byteOffset, input, 4 * depth, dropout);
  }
}

export function trainNetwork(examples: Examples, options: NetworkOptions = {}): Network {
  const {
    hidden = [128, 128],
    epochs = 20,
    dropout = 0.1,
    rate = 0.002,
    weightDecay = 0.05,
    errorLimit = Infinity,
    start,
    seed = 1,
  } = options;
  const { count, inputs, outputs } = examples;
  const sizes = start?.sizes ?? [inputs, ...hidden, outputs];
  if (count < 1) throw new RangeError('There are no examples. Give at least one.');
  if (sizes[0] !== inputs || sizes.at(-1) !== outputs) {
    throw new RangeError(
      `The starting network has the sizes ${sizes.join(', ')}. Give one with ${inputs} inputs and ${outputs} outputs.`,
    );
  }
  const space = openWorkspace(sizes);
  const { kernels, layers, weights, values } = space;
  const random = createRandom(seed);
  if (start) weights.set(start.weights);
  else randomise(space, sizes, random);
  new Uint32Array(weights.buffer, space.noise.byteOffset, 4).set([0, 1, 2, 3].map(() => 1 + random() * (2 ** 32 - 1)));
  const rows = Array.from({ length: BATCH }, (_, row) => ({
    input: values[0].subarray(row * layers[0].depth, row * layers[0].depth + inputs),
    target: new Float32Array(outputs),
    error: space.errors[layers.length - 1].subarray(row * layers[layers.length - 1].width),
  }));
  const steps = Math.ceil((epochs * count) / BATCH);
  let queue: number[] = [];
  for (let step = 1; step <= steps; step++) {
    for (const { input, target } of rows) {
      if (queue.length === 0) queue = shuffled([...Array(count).keys()], random);
      examples.read(queue.pop() ?? 0, input.fill(0), target);
    }
    forward(space, dropout);
    for (const { error, target } of rows) {
      for (let j = 0; j < outputs; j++) {
        const difference = error[j] - target[j];
        error[j] = Number.isNaN(difference) ? 0 : Math.max(-errorLimit, Math.min(errorLimit, difference));
      }
    }
    backward(space, dropout);
    const scheduled = rate * Math.min(step / (WARM_UP_SHARE * steps), (steps - step + 1) / steps);
    const unbiased = (scheduled * Math.sqrt(1 - 0.999 ** step)) / (1 - 0.9 ** step);
    kernels.step(
      weights.length,
      weights.byteOffset,
      space.gradients.byteOffset,
      space.means.byteOffset,
      space.squares.byteOffset,
      unbiased,
      1 - scheduled * weightDecay,
    );
  }
  return { sizes, weights: weights.slice() };
}
