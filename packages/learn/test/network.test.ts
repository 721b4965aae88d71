import { createPredictor, createRandom, trainNetwork } from '@halfphone/learn';
import { expect, test } from 'vitest';

const random = createRandom(7);
const points = Array.from({ length: 2000 }, () => [2 * random() - 1, 2 * random() - 1, 2 * random() - 1]);
const planted = ([x, y, z]) => [x * y, Math.abs(z) - 0.5 * x];
const examplesOf = (answer) => ({
  count: points.length,
  inputs: 3,
  outputs: 2,
  read(index, input, target) {
    input.set(points[index]);
    target.set(answer(points[index], index));
  },
});
const options = { hidden: [30, 20], epochs: 60, dropout: 0, rate: 0.01, weightDecay: 0 };
const probes = [
  [0.5, -0.6, 0.3],
  [-0.7, -0.4, -0.8],
  [0.1, 0.8, 0.6],
];
const worstError = (network, answer = planted) => {
  const predict = createPredictor(network);
  return Math.max(
    ...probes.flatMap((probe) => [...predict(probe)].map((value, j) => Math.abs(value - answer(probe)[j]))),
  );
};

test('recovers a planted nonlinear function, with and without dropout', () => {
  expect(worstError(trainNetwork(examplesOf(planted), options))).toBeLessThan(0.03);
  expect(worstError(trainNetwork(examplesOf(planted), { ...options, hidden: [64], dropout: 0.1 }))).toBeLessThan(0.08);
});

test('unknown targets teach nothing, and limited errors withstand wild ones', () => {
  const spoiled = (value) => examplesOf((point, index) => (index % 10 === 0 ? [value, value] : planted(point)));
  expect(worstError(trainNetwork(spoiled(Number.NaN), options))).toBeLessThan(0.03);
  expect(worstError(trainNetwork(spoiled(50), { ...options, errorLimit: 0.1 }))).toBeLessThan(0.08);
  expect(worstError(trainNetwork(spoiled(50), options))).toBeGreaterThan(1);
});

test('goes on from a given network', () => {
  const start = trainNetwork(examplesOf(planted), options);
  const brief = { ...options, epochs: 1, rate: 0.0005 };
  expect(worstError(trainNetwork(examplesOf(planted), { ...brief, start }))).toBeLessThan(0.05);
  expect(worstError(trainNetwork(examplesOf(planted), brief))).toBeGreaterThan(0.2);
});

test('a seed fixes the weights, and plain TypeScript predicts exactly as SIMD does', () => {
  const quick = { epochs: 1, hidden: [20] };
  const network = trainNetwork(examplesOf(planted), quick);
  expect(trainNetwork(examplesOf(planted), quick)).toEqual(network);
  expect(trainNetwork(examplesOf(planted), { ...quick, seed: 2 })).not.toEqual(network);
  for (const probe of probes)
    expect([...createPredictor(network, { simd: false })(probe)]).toEqual([...createPredictor(network)(probe)]);
});

test('refuses inputs of the wrong size', () => {
  expect(() => createPredictor(trainNetwork(examplesOf(planted), { epochs: 1 }))([1])).toThrow(/takes 3 inputs/);
});
