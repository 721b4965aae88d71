import { phoneContexts } from '@halfphone/utterance';
import { ENVELOPE_SIZE } from '@halfphone/voice';
import { expect, test } from 'vitest';
import { seeded, toyUtterance, toyWords } from '../../../test-data/toy-corpus.js';
import { envelopeDistance } from '../dist/costs/measures.js';
import { createPlainShortlist } from '../dist/kernels/plain.js';
import { createSimdShortlist } from '../dist/kernels/simd.js';
import { likenessTo } from '../dist/preselection.js';
import { targetsOf } from '../dist/targets.js';
import { inventory } from './toy-voice.js';

test('the SIMD shortlist has the same units in the same order as the plain one', () => {
  const { phoneSet, size } = inventory;
  const [sentence] = toyUtterance(toyWords(91), 91).sentences;
  const [simd, plain] = [createSimdShortlist(inventory), createPlainShortlist(inventory)];
  const units = Array.from({ length: Math.min(size, 900) }, (_, at) => size - 1 - at);
  for (const target of targetsOf(sentence, phoneContexts(sentence, phoneSet), phoneSet)) {
    const { previous, next } = target.features;
    const sides = [previous, next].map((phone) => likenessTo(phone, phoneSet).distances);
    for (const most of [1, 50, units.length - 1])
      expect(simd(target, units, most, ...sides)).toEqual(plain(target, units, most, ...sides));
  }
});

test.each([2, 16, 24])('the SIMD distance over %i coefficients agrees with the plain one', (order) => {
  const random = seeded(order);
  // Arrays longer than an envelope take the plain way.
  const [a, b] = [0, 1].map(() => Float32Array.from({ length: ENVELOPE_SIZE + 1 }, () => 20 * random()));
  const fast = envelopeDistance(a.subarray(0, -1), b.subarray(0, -1), 0.6, order);
  expect(fast).toBeCloseTo(envelopeDistance(a, b, 0.6, order), 12);
});
