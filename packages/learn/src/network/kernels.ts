import { instantiate } from './compiled.js';

/** The exports of assembly/network.ts. */
export interface Kernels {
  readonly memory: WebAssembly.Memory;
  multiply(
    rows: number,
    columns: number,
    depth: number,
    a: number,
    aRow: number,
    aStep: number,
    b: number,
    c: number,
    cRow: number,
  ): void;
  forward(depth: number, columns: number, input: number, weights: number, output: number, rectify: boolean): void;
  rectify(rows: number, columns: number, values: number, stride: number, dropout: number, seed: number): void;
  gate(rows: number, columns: number, errors: number, values: number, stride: number, dropout: number): void;
  transpose(rows: number, columns: number, from: number, to: number): void;
  step(
    count: number,
    weights: number,
    gradients: number,
    means: number,
    squares: number,
    rate: number,
    keep: number,
  ): void;
}

/** Kernels with a memory of their own, cut into arrays of the given lengths; nothing where SIMD is missing. */
export function openKernels(lengths: readonly number[]): { kernels: Kernels; arrays: Float32Array[] } | undefined {
  let end = 0;
  const offsets = lengths.map((length) => {
    const offset = end;
    end += Math.ceil(length / 16) * 64;
    return offset;
  });
  const kernels = instantiate(end) as Kernels | undefined;
  if (!kernels) return undefined;
  return {
    kernels,
    arrays: lengths.map((length, index) => new Float32Array(kernels.memory.buffer, offsets[index], length)),
  };
}
