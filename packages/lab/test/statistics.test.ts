import { bootstrap, pairedTest, type Share, wilcoxon } from '@halfphone/lab';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const shares = (values: number[]) => values.map((value): Share => [value, 1]);

it("gives a proportion the binomial's interval, the same each time", () => {
  const coin = shares(Array.from({ length: 400 }, (_, index) => index % 2));
  const halfWidth = 1.96 * Math.sqrt(0.25 / 400);
  expect(bootstrap(coin)).toEqual({
    value: 0.5,
    low: expect.closeTo(0.5 - halfWidth, 2),
    high: expect.closeTo(0.5 + halfWidth, 2),
  });
  expect(bootstrap(coin, { seed: 5 })).toEqual(bootstrap(coin, { seed: 5 }));
});

it('weighs sentences by their length', () => {
  expect(
    bootstrap([
      [1, 1],
      [0, 9],
    ]).value,
  ).toBe(0.1);
});

it('finds a small steady difference under a large spread, and none between equals', () => {
  const spread = [3, 90, 41, 17, 66];
  const test = pairedTest(shares(spread.map((value) => value + 1)), shares(spread), { rounds: 20_000 });
  // Of the 32 ways to swap five pairs, two give a difference as large.
  expect(test).toEqual({
    value: expect.closeTo(1),
    low: expect.closeTo(1),
    high: expect.closeTo(1),
    p: expect.closeTo(2 / 32, 2),
  });
  expect(pairedTest(shares(spread), shares(spread))).toEqual({ value: 0, low: 0, high: 0, p: 1 });
  expect(() => pairedTest(shares(spread), [])).toThrow('do not pair up');
});

it("agrees with the tables of Wilcoxon's test", () => {
  expect(wilcoxon([1, 2, 3, 4, 5, 6, 0])).toEqual({ pairs: 6, statistic: 21, p: 2 / 64 });
  // For ten pairs, 8 is the largest rank sum that is significant at 5%.
  expect(wilcoxon([1, 2, 3, 4, 5, 6, 7, -8, 9, 10]).p).toBeCloseTo(0.0488, 4);
  expect(wilcoxon([1, 2, 3, 4, 5, 6, 7, 8, -9, 10]).p).toBeCloseTo(0.0645, 4);
  expect(wilcoxon([]).p).toBe(1);
});

it('equals a count over all signs, ties included', () => {
  const property = fc.property(fc.array(fc.constantFrom(-3, -2, -1, 1, 2, 3), { maxLength: 9 }), (values) => {
    const sizes = values.map(Math.abs);
    const ranks = sizes.map(
      (size) => sizes.filter((each) => each < size).length + (sizes.filter((each) => each === size).length + 1) / 2,
    );
    const lean = (isPositive: (index: number) => unknown) =>
      Math.abs(ranks.reduce((total, rank, index) => total + (isPositive(index) ? rank : -rank), 0));
    const all = Array.from({ length: 2 ** values.length }, (_, signs) => lean((index) => (signs >> index) & 1));
    expect(wilcoxon(values).p).toBeCloseTo(
      all.filter((each) => each >= lean((index) => values[index] > 0)).length / all.length,
      10,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

it('goes over to the normal curve for many pairs', () => {
  // 220 of 400 equal steps is two standard deviations.
  expect(wilcoxon(Array.from({ length: 400 }, (_, index) => (index < 220 ? 1 : -1))).p).toBeCloseTo(0.0455, 4);
});
