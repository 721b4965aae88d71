import { contextBackOff, createSelection, explainUnits, selectUnits } from '@halfphone/unit-selection';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toyUtterance, toyWords } from '../../../test-data/toy-corpus.js';
import { choicesOf, inventory, primariesOf, symbolOf, voice } from './toy-voice.js';

const noise = (...keys) =>
  keys.reduce((hash, key) => Math.imul(hash ^ (hash >>> 15) ^ key, 0x85ebca6b), 17) / 2 ** 32 + 0.5;
const wereNeighbours = (left, right) => right === left + 1 && inventory.units.continues[right] === 1;

test('with pruning off, the search equals brute force', () => {
  const lattices = fc.tuple(fc.nat(1000), fc.nat(1000), fc.double({ min: 0, max: 5, noNaN: true }));
  const property = fc.property(lattices, ([seed, salt, joinWeight]) => {
    // Three examples of each phone, among them two from one recording so that free joins occur.
    const utterance = toyUtterance(toyWords(seed % 40).slice(0, 1), seed);
    const allowed = new Set();
    const columns = [0, ...toyWords(seed % 40)[0], 0].flatMap((symbol) => {
      const phone = symbol ? inventory.phoneSet.phones.findIndex((info) => info.symbol === symbol) : 0;
      const near = (unit) => Math.abs(unit - 20 * (seed % 40) - 4);
      return [0, 1].map((half) => [...inventory.unitsOf(phone, half)].sort((a, b) => near(a) - near(b)).slice(0, 3));
    });
    for (const unit of columns.flat()) allowed.add(unit);
    const targetCost = (unit) => noise(salt, unit);
    const joinCost = (left, right) => noise(salt, left, right);
    const total = (units) =>
      units.reduce(
        (sum, unit, at) =>
          sum +
          targetCost(unit) +
          (at === 0 || wereNeighbours(units[at - 1], unit) ? 0 : joinWeight * joinCost(units[at - 1], unit)),
        0,
      );
    const paths = columns.reduce(
      (starts, column) => starts.flatMap((start) => column.map((unit) => [...start, unit])),
      [[]],
    );
    const select = selectUnits(inventory, {
      preselect: contextBackOff({ enough: Infinity, most: Infinity }),
      barred: (unit) => !allowed.has(unit),
      targetCosts: [{ name: 'noise', weight: 1, cost: (_target, { unit }) => targetCost(unit) }],
      joinCosts: [{ name: 'noise', weight: joinWeight, cost: (left, right) => joinCost(left.unit, right.unit) }],
    });
    expect(total(primariesOf(select(utterance)))).toBeCloseTo(Math.min(...paths.map(total)), 9);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

const design = createSelection(voice, 'toshiba');
const utterance = toyUtterance(toyWords(101), 101);

test.each([{ candidates: 2 }, { paths: 1 }, { beam: 0 }])('pruning by %o computes fewer joins', (pruning) => {
  const joinsWith = (limits) => {
    let count = 0;
    const counted = {
      name: 'counted',
      weight: 1,
      cost: (left, right) => 9 * noise(left.unit, right.unit) + 0 * count++,
    };
    selectUnits(inventory, { ...design, units: 1, joinCosts: [counted], pruning: limits })(utterance);
    return count;
  };
  expect(joinsWith(pruning)).toBeLessThan(joinsWith({}) / 2);
});

test("a user's cost is one function, and the explanation shows it", () => {
  const early = {
    name: 'early recordings',
    weight: 100,
    cost: (_target, { unit }, { units }) => (units.recording[unit] < 10 ? 0 : 1),
  };
  const mine = {
    ...design,
    preselect: contextBackOff({ enough: Infinity, most: Infinity }),
    targetCosts: [...design.targetCosts, early],
  };
  const recordingsOf = (used) =>
    primariesOf(selectUnits(inventory, used)(utterance)).map((unit) => inventory.units.recording[unit]);
  expect(Math.max(...recordingsOf(design))).toBeGreaterThanOrEqual(10);
  expect(Math.max(...recordingsOf(mine))).toBeLessThan(10);
  const explained = explainUnits(inventory, mine, selectUnits(inventory, design)(utterance));
  for (const { unit, source, phone, targetCosts, joinCosts, continues } of explained.slice(1)) {
    expect(source.recording).toBe(`toy-${inventory.units.recording[unit]}`);
    expect(source.phones[1]).toBe(phone);
    expect(targetCosts['early recordings']).toBe(inventory.units.recording[unit] < 10 ? 0 : 100);
    expect(Object.keys(joinCosts)).toEqual(continues ? [] : ['level', 'spectrum']);
  }
});

test('secondary units are other examples of the same half-phone', () => {
  for (const { primary, secondary } of choicesOf(selectUnits(inventory, { ...design, units: 4 })(utterance))) {
    expect(new Set([primary, ...secondary]).size).toBe(4);
    expect(secondary.map((unit) => [symbolOf(unit), unit & 1])).toEqual(
      Array(3).fill([symbolOf(primary), primary & 1]),
    );
  }
});

test('a phone that the voice lacks is replaced and reported, a diphthong half by half', () => {
  const selected = selectUnits(inventory, design)(toyUtterance([['Z', 'AY']]));
  expect(primariesOf(selected).map(symbolOf)).toEqual(['pau', 'pau', 'S', 'S', 'AA', 'IY', 'pau', 'pau']);
  expect(selected.notices.map(({ message }) => message)).toEqual([
    'The voice has no Z, so "zay" is spoken with S.',
    'The voice has no AY, so "zay" is spoken with AA and IY.',
  ]);
});

test('bad costs and designs are refused by name', () => {
  const broken = { ...design, targetCosts: [{ name: 'broken', weight: 1, cost: () => Number.NaN }] };
  expect(() => selectUnits(inventory, broken)(utterance)).toThrow(/"broken".*NaN/);
  expect(() => selectUnits(inventory, { ...design, preselect: () => [] })(utterance)).toThrow(/no unit for pau/);
  expect(() => selectUnits(inventory, { ...design, units: 0 })).toThrow(/at least 1/);
  expect(() => createSelection(voice, 'constructor')).toThrow(/Use one of default/);
});
