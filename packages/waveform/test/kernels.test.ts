import { expect, test } from 'vitest';
import { PLAIN_KERNELS } from '../dist/kernels/plain.js';
import { createSimdKernels } from '../dist/kernels/simd.js';

const simd = createSimdKernels();
const wave = (length) => Float32Array.from({ length }, (_, n) => 1.2 * Math.sin(n * n));

test.each([9001, 4096, 7, 1, 0])('the SIMD kernels equal the plain ones on %i samples', (length) => {
  const samples = wave(length);
  const [fast, plain] = [simd, PLAIN_KERNELS].map((kernels) => {
    const sums = wave(length + 9);
    kernels.add(sums, 3, samples);
    return [sums, kernels.peak(samples), kernels.toPcm16(samples)];
  });
  expect(fast).toEqual(plain);
});

test('and on halves of a step, infinities and NaN', () => {
  const steps = [0.5, -0.5, 1.5, -1.5, 0.49999997, 32767.5, -32768.5, 1e30, Infinity, -Infinity, NaN];
  const samples = Float32Array.from(steps, (step) => step / 0x8000);
  expect(simd.toPcm16(samples)).toEqual(PLAIN_KERNELS.toPcm16(samples));
  expect([simd.peak(samples), simd.peak(samples.subarray(0, -1))]).toEqual([NaN, Infinity]);
});
