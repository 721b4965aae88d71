import { deltaCost, describeContexts, findLeaf, staticCost } from '@halfphone/hmm/synthesis';
import { packModel, unpackModel } from '@halfphone/io';
import { createSelection, explainUnits, selectUnits } from '@halfphone/unit-selection';
import { SELECTION_TRAINERS } from '@halfphone/unit-selection/train';
import { phoneContexts } from '@halfphone/utterance';
import { createInventory, describeRecording, ENVELOPE_ORDER, ENVELOPE_SIZE } from '@halfphone/voice';
import { expect, test } from 'vitest';
import { phonesOf, toyCorpus, toyRecording, toyUtterance, toyWords } from '../../../test-data/toy-corpus.js';

const { format, train } = SELECTION_TRAINERS.find((trainer) => trainer.format.kind === 'selection-ginkgo');

async function voiceOf(corpus) {
  const inventory = createInventory(corpus.map((recording) => describeRecording(recording)));
  const utterances = corpus.map(({ utterance }) => utterance);
  const model = unpackModel(format, packModel(format, await train(utterances, inventory)));
  return { inventory, model: () => model };
}

const corpus = toyCorpus(30);
const voice = await voiceOf(corpus);
const { inventory } = voice;
const design = createSelection(voice, 'ginkgo');
const unseen = toyUtterance(toyWords(500, 8), 500);
const primariesOf = (utterance) => phonesOf(utterance).flatMap(({ halves }) => halves.map(({ primary }) => primary));
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

test("each unit's frames are all shared among its states, and not just evenly", () => {
  const { lengths } = voice.model();
  const pairs = Array.from(inventory.units.length, (_, unit) => [lengths[2 * unit], lengths[2 * unit + 1]]);
  expect(pairs.map(([a, b]) => a + b)).toEqual(
    Array.from(inventory.units.length, (samples) => Math.max(2, Math.round(samples / 16_000 / 0.005))),
  );
  expect(Math.min(...lengths)).toBe(1);
  expect(pairs.filter(([a, b]) => Math.abs(a - b) > 1).length).toBeGreaterThan(pairs.length / 4);
});

test('in its own context a unit has no divergence; in others it has', () => {
  const divergences = (utterance) =>
    explainUnits(inventory, design, selectUnits(inventory, { ...design, barred: (unit) => unit < 20 })(utterance)).map(
      ({ targetCosts }) =>
        targetCosts['spectrum divergence'] + targetCosts['pitch divergence'] + targetCosts['duration divergence'],
    );
  expect(new Set(divergences(corpus[3].utterance))).toEqual(new Set([0]));
  expect(Math.max(...divergences(unseen))).toBeGreaterThan(0);
});

test('target and join costs together are the likelihood of the joined frames', () => {
  const { hmms, lengths } = voice.model();
  const { order } = hmms.spectrum;
  const chosen = selectUnits(inventory, design)(unseen);
  const units = primariesOf(chosen);
  const envelope = new Float32Array(ENVELOPE_SIZE);
  const frames = Float32Array.from(
    units.flatMap((unit) => {
      inventory.envelope(unit, envelope);
      const count = lengths[2 * unit] + lengths[2 * unit + 1];
      return Array.from({ length: count * order }, (_, i) => {
        const place = (3 * (Math.floor(i / order) + 0.5)) / count;
        const at = Math.floor(place) * ENVELOPE_ORDER + (i % order);
        return (1 - (place % 1)) * envelope[at] + (place % 1) * envelope[at + ENVELOPE_ORDER];
      });
    }),
  );
  const contexts = describeContexts(phoneContexts(unseen.sentences[0], inventory.phoneSet), inventory.phoneSet);
  const explained = explainUnits(inventory, design, chosen);
  let frame = 0;
  units.forEach((unit, index) => {
    let [inside, join] = [0, 0];
    for (const step of [0, 1]) {
      const leafIn = (stream) => findLeaf(hmms.questions, stream, 2 * (index % 2) + step, contexts[index >> 1]);
      const stretch = hmms.duration.means[leafIn(hmms.duration)] / lengths[2 * unit + step];
      for (let n = 0; n < lengths[2 * unit + step]; n++, frame++) {
        const delta = deltaCost(hmms.spectrum, leafIn(hmms.spectrum), frames, frame);
        inside += stretch * staticCost(hmms.spectrum, leafIn(hmms.spectrum), frames, frame);
        if (step === 0 && n === 0) join = delta;
        else inside += stretch * delta;
      }
    }
    expect(explained[index].targetCosts['spectrum likelihood']).toBeCloseTo(inside, 1);
    if (index > 0) expect(explained[index].joinCosts['spectrum likelihood']).toBeCloseTo(join, 1);
  });
});

test('the models lead selection to the context that shapes a vowel', () => {
  // This speaker's formants glide into a vowel from a voiced consonant, and jump there from an unvoiced one.
  const anyContext = ({ features, half }) => [...inventory.unitsOf(features.phone, half)];
  const select = selectUnits(inventory, { ...design, preselect: anyContext, joinCosts: [] });
  const firstHalves = explainUnits(inventory, design, select(toyUtterance(toyWords(9, 24), 9)));
  const isVoiced = (symbol) => symbol === 'M' || symbol === 'L';
  const agreements = firstHalves.flatMap(({ phone, half, source }, index) =>
    phone.length === 2 && half === 0
      ? [Number(isVoiced(source.phones[0]) === isVoiced(firstHalves[index - 1].phone))]
      : [],
  );
  expect(agreements).toHaveLength(24);
  expect(mean(agreements)).toBeGreaterThan(0.9);
});

test('pre-selection keeps the units whose models are nearest', () => {
  const seen = [];
  const preselect = (...parts) => {
    const units = design.preselect(...parts);
    const distance = (unit) =>
      design.targetCosts.slice(3).reduce((sum, { cost }) => sum + cost(parts[0], { unit }, inventory), 0);
    const all = [...inventory.unitsOf(parts[0].features.phone, parts[0].half)];
    seen.push({ kept: units.map(distance), dropped: all.filter((unit) => !units.includes(unit)).map(distance) });
    return units;
  };
  selectUnits(inventory, { ...design, preselect })(unseen);
  expect(seen.some(({ dropped }) => dropped.length > 0)).toBe(true);
  for (const { kept, dropped } of seen) expect(Math.max(...kept)).toBeLessThanOrEqual(Math.min(...dropped) + 1e-6);
});

test.each([
  ['one voiced syllable', [['M', 'AA']]],
  ['nothing voiced', [['S']]],
])('a corpus of %s speaks any sentence', async (_, words) => {
  const tiny = await voiceOf([toyRecording(1, words)]);
  const units = primariesOf(selectUnits(tiny.inventory, createSelection(tiny, 'ginkgo'))(unseen));
  expect(units).toHaveLength(2 * phonesOf(unseen).length);
  expect(Math.max(...units)).toBeLessThan(tiny.inventory.size);
  expect(() => createSelection({ ...tiny, inventory }, 'ginkgo')).toThrow(/another inventory/);
});

test('a design that drops the preparation is told so', () => {
  expect(() => selectUnits(inventory, { ...design, prepare: undefined })(unseen)).toThrow(/Keep its `prepare`/);
});
