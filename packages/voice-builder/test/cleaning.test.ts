import { alignmentFeatures } from '@halfphone/hmm';
import { phoneIndex, phoneSetOf } from '@halfphone/utterance';
import { describe, expect, test } from 'vitest';
import { CLEANING_STEPS, cleanCorpus, normaliseLevel, summariseRecording, vowelLevel } from '../dist/cleaning/index.js';

const RATE = 16000;
const english = phoneSetOf({ phoneSet: 'en-US' });
const SYMBOLS = 'pau S IY M IH T AA M IY S IH T AA S IH M AA pau'.split(' ');
const SPECTRUM = 30;

let state = 1;
function noise() {
  state = (Math.imul(state, 1664525) + 1013904223) | 0;
  return state / 2 ** 31;
}

/** A recording with nothing wrong in it. Each phone has a spectrum of its own. */
function summary(index: number, symbols = SYMBOLS) {
  const phones = Uint8Array.from(symbols, (symbol) => phoneIndex(english, symbol));
  const each = (make) => Float32Array.from(phones, make);
  return {
    id: `r${index}`,
    phoneSet: 'en-US',
    phones,
    lengthening: new Uint8Array(phones.length),
    durations: each(() => 0.1 + 0.02 * noise()),
    energies: each(() => -20 + 3 * noise()),
    pitches: each(() => 150 + 30 * noise()),
    scores: each(() => -1.5 + noise()),
    spectra: Float32Array.from(
      { length: phones.length * SPECTRUM },
      (_, at) => Math.sin(phones[Math.floor(at / SPECTRUM)] * (at % SPECTRUM)) + noise(),
    ),
    impulses: [],
  };
}
const corpusOf = (count: number) => Array.from({ length: count }, (_, index) => summary(index));
const faultsOf = ({ recordings }) =>
  recordings.flatMap(({ id, faults }) => faults.map(({ step, segment }) => `${id} ${segment} ${step}`));
const spectrumOf = ({ spectra }, segment: number) => spectra.subarray(segment * SPECTRUM, (segment + 1) * SPECTRUM);

function damaged() {
  const corpus = corpusOf(200);
  for (const swapped of [corpus[0], corpus[1]]) swapped.scores.fill(-8);
  corpus[2].impulses.push({ segment: 2, sharpness: 20, level: 6 });
  corpus[3].scores.fill(-12, 3, 6);
  corpus[4].durations[6] = 0.5;
  spectrumOf(corpus[5], 1).fill(4);
  spectrumOf(corpus[6], 2).set(
    spectrumOf(corpus[6], 4).map((value, d) => 0.7 * value + 0.3 * spectrumOf(corpus[7], 2)[d]),
  );
  return corpus;
}

