// Copies arrays in and out of assembly/kernels.ts.
import { checksum } from '../checksum.js';
import { BLOCK_SAMPLES, HEADER_BYTES, MOST_BLOCK_BYTES, ORDER, reflectionOf, stepOf } from '../coding/block.js';
import { ENVELOPE_SIZE, unpackEnvelope, unpackEnvelopes } from '../envelope.js';
import { PAGE_BYTES } from '../file/format.js';
import { instantiate } from './compiled.js';
import type { Kernels } from './kernels.js';

interface Compiled {
  readonly memory: WebAssembly.Memory;
  hashWords(words: number, count: number, hash: number): number;
  decodeBlock(bytes: number, step: number, reflections: number, a: number, history: number, samples: number): void;
  unpack(codes: number, count: number, scales: number, offsets: number, values: number): void;
}

// In bytes.
const INPUT = 0;
const OUTPUT: number = INPUT + PAGE_BYTES;
const REFLECTIONS: number = OUTPUT + 4 * BLOCK_SAMPLES;
const PREDICTOR: number = REFLECTIONS + 8 * 256;
const HISTORY: number = PREDICTOR + 8 * ORDER;
const SCALES: number = HISTORY + 8 * (ORDER + BLOCK_SAMPLES);
const OFFSETS: number = SCALES + 4 * ENVELOPE_SIZE;
const END: number = OFFSETS + 4 * ENVELOPE_SIZE;

const ENVELOPE_WORDS: number = ENVELOPE_SIZE / 4;
const ENVELOPES_AT_ONCE: number = Math.floor(PAGE_BYTES / ENVELOPE_SIZE);

/** Copies four words of every envelope at a time, so that the processor waits for all of them together. */
function gather(words: Int32Array, starts: readonly number[], first: number, count: number, into: Int32Array): void {
  for (let word = 0; word < ENVELOPE_WORDS; word += 4) {
    for (let at = 0; at < count; at++) {
      const from = (starts[first + at] >>> 2) + word;
      const to = at * ENVELOPE_WORDS + word;
      into[to] = words[from];
      into[to + 1] = words[from + 1];
      into[to + 2] = words[from + 2];
      into[to + 3] = words[from + 3];
    }
  }
}

/** Nothing where WebAssembly with SIMD is not to be had. */
export function createSimdKernels(): Kernels | undefined {
  const compiled = instantiate(END) as Compiled | undefined;
  if (!compiled) return undefined;
  const {
    hashWords,
    decodeBlock,
    unpack,
    memory: { buffer },
  } = compiled;
  const input = new Uint8Array(buffer, INPUT, PAGE_BYTES);
  const codes = new Int8Array(buffer, INPUT, ENVELOPE_SIZE);
  const inputWords = new Int32Array(buffer, INPUT, PAGE_BYTES / 4);
  const block = new Float32Array(buffer, OUTPUT, BLOCK_SAMPLES);
  const unpacked = new Float32Array(buffer, OUTPUT, ENVELOPE_SIZE);
  const reflections = new Float64Array(buffer, REFLECTIONS, 256);
  for (let code = 0; code < reflections.length; code++) reflections[code] = reflectionOf(code);
  // Unpacking is linear, so what it makes of all zeros and of all ones gives each number's offset and scale.
  const [scales, offsets] = [SCALES, OFFSETS].map((start) => new Float32Array(buffer, start, ENVELOPE_SIZE));
  unpackEnvelope(codes.fill(0), 0, offsets, 0);
  unpackEnvelope(codes.fill(1), 0, scales, 0);
  for (let i = 0; i < ENVELOPE_SIZE; i++) scales[i] -= offsets[i];
  return {
    checksum(bytes) {
      if (bytes.length > PAGE_BYTES || bytes.length % 4 !== 0) return checksum(bytes);
      input.set(bytes);
      return hashWords(INPUT, bytes.length >> 2, bytes.length) >>> 0;
    },
    decodeBlock(bytes, samples) {
      if (bytes.length <= HEADER_BYTES || bytes.length > MOST_BLOCK_BYTES) {
        samples.fill(0);
        return;
      }
      input.set(bytes);
      decodeBlock(INPUT, stepOf(bytes[0]), REFLECTIONS, PREDICTOR, HISTORY, OUTPUT);
      samples.set(block);
    },
    unpackEnvelope(packed, from, envelope, to) {
      codes.set(packed.subarray(from, from + ENVELOPE_SIZE));
      unpack(INPUT, ENVELOPE_SIZE, SCALES, OFFSETS, OUTPUT);
      envelope.set(unpacked, to);
    },
    unpackEnvelopes(packed, starts, envelopes) {
      if (packed.byteOffset % 4 !== 0) return unpackEnvelopes(packed, starts, envelopes);
      const words = new Int32Array(packed.buffer, packed.byteOffset, packed.length >>> 2);
      for (let first = 0; first < starts.length; first += ENVELOPES_AT_ONCE) {
        const count = Math.min(ENVELOPES_AT_ONCE, starts.length - first);
        gather(words, starts, first, count, inputWords);
        for (let at = 0; at < count; at++) {
          unpack(INPUT + at * ENVELOPE_SIZE, ENVELOPE_SIZE, SCALES, OFFSETS, OUTPUT);
          envelopes[first + at].set(unpacked);
        }
      }
    },
  };
}
