import * as selection from '@halfphone/unit-selection';
import { createSelection, selectUnits } from '@halfphone/unit-selection';
import * as training from '@halfphone/unit-selection/train';
import { formatMeasuredCosts, learnTargetWeights } from '@halfphone/unit-selection/train';
import { ENVELOPE_SIZE } from '@halfphone/voice';
import { describe, expect, test } from 'vitest';
import { phonesOf, toyUtterance, toyWords } from '../../../test-data/toy-corpus.js';
import { choicesOf, inventory, primariesOf, symbolOf, utterances, voice } from './toy-voice.js';

const unseen = toyUtterance(toyWords(500, 8), 500);

test('exports', () => {
  expect(Object.keys(selection).sort()).toEqual(['contextBackOff', 'createSelection', 'explainUnits', 'selectUnits']);
  expect(Object.keys(training).sort()).toEqual(['SELECTION_TRAINERS', 'formatMeasuredCosts', 'learnTargetWeights']);
});

describe.each(['default', 'aholab', 'ogmios', 'ginkgo', 'circumreality', 'toshiba'])('%s', (name) => {
  const select = selectUnits(inventory, createSelection(voice, name));

  test('a recorded sentence picks its own units', () => {
    const spoken = primariesOf(select(utterances[3])).slice(2, -2);
    expect(spoken).toEqual(spoken.map((_, index) => 3 * 20 + 2 + index));
  });

  test('a new sentence gets the right half-phones, the same each time, and its input is untouched', () => {
    const before = structuredClone(unseen);
    const primaries = primariesOf(select(unseen));
    expect(primaries.map((unit) => [symbolOf(unit), unit & 1])).toEqual(
      phonesOf(unseen).flatMap(({ symbol }) => [
        [symbol, 0],
        [symbol, 1],
      ]),
    );
    expect(primariesOf(select(unseen))).toEqual(primaries);
    expect(unseen).toEqual(before);
  });
});

test.each(['aholab', 'ogmios'])('%s takes common diphones whole', (name) => {
  const primaries = primariesOf(selectUnits(inventory, createSelection(voice, name))(unseen));
  const { phone } = inventory.phones;
  const common = [...primaries.keys()].filter(
    (at) =>
      at > 0 &&
      at % 2 === 0 &&
      inventory.unitsOf(phone[primaries[at] >> 1], 0, phone[primaries[at - 1] >> 1]).length >= 10,
  );
  expect(common.length).toBeGreaterThan(5);
  expect(common.map((at) => primaries[at] - primaries[at - 1])).toEqual(common.map(() => 1));
});

test('the papers have their number of sub-costs', () => {
  const counts = (name) => [
    createSelection(voice, name).targetCosts.length,
    createSelection(voice, name).joinCosts.length - 1,
  ];
  expect(counts('aholab')).toEqual([9, 7]);
  expect(counts('ogmios')).toEqual([10, 5]);
});

test('regression recovers planted weights', () => {
  const measures = [
    { name: 'duration', cost: (target, candidate) => Math.abs(target.duration - candidate.duration) },
    { name: 'useless', cost: (_target, { unit }) => unit % 3 },
  ];
  const weights = learnTargetWeights(
    utterances,
    inventory,
    measures.map(({ name, cost }) => ({ name, cost: (...pair) => 100 * cost(...pair) })),
    (a, b) => 700 * Math.abs(a.duration - b.duration),
  );
  expect(weights.duration).toBeCloseTo(7, 1);
  expect(weights.useless).toBeCloseTo(0, 3);
  expect(() => learnTargetWeights(utterances.slice(1), inventory, measures)).toThrow(/not those of the inventory/);
});

test('the predicted envelope is nearer a unit of its own phone than one of any other', () => {
  const envelope = new Float32Array(ENVELOPE_SIZE);
  const distance = (predicted, unit) => {
    inventory.envelope(unit, envelope);
    return Math.hypot(...predicted.map((value, i) => value - envelope[i]));
  };
  const choices = choicesOf(selectUnits(inventory, createSelection(voice))(unseen)).filter(
    (_, index) => index % 2 === 1,
  );
  for (const { envelope: predicted, primary } of choices) {
    const nearest = choices
      .map((choice) => choice.primary)
      .sort((a, b) => distance(predicted, a) - distance(predicted, b))[0];
    expect(symbolOf(nearest)).toBe(symbolOf(primary));
  }
});

test("measured costs find that this speaker's vowels depend on their left context, and are printed beside the paper's", () => {
  const { leftContext, rightContext } = voice.model({ kind: 'selection-circumreality' });
  const [voicedNonPlosive, otherBroadGroup] = [2, 3];
  expect(leftContext[voicedNonPlosive][otherBroadGroup]).toBeGreaterThan(0.5);
  expect(formatMeasuredCosts(voice)).toContain(`${rightContext[voicedNonPlosive][otherBroadGroup].toFixed(2)} (4.36)`);
});
