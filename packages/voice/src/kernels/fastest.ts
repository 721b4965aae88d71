import { lazy } from '@halfphone/io';
import { checksum } from '../checksum.js';
import { decodeBlock } from '../coding/decode-block.js';
import { unpackEnvelope, unpackEnvelopes } from '../envelope.js';
import type { Kernels } from './kernels.js';
import { createSimdKernels } from './simd.js';

/** The fastest kernels that run here. Unlike JavaScript, WebAssembly is fast from its first call. */
export const kernels: () => Kernels = lazy(
  () => createSimdKernels() ?? { checksum, decodeBlock, unpackEnvelope, unpackEnvelopes },
);
