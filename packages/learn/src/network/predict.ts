import { openKernels } from './kernels.js';
import { type Layer, layersOf, type Network } from './model.js';

/** The same sums as the SIMD kernel, rounded the same way. */
function plainForward(
  { offset, depth, width }: Layer,
  weights: Float32Array,
  input: Float32Array,
  output: Float32Array,
  rectify: boolean,
): void {
  output.fill(0, 0, width);
  for (let k = 0; k < depth; k++) {
    if (input[k] === 0) continue;
    for (let j = 0; j < width; j++) output[j] += Math.fround(input[k] * weights[offset + k * width + j]);
  }
  if (rectify) for (let j = 0; j < width; j++) output[j] = Math.max(0, output[j]);
}

/** Gives a network's outputs for an input, in an array that the next call reuses. `simd: false` is for checking. */
export function createPredictor(
  network: Network,
  { simd = true }: { readonly simd?: boolean } = {},
): (input: ArrayLike<number>) => Float32Array {
  const { sizes } = network;
  const { layers, count } = layersOf(sizes);
  if (network.weights.length !== count)
    throw new RangeError(`The network has ${network.weights.length} weights and needs ${count}. Train it again.`);
  const lengths = [...layers.map(({ depth }) => depth), layers[layers.length - 1].width];
  const fast = simd ? openKernels([...lengths, count]) : undefined;
  const values = fast?.arrays ?? [...lengths.map((length) => new Float32Array(length)), network.weights];
  const weights = values[lengths.length];
  if (fast) weights.set(network.weights);
  layers.forEach(({ bias }, index) => {
    values[index][bias] = 1;
  });
  const outputs = values[layers.length].subarray(0, sizes[layers.length]);
  return (input) => {
    if (input.length !== sizes[0]) throw new RangeError(`The network takes ${sizes[0]} inputs, not ${input.length}.`);
    values[0].set(input);
    layers.forEach((layer, index) => {
      const rectify = index < layers.length - 1;
      if (!fast) plainForward(layer, weights, values[index], values[index + 1], rectify);
      else
        fast.kernels.forward(
          layer.depth,
          layer.width,
          values[index].byteOffset,
          weights.byteOffset + 4 * layer.offset,
          values[index + 1].byteOffset,
          rectify,
        );
    });
    return outputs;
  };
}
