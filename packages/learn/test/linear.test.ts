import { createRandom, predictAdditive, sigmoid, trainGlm, trainQmt1 } from '@halfphone/learn';
import { predictLinear, trainLinear } from '@halfphone/learn/regression';
import { expect, test } from 'vitest';

const random = createRandom(3);
const rows = Array.from({ length: 8000 }, () => [3, 2, 4, 5].map((levels) => Math.floor(random() * levels)));
const table = { ordered: [false, false, true, false], rows };

test('regression recovers planted coefficients beside a constant input', () => {
  const inputs = Array.from({ length: 50 }, () => [random(), random(), 1]);
  const model = trainLinear(
    inputs,
    inputs.map(([a, b]) => 4 + 2 * a - 3 * b),
  );
  expect(model.weights).toEqual([expect.closeTo(2, 8), expect.closeTo(-3, 8), 0]);
  expect(predictLinear(model, [1, 1, 1])).toBeCloseTo(3, 8);
});

test('ridge regression agrees with Sxy / (Sxx + ridge)', () => {
  expect(trainLinear([[1], [2], [3]], [2, 4, 6], { ridge: 2 }).weights[0]).toBeCloseTo(4 / (2 + 2), 10);
});

test('a non-negative fit leaves out the input that pulls the wrong way', () => {
  const inputs = [
    [0, 0],
    [0, 1],
    [1, 0],
    [1, 1],
  ];
  expect(trainLinear(inputs, [0, -1, 2, 1], { nonNegative: true }).weights).toEqual([expect.closeTo(2, 8), 0]);
});

test('QMT1 recovers planted effects and an interaction', () => {
  const truth = ([a, b, c]) => [10 + [0, 3, -1][a] + c * c, a === 1 && b === 1 ? 5 : 0];
  const model = trainQmt1(table, rows.map(truth), { terms: [[0], [2], [0, 1]], ridge: 0 });
  for (const row of rows.slice(0, 50)) {
    expect(predictAdditive(model, row)).toEqual(truth(row).map((value) => expect.closeTo(value, 4)));
  }
  expect(predictAdditive(model, [0, 0, 99, 0])[0]).toBeCloseTo(19, 4);
  expect(predictAdditive(model, [99, 0, 0, 0])[0]).toBeCloseTo(10.67, 0);
});

test('a GLM on one attribute gives the observed proportions', () => {
  const one = { ordered: [false], rows: [[0], [0], [0], [0], [1], [1], [1]] };
  const model = trainGlm(one, [1, 0, 0, 0, 1, 1, 0], { stepwise: false, ridge: 0 });
  expect(sigmoid(predictAdditive(model, [0])[0])).toBeCloseTo(1 / 4, 3);
  expect(sigmoid(predictAdditive(model, [1])[0])).toBeCloseTo(2 / 3, 3);
});

test('stepwise selection keeps the planted attributes only, with their coefficients', () => {
  const truth = ([a, , c]) => -1 + [0, 1.5, -1][a] + 0.5 * c;
  const model = trainGlm(
    table,
    rows.map((row) => Number(random() < sigmoid(truth(row)))),
  );
  expect(model.terms).toEqual([[0], [2]]);
  for (const row of rows.slice(0, 50)) expect(Math.abs(predictAdditive(model, row)[0] - truth(row))).toBeLessThan(0.2);
});

test('a GLM stays finite when every outcome is the same', () => {
  const [logOdds] = predictAdditive(
    trainGlm(
      table,
      rows.map(() => 0),
    ),
    rows[0],
  );
  expect(logOdds).toBeLessThan(-5);
  expect(logOdds).toBeGreaterThan(-100);
});