describe('cleanCorpus', () => {
  test('leaves a sound corpus alone', () => {
    const cleaning = cleanCorpus(corpusOf(200));
    expect(faultsOf(cleaning)).toEqual([]);
    expect(cleaning.recordings.every(({ leftOut, trainsProsody }) => !leftOut && trainsProsody)).toBe(true);
    expect(cleaning.counts.map(({ step }) => step)).toEqual(CLEANING_STEPS);
  });

  test('finds each kind of damage, and counts it', () => {
    const cleaning = cleanCorpus(damaged());
    const { recordings, counts } = cleaning;
    expect(recordings.filter(({ leftOut }) => leftOut).map(({ id }) => id)).toEqual(['r0', 'r1']);
    expect(faultsOf(cleaning)).toEqual(
      expect.arrayContaining([
        'r2 2 clicks',
        'r3 4 alignment',
        'r4 6 durations',
        'r5 1 likelihood',
        'r6 2 betweenPhones',
      ]),
    );
    expect(recordings.map(({ unusable }) => unusable.filter(Boolean).length).join('')).toMatch(/^00131110+$/);
    expect(recordings.filter(({ trainsProsody }) => !trainsProsody).map(({ id }) => id)).toEqual(['r0', 'r1', 'r3']);
    expect(counts.reduce((sum, { phones }) => sum + phones, 0)).toBe(7);
  });

  test('does nothing of a step that is off', () => {
    const { recordings, counts } = cleanCorpus(
      damaged(),
      Object.fromEntries(CLEANING_STEPS.map((step) => [step, false])),
    );
    expect(counts).toEqual([]);
    expect(
      recordings.some(({ leftOut, unusable, trainsProsody }) => leftOut || unusable.includes(true) || !trainsProsody),
    ).toBe(false);
  });

  test('judges imported alignments, which have no scores, by the other tests', () => {
    const cleaning = cleanCorpus(damaged().map(({ scores: _scores, ...rest }) => rest));
    expect(cleaning.recordings.some(({ leftOut }) => leftOut)).toBe(false);
    expect(faultsOf(cleaning)).toContain('r5 1 likelihood');
  });

  test('names but spares the last examples of a phone or a context', () => {
    const corpus = [
      ...corpusOf(50),
      ...['ZH', 'ZH', 'T', 'T'].map((symbol, index) => summary(50 + index, ['pau', 'S', symbol, 'M', 'pau'])),
    ];
    for (const { impulses } of corpus.slice(50)) impulses.push({ segment: 2, sharpness: 30, level: 10 });
    const rare = cleanCorpus(corpus).recordings.slice(50);
    expect(rare.map(({ faults }) => faults.length)).toEqual([1, 1, 1, 1]);
    expect(rare.map(({ unusable }) => unusable[2])).toEqual([false, false, true, false]);
  });

  test('prunes nothing on suspicion from ten sentences, but still finds a swap in four', () => {
    const corpus = damaged();
    expect(faultsOf(cleanCorpus(corpus.slice(3, 13)))).toEqual([]);
    expect(
      cleanCorpus([...corpus.slice(0, 2), ...corpus.slice(10, 12)]).recordings.map(({ leftOut }) => Boolean(leftOut)),
    ).toEqual([true, true, false, false]);
  });
});

/** One-second stretches of a buzz at these levels, each of ten vowels, with pauses after them. */
function stretches(...decibels: number[]) {
  const phone = (symbol, duration) => ({ symbol, duration, energy: 0, f0: [] });
  const words = decibels.map(() => ({
    syllables: [{ stress: 1, phones: Array.from({ length: 10 }, () => phone('AA', 0.1)) }],
    pause: phone('pau', 0.5),
  }));
  const samples = Float32Array.from({ length: 1.5 * RATE * decibels.length }, (_, n) => {
    const gain = n % (1.5 * RATE) < RATE ? 10 ** (decibels[Math.floor(n / 1.5 / RATE)] / 20) : 0;
    return 0.0001 + 3 * gain * Math.exp(-(n % 160) / 35) * Math.sin((n % 160) / 3);
  });
  return {
    audio: { sampleRate: RATE, samples },
    utterance: { phoneSet: 'en-US', sentences: [{ tokens: [{ words }] }] },
  };
}

test('a click is found in a vowel, whose own pulses are not clicks', () => {
  const { audio, utterance } = stretches(-20);
  const faults = () =>
    faultsOf(cleanCorpus([summariseRecording({ id: 'a', utterance, audio, features: alignmentFeatures(audio) })]));
  expect(faults()).toEqual([]);
  audio.samples[0.456 * RATE] += 0.25;
  expect(faults()).toEqual(['a 4 clicks']);
});

describe('normaliseLevel', () => {
  const peakOf = (samples) => samples.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0);

  test('brings the vowels to the target, and keeps most of the difference between stretches', () => {
    const { audio, utterance } = stretches(-30, -38);
    const { samples } = normaliseLevel(audio, utterance, -20);
    expect(vowelLevel({ ...audio, samples }, utterance)).toBeCloseTo(-20, 1);
    const difference = 20 * Math.log10(peakOf(samples.subarray(0, RATE)) / peakOf(samples.subarray(1.5 * RATE)));
    expect(difference).toBeGreaterThan(4);
    expect(difference).toBeLessThan(6);
    const gains = Array.from(samples.subarray(RATE, 1.5 * RATE), (value) => value / 0.0001);
    expect(gains.every((gain, index) => Math.abs(gain - (gains[index - 1] ?? gain)) < 0.01)).toBe(true);
  });

  test('does not clip, and leaves silence alone', () => {
    const { audio, utterance } = stretches(-20);
    expect(peakOf(normaliseLevel(audio, utterance, 0).samples)).toBeLessThan(1);
    const silence = { sampleRate: RATE, samples: new Float32Array(audio.samples.length) };
    expect(normaliseLevel(silence, utterance, -20)).toBe(silence);
  });
});
