import { lazy } from '@halfphone/io';
import { type Kernels, PLAIN_KERNELS } from './plain.js';
import { createSimdKernels } from './simd.js';

/** The fastest kernels that run here. Unlike JavaScript, WebAssembly is fast from its first call. */
export const kernels: () => Kernels = lazy(() => createSimdKernels() ?? PLAIN_KERNELS);
