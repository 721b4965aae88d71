/** A multilayer perceptron with rectified hidden layers and a linear output. */
export interface Network {
  /** The number of inputs, of units in each hidden layer, and of outputs. */
  readonly sizes: readonly number[];
  /** The layers of `layersOf`, one after another. */
  readonly weights: Float32Array;
}

/** A `depth` by `width` matrix. Sizes are padded for SIMD, and row `bias` meets a constant input of 1. */
export interface Layer {
  readonly offset: number;
  readonly depth: number;
  readonly width: number;
  readonly bias: number;
}

function padded(size: number): number {
  return Math.ceil(size / 8) * 8;
}

export function layersOf(sizes: readonly number[]): { layers: Layer[]; count: number } {
  if (sizes.length < 2 || !sizes.every((size) => Number.isInteger(size) && size > 0)) {
    throw new RangeError(`The layer sizes are ${sizes.join(', ')}. Give two or more whole numbers above 0.`);
  }
  let count = 0;
  const layers = sizes.slice(1).map((size, index) => {
    const bias = padded(sizes[index]);
    const layer = { offset: count, depth: bias + 4, width: padded(size), bias };
    count += layer.depth * layer.width;
    return layer;
  });
  return { layers, count };
}
