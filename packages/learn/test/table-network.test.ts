import { createRandom, createTablePredictor, trainTableNetwork } from '@halfphone/learn';
import { expect, test } from 'vitest';

const random = createRandom(4);
const ordered = [false, true];
// The last row's count is 0, which must not make the count's input look unused.
const rows = [...Array.from({ length: 1500 }, () => [3, 10].map((levels) => Math.floor(random() * levels))), [0, 0]];
const truth = ([category, count]) => (category === 1 ? -1 : 1) * (count / 10);
const options = { hidden: [32], dropout: 0, epochs: 60, rate: 0.01, categories: [5, 0] };
const model = trainTableNetwork(
  { ordered, rows },
  rows.map((row) => [truth(row)]),
  options,
);

test('a network recovers a product of a category and a count', () => {
  const predict = createTablePredictor(model);
  for (const row of rows.slice(0, 100)) expect(Math.abs(predict(row)[0] - truth(row))).toBeLessThan(0.1);
});

test('a category that training never saw counts as category 0, until later data teach it', () => {
  const predict = createTablePredictor(model);
  expect([predict([4, 5])[0], predict([200, 5])[0]]).toEqual([predict([0, 5])[0], predict([0, 5])[0]]);
  const later = rows.map(([, count]) => [4, count]);
  const adapted = trainTableNetwork(
    { ordered, rows: [...rows, ...later] },
    [...rows.map((row) => [truth(row)]), ...later.map(() => [2])],
    { ...options, start: model },
  );
  expect(createTablePredictor(adapted)([4, 5])[0]).toBeCloseTo(2, 1);
  expect(createTablePredictor(adapted)([0, 5])[0]).toBeCloseTo(0.5, 1);
});
