import { ENVELOPE_SIZE } from '@halfphone/voice';
import { expect, test } from 'vitest';
import { seeded, signalToNoise } from '../../../test-data/toy-corpus.js';
import { createPlainKernels } from '../dist/kernels/plain.js';
import { createSimdKernels } from '../dist/kernels/simd.js';

const random = seeded(5);
const noise = (length, size) => Float32Array.from({ length }, () => size * (random() - 0.5));

test.each([4000, 16_000, 44_100, 192_000])('the SIMD kernels agree with the plain ones at %i Hz', (sampleRate) => {
  const both = [createSimdKernels(sampleRate), createPlainKernels(sampleRate)];
  const longest = Math.floor(0.014 * sampleRate);
  const sides = [
    [0, 1],
    [3, 9],
    [20, longest >> 1],
    [longest - 1, longest],
  ];
  for (const [lead, right] of sides) {
    // The corrections are large enough to reach the limits of boost and cut.
    const [cycle, corrections, place] = [noise(lead + right, 1), noise(ENVELOPE_SIZE, 12), 3 * random()];
    const [fast, plain] = both.map((kernels) => {
      const tapered = cycle.slice();
      kernels.taper(tapered, lead);
      kernels.setCorrections(corrections);
      return { tapered, filtered: kernels.filter(tapered, place, Math.round(0.002 * sampleRate)).slice() };
    });
    expect(fast.filtered.length).toBe(plain.filtered.length);
    expect(signalToNoise(plain.tapered, fast.tapered)).toBeGreaterThan(120);
    expect(signalToNoise(plain.filtered, fast.filtered)).toBeGreaterThan(100);
  }
});

test('and so do mixing and warping, up, down and past the ends of the axis', () => {
  const [envelope, other] = [noise(ENVELOPE_SIZE, 20), [...noise(ENVELOPE_SIZE, 20)]];
  const shifts = [noise(48, 4).fill(0, 10, 20), noise(48, 4).fill(0, 10, 20)];
  const [fast, plain] = [createSimdKernels(16_000), createPlainKernels(16_000)].map((kernels) => {
    const changed = envelope.slice();
    kernels.mix(changed, 0.3, other, -2);
    const mixed = changed.slice();
    kernels.warp(changed.subarray(24, 48), shifts, [0.8, 0.4]);
    expect(signalToNoise(mixed, changed)).toBeLessThan(20);
    return changed;
  });
  expect(signalToNoise(plain, fast)).toBeGreaterThan(100);
});
