// Copies arrays in and out of assembly/kernels.ts, a block at a time.
import { instantiate } from './compiled.js';
import type { Kernels } from './plain.js';

interface Compiled {
  readonly memory: WebAssembly.Memory;
  add(sums: number, samples: number, count: number): void;
  peak(samples: number, count: number): number;
  toPcm16(samples: number, count: number, out: number): void;
}

/** In samples: few enough to stay in the cache. */
const BLOCK = 4096;
// In bytes.
const INPUT = 0;
const OUTPUT: number = 4 * BLOCK;

/** Nothing where WebAssembly with SIMD is not to be had. */
export function createSimdKernels(): Kernels | undefined {
  const compiled = instantiate(OUTPUT + 4 * BLOCK) as Compiled | undefined;
  if (!compiled) return undefined;
  const {
    add,
    peak,
    toPcm16,
    memory: { buffer },
  } = compiled;
  const input = new Float32Array(buffer, INPUT, BLOCK);
  const output = new Float32Array(buffer, OUTPUT, BLOCK);
  const pcm = new Uint8Array(buffer, OUTPUT, 2 * BLOCK);
  /** Says how many samples there were. */
  const load = (samples: Float32Array, from: number): number => {
    input.set(samples.length <= BLOCK ? samples : samples.subarray(from, from + BLOCK));
    return Math.min(BLOCK, samples.length - from);
  };
  return {
    add(sums, offset, samples) {
      for (let from = 0; from < samples.length; from += BLOCK) {
        const count = load(samples, from);
        output.set(sums.subarray(offset + from, offset + from + count));
        add(OUTPUT, INPUT, count);
        sums.set(output.subarray(0, count), offset + from);
      }
    },
    peak(samples) {
      let highest = 0;
      for (let from = 0; from < samples.length; from += BLOCK) {
        const count = load(samples, from);
        input.fill(0, count, count + 3);
        highest = Math.max(highest, peak(INPUT, count));
      }
      return highest;
    },
    toPcm16(samples) {
      const bytes = new Uint8Array(2 * samples.length);
      for (let from = 0; from < samples.length; from += BLOCK) {
        const count = load(samples, from);
        toPcm16(INPUT, count, OUTPUT);
        bytes.set(pcm.subarray(0, 2 * count), 2 * from);
      }
      return bytes;
    },
  };
}
