import type { Kernels } from './kernels.js';
import { PLAIN_KERNELS } from './plain.js';
import { createSimdKernels } from './simd.js';

let chosen: Kernels | undefined;

/** The fastest kernels that run here. WebAssembly is compiled on first use. */
export function kernels(): Kernels {
  chosen ??= createSimdKernels() ?? PLAIN_KERNELS;
  return chosen;
}
