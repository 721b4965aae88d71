import {
  createRandom,
  crfLabels,
  crfProbabilities,
  hashText,
  nearestCode,
  ngramProbability,
  shuffled,
  trainCodebook,
  trainCrf,
  trainNgram,
} from '@halfphone/learn';
import { expect, test } from 'vitest';

test('CRF probabilities and labels agree with a sum over every path', () => {
  const keys = Uint32Array.from(['a', 'b'].map(hashText));
  const weights = Float32Array.of(0.5, -1, 0, 2, 1, -0.5, 0.25, -2);
  const crf = { labels: 2, keys, weights };
  const features = [['a'], ['b'], ['a', 'b'], ['unknown']];
  const paths = Array.from({ length: 16 }, (_, bits) => [0, 1, 2, 3].map((at) => (bits >> at) & 1));
  const local = (at, label) =>
    (features[at].includes('a') ? weights[label] : 0) + (features[at].includes('b') ? weights[2 + label] : 0);
  const masses = paths.map((path) =>
    Math.exp(
      path.reduce((sum, label, at) => sum + local(at, label) + (at ? weights[4 + path[at - 1] * 2 + label] : 0), 0),
    ),
  );
  const mass = (keep) => masses.reduce((sum, value, index) => sum + (keep(paths[index]) ? value : 0), 0);
  crfProbabilities(crf, features).forEach(([, one], at) => {
    expect(one).toBeCloseTo(mass((path) => path[at] === 1) / mass(() => true), 8);
  });
  expect(crfLabels(crf, features)).toEqual(paths[masses.indexOf(Math.max(...masses))]);
  expect(crfLabels(crf, [])).toEqual([]);
});

test('a CRF learns labels that only the transitions give away', () => {
  const sequence = (first, length) => ({
    features: Array.from({ length }, (_, at) => (at === 0 ? [`first=${first}`] : ['later'])),
    labels: Array.from({ length }, (_, at) => (first + at) % 3),
  });
  const crf = trainCrf(Array.from({ length: 90 }, (_, index) => sequence(index % 3, 2 + (index % 4))));
  expect(crfLabels(crf, sequence(2, 7).features)).toEqual([2, 0, 1, 2, 0, 1, 2]);
});

test('n-gram probabilities follow the Witten-Bell formula and sum to 1', () => {
  const model = trainNgram([[0, 1, 0, 1, 0, 0]], { order: 2, symbols: 3 });
  const unigram = (2 + 2 / 3) / (6 + 2);
  expect(ngramProbability(model, [2], 1)).toBeCloseTo(unigram, 6);
  expect(ngramProbability(model, [1, 0], 1)).toBeCloseTo((2 + 2 * unigram) / (3 + 2), 6);
  for (const history of [[], [0], [1], [2]]) {
    expect([0, 1, 2].reduce((sum, symbol) => sum + ngramProbability(model, history, symbol), 0)).toBeCloseTo(1, 6);
  }
  expect(() => trainNgram([[3]], { order: 2, symbols: 3 })).toThrow(/no symbol/);
});

test('a codebook finds planted centres, and has no more codes than there are distinct vectors', () => {
  const random = createRandom(5);
  const centres = [
    [0, 0],
    [10, 0],
    [0, 10],
  ];
  const vectors = Array.from({ length: 900 }, (_, index) => centres[index % 3].map((value) => value + random() - 0.5));
  const codebook = trainCodebook(vectors, { size: 3 });
  for (const centre of centres) {
    const code = nearestCode(codebook, centre);
    expect([...codebook.codes.subarray(2 * code, 2 * code + 2)]).toEqual(
      centre.map((value) => expect.closeTo(value, 1)),
    );
  }
  expect(trainCodebook([[1], [1], [2]], { size: 8 }).codes).toHaveLength(2);
});

test('random numbers are uniform and repeat by seed', () => {
  const numbers = Array.from({ length: 20000 }, createRandom(1));
  expect(numbers.filter((value) => value < 0.25).length / 20000).toBeCloseTo(0.25, 2);
  expect(shuffled([1, 2, 3, 4, 5], createRandom(2))).toEqual(shuffled([1, 2, 3, 4, 5], createRandom(2)));
  expect(shuffled([1, 2, 3, 4, 5], createRandom(2)).sort()).toEqual([1, 2, 3, 4, 5]);
});
