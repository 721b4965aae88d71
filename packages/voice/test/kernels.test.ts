import { describe, expect, test } from 'vitest';
import { seeded, toyCorpus } from '../../../test-data/toy-corpus.js';
import { checksum } from '../dist/checksum.js';
import { decodeBlock } from '../dist/coding/decode-block.js';
import { createBlockEncoder } from '../dist/coding/encode-block.js';
import { ENVELOPE_SIZE, unpackEnvelope } from '../dist/envelope.js';
import { createSimdKernels } from '../dist/kernels/simd.js';

const simd = createSimdKernels();
const random = seeded(3);
const noise = (length) => Uint8Array.from({ length }, () => 256 * random());

describe('the WebAssembly kernels give the same numbers as the plain code', () => {
  test.each([0, 5, 64, 8192, 9000])('the checksum of %i bytes', (length) => {
    const bytes = noise(length + 1).subarray(1);
    expect(simd.checksum(bytes)).toBe(checksum(bytes));
  });

  test.each([3, 6, 12])('speech, clicks and silence in %i bits', (bits) => {
    const { samples } = toyCorpus(1)[0].audio;
    samples.fill(0, 1024, 2048).fill(0.9, 1800, 1801);
    const encode = createBlockEncoder(bits);
    for (let from = 0; from < 8192; from += 512) {
      const bytes = encode(samples.subarray(from, from + 512));
      const [fast, plain] = [new Float32Array(512).fill(1), new Float32Array(512)];
      simd.decodeBlock(bytes, fast);
      decodeBlock(bytes, plain);
      expect(fast).toEqual(plain);
    }
  });

  test.each([0, 1])('envelopes, singly and many at once, %i bytes into a buffer', (shift) => {
    const packed = new Int8Array(noise(200 * ENVELOPE_SIZE + shift).buffer, shift);
    const starts = Array.from({ length: 200 }, () => ENVELOPE_SIZE * Math.floor(200 * random()));
    const together = starts.map(() => new Float32Array(ENVELOPE_SIZE));
    simd.unpackEnvelopes(packed, starts, together);
    starts.forEach((start, at) => {
      const [fast, plain] = [0, 1].map(() => new Float32Array(ENVELOPE_SIZE + 2));
      simd.unpackEnvelope(packed, start, fast, 2);
      unpackEnvelope(packed, start, plain, 2);
      expect([fast, together[at]]).toEqual([plain, plain.subarray(2)]);
    });
  });
});
