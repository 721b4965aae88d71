import type { Kernels } from './kernels.js';
import { createPlainKernels } from './plain.js';
import { createSimdKernels } from './simd.js';

const chosen: Map<number, Kernels> = new Map();

/** The fastest kernels that run here. All voices of one rate share them, which is safe as a sentence is fused in one go. */
export function kernelsFor(sampleRate: number): Kernels {
  let kernels = chosen.get(sampleRate);
  if (!kernels) {
    kernels = createSimdKernels(sampleRate) ?? createPlainKernels(sampleRate);
    chosen.set(sampleRate, kernels);
  }
  return kernels;
}
