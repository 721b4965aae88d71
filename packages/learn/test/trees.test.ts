import {
  createRandom,
  leafOf,
  predictForest,
  sigmoid,
  trainBoostedTrees,
  trainClassTree,
  trainTree,
} from '@halfphone/learn';
import { expect, test } from 'vitest';

const random = createRandom(7);
const rows = Array.from({ length: 4000 }, () => [12, 20, 5].map((levels) => Math.floor(random() * levels)));
const table = { ordered: [false, true, false], rows };
const planted = ([category, number]) => ([1, 4, 11].includes(category) ? 5 : number <= 7 ? 1 : -2);

test('a tree recovers a planted set, threshold and leaf values, and asks nothing more', () => {
  const tree = trainTree(table, rows.map(planted));
  for (const row of rows.slice(0, 300)) expect(predictForest(tree, row)[0]).toBeCloseTo(planted(row), 5);
  expect(new Set(rows.map((row) => leafOf(tree, row))).size).toBe(3);
});

test('an unseen category goes with the majority, and a number past the range with its end', () => {
  expect(predictForest(trainTree(table, rows.map(planted)), [200, 255, 0])[0]).toBeCloseTo(-2, 5);
});

test('vector leaves are weighted means', () => {
  const targets = [
    [0, 4],
    [4, 0],
    [9, 9],
  ];
  const tree = trainTree({ ordered: [false], rows: [[0], [0], [1]] }, targets, { minLeaf: 1, weights: [3, 1, 1] });
  expect(predictForest(tree, [0])).toEqual([1, 3]);
});

test('damping pulls a leaf toward its parent by the closed form', () => {
  const tree = trainTree({ ordered: [true], rows: [[0], [1]] }, [0, 8], { minLeaf: 1, damping: 3 });
  expect(predictForest(tree, [1])).toEqual([(8 + 3 * 4) / 4]);
});

test('a classification tree gives planted probabilities', () => {
  const classes = rows.map(([, , group]) => (group === 2 ? 2 : Number(random() < 0.25)));
  const tree = trainClassTree(table, classes, { maxDepth: 1 });
  expect(predictForest(tree, [0, 0, 2])).toEqual([0, 0, 1]);
  expect(predictForest(tree, [0, 0, 1])[1]).toBeCloseTo(0.25, 1);
});

test('boosting recovers a noisy sum better than one tree, and repeats itself', () => {
  const truth = ([category, number, group]) => Math.sin(category) + number / 10 + (group % 2);
  const targets = rows.map((row) => truth(row) + 2 * (random() - 0.5));
  const error = (forest) =>
    rows.reduce((sum, row) => sum + (predictForest(forest, row)[0] - truth(row)) ** 2, 0) / 4000;
  const forest = trainBoostedTrees(table, targets, { maxDepth: 2 });
  expect(error(forest)).toBeLessThan(0.01);
  expect(error(forest)).toBeLessThan(error(trainTree(table, targets)) / 2);
  expect(trainBoostedTrees(table, targets, { maxDepth: 2 })).toEqual(forest);
});

test('logistic boosting recovers planted odds', () => {
  const outcomes = rows.map(([, number]) => Number(random() < (number < 10 ? 0.1 : 0.7)));
  const forest = trainBoostedTrees(table, outcomes, { loss: 'logistic', maxDepth: 1, trees: 100, rate: 0.1 });
  expect(sigmoid(predictForest(forest, [3, 4, 1])[0])).toBeCloseTo(0.1, 1);
  expect(sigmoid(predictForest(forest, [3, 15, 1])[0])).toBeCloseTo(0.7, 1);
});

test.each([
  [[], [], /no rows/],
  [[[0.5]], [1], /whole numbers/],
  [[[1, 2]], [1], /2 attributes/],
  [[[1]], [Number.NaN], /finite/],
  [[[1]], [1, 2], /2 targets for 1 rows/],
])('bad input %j, %j is named', (bad, targets, message) => {
  expect(() => trainTree({ ordered: [true], rows: bad }, targets)).toThrow(message);
});
