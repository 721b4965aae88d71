import * as voice from '@halfphone/voice';
import {
  createInventory,
  describeRecording,
  ENVELOPE_ORDER,
  ENVELOPE_SIZE,
  envelopeAxis,
  envelopeBasis,
} from '@halfphone/voice';
import * as node from '@halfphone/voice/node';
import { expect, test } from 'vitest';
import {
  CLOSURE_SHARE,
  phonesOf,
  seeded,
  signalToNoise,
  toyCorpus,
  toyRecording,
} from '../../../test-data/toy-corpus.js';

const corpus = toyCorpus(8);
const inventory = createInventory(corpus.map((recording) => describeRecording(recording)));
const phoneOf = (symbol) => inventory.phoneSet.phones.findIndex((phone) => phone.symbol === symbol);
const envelopeOf = (unit) => {
  const envelope = new Float32Array(ENVELOPE_SIZE);
  inventory.envelope(unit, envelope);
  return envelope;
};

test('exports', () => {
  expect(Object.keys(voice).sort()).toEqual([
    'ENVELOPE_ORDER',
    'ENVELOPE_POINTS',
    'ENVELOPE_SIZE',
    'createInventory',
    'cycleSlope',
    'describeRecording',
    'encodeVoice',
    'envelopeAxis',
    'envelopeBasis',
    'markBefore',
    'openVoice',
    'phoneFeatures',
  ]);
  expect(Object.keys(node).sort()).toEqual(['openVoiceFile', 'writeVoiceFile']);
});

test('every phone gives two units that cover it, with its pitch', () => {
  const phones = phonesOf(corpus[0].utterance);
  expect(inventory.size).toBe(2 * 8 * phones.length);
  phones.forEach(({ symbol, duration, f0 }, index) => {
    const [first, second] = [inventory.span(2 * index), inventory.span(2 * index + 1)];
    expect(inventory.phones.phone[index]).toBe(phoneOf(symbol));
    expect(second.end - first.start).toBe(Math.round(duration * 16_000));
    if (symbol !== 'pau') expect(second.start).toBe(first.end);
    expect(Math.abs(inventory.units.f0End[2 * index] - (f0[1]?.value ?? 0))).toBeLessThan(4);
  });
});

test('a stop is cut just before its burst', () => {
  const closures = inventory.unitsOf(phoneOf('T'), 0);
  expect(closures.length).toBeGreaterThan(3);
  const { length } = inventory.units;
  for (const unit of closures) {
    const early = CLOSURE_SHARE * (length[unit] + length[unit + 1]) - length[unit];
    expect(early).toBeGreaterThanOrEqual(0);
    expect(early).toBeLessThan(0.006 * 16_000);
  }
});

test('the index holds exactly the usable units of each context', () => {
  const unusable = phonesOf(corpus[0].utterance).map((_, index) => index === 2);
  const pruned = createInventory([describeRecording({ ...corpus[0], unusable }), describeRecording(corpus[1])]);
  const listed = pruned.phoneSet.phones.flatMap((_, phone) =>
    [0, 1].flatMap((half) => [...pruned.unitsOf(phone, half)]),
  );
  expect(listed.sort((a, b) => a - b)).toEqual([...Array(pruned.size).keys()].filter((unit) => unit >> 1 !== 2));
  const { phone, next } = inventory.phones;
  const expected = [...Array(inventory.size).keys()].filter(
    (unit) => unit & 1 && phone[unit >> 1] === phone[1] && next[unit >> 1] === next[1],
  );
  expect([...inventory.unitsOf(phone[1], 1, next[1])]).toEqual(expected);
});

test('envelopes peak at the formants, and neighbours share their edge', () => {
  const levelAt = (symbol, frequency) => {
    const point = envelopeOf(inventory.unitsOf(phoneOf(symbol), 1)[0]).subarray(ENVELOPE_ORDER, 2 * ENVELOPE_ORDER);
    return point.reduce((sum, value, k) => sum + value * envelopeBasis(k, envelopeAxis(frequency, 16_000)), 0);
  };
  expect(levelAt('AA', 750) - levelAt('AA', 2300)).toBeGreaterThan(15);
  expect(levelAt('IY', 2300) - levelAt('IY', 1100)).toBeGreaterThan(10);
  expect(envelopeOf(4).subarray(-ENVELOPE_ORDER)).toEqual(envelopeOf(5).subarray(0, ENVELOPE_ORDER));
});

test('each stored bit buys about 6 dB, and any stretch reads the same as the whole', () => {
  const { samples } = corpus[0].audio;
  const stored = (bits) => createInventory([describeRecording(corpus[0], { bits })]).samples(0, 0, samples.length);
  const [coarse, fine] = [3, 7].map((bits) => signalToNoise(samples, stored(bits)));
  expect(fine).toBeGreaterThan(38);
  expect((fine - coarse) / 4).toBeCloseTo(6, 0);
  expect(inventory.samples(0, 3000, 4111)).toEqual(stored(7).slice(3000, 4111));
  expect([...inventory.samples(0, -3, 0), ...inventory.samples(0, samples.length, samples.length + 3)]).toEqual([
    0, 0, 0, 0, 0, 0,
  ]);
  expect(inventory.pitchMarks(3)).toEqual(corpus[3].marks);
});

test('full-scale noise and lone clicks survive the coder', () => {
  const random = seeded(1);
  const { audio, ...rest } = toyRecording(1);
  const samples = audio.samples.map((_, n) => (n < 6000 ? 2 * random() - 1 : n % 700 === 0 ? 1 : 0));
  const stored = createInventory([describeRecording({ ...rest, audio: { ...audio, samples } }, { bits: 16 })]);
  expect(signalToNoise(samples.subarray(2500, 10_000), stored.samples(0, 2500, 10_000))).toBeGreaterThan(70);
});

test('wrong input is refused with its cause', () => {
  const [first] = corpus;
  expect(() =>
    describeRecording({ ...first, audio: { ...first.audio, samples: first.audio.samples.subarray(0, 4000) } }),
  ).toThrow(/Align it again/);
  expect(() =>
    describeRecording({ ...first, marks: { positions: Int32Array.of(50, 10), voiced: Uint8Array.of(1, 1) } }),
  ).toThrow(/ascending/);
  expect(() => createInventory([describeRecording(first), { ...describeRecording(first), sampleRate: 8000 }])).toThrow(
    /sample rate/,
  );
  expect(() => createInventory([])).toThrow(/at least one/);
  expect(() => inventory.span(inventory.size)).toThrow(/no unit/);
});
