import { resample, trackPitch } from '@halfphone/dsp';
import * as hmm from '@halfphone/hmm';
import { packModel, unpackModel } from '@halfphone/io';
import { segmentsOf, wordsOf } from '@halfphone/utterance';
import { describe, expect, test } from 'vitest';
import { CLOSURE, endsOf, RATE, randomFrom, randomWords, speak, transcript } from './toy-speech.js';

const { align, alignmentFeatures, trainAligner } = hmm;
const random = randomFrom(1);
const corpus = Array.from({ length: 40 }, (_, seed) => {
  const words = randomWords(4, random);
  return speak(words.join(seed % 3 ? ' ' : ', '), { seed });
});
const model = trainAligner(corpus);
const seed = await hmm.loadSeedAligner();
const symbols = (ends) => ends.map(({ symbol }) => symbol).join(' ');

function shareWithin(seconds: number, aligner, takes) {
  const errors = takes.flatMap((take) => {
    const ends = endsOf(align(aligner, take).utterance);
    expect(symbols(ends)).toBe(symbols(take.ends));
    // A closure after a pause is silence next to silence, so nothing marks its start.
    const isAudible = (index) => !(ends[index].symbol === 'pau' && ends[index + 1]?.symbol === 't');
    return ends.flatMap(({ end }, index) => (isAudible(index) ? Math.abs(end - take.ends[index].end) : []));
  });
  return errors.filter((error) => error <= seconds).length / errors.length;
}

test('the exports', () => {
  expect(Object.keys(hmm).sort()).toEqual([
    'ALIGNER_FORMAT',
    'ALIGNER_SHARD_SIZE',
    'ALIGNMENT_FEATURES_FORMAT',
    'align',
    'alignedUtterance',
    'alignerTraining',
    'alignmentFeatures',
    'gatherStatistics',
    'loadSeedAligner',
    'measureProsody',
    'recognise',
    'trainAligner',
  ]);
});

describe('training', () => {
  test('finds the boundaries from a flat start', () => {
    expect(shareWithin(0.015, model, corpus)).toBeGreaterThan(0.95);
  });

  test('adds states for contexts, unless told not to', () => {
    const statesOf = ({ mixtures }) => mixtures.length - 1;
    expect(statesOf(model)).toBeGreaterThan(3 * model.phoneCount);
    expect(statesOf(trainAligner(corpus, { seed: model, contexts: false }))).toBe(3 * model.phoneCount);
  });

  test('needs only one recording with the seed, in a phone set that the seed never had', () => {
    const take = speak('masi tume sami', { f0: 200 });
    expect(shareWithin(0.02, trainAligner([take], { seed }), [take])).toBeGreaterThan(0.9);
  });

  test('gives the same model when shards are gathered elsewhere and in another order', () => {
    const shards = [corpus.slice(0, hmm.ALIGNER_SHARD_SIZE), corpus.slice(hmm.ALIGNER_SHARD_SIZE)];
    const training = hmm.alignerTraining({ phoneSet: model.phoneSet, seed });
    const indexes = [];
    let step = training.next();
    while (!step.done) {
      const pass = structuredClone(step.value);
      indexes.push(pass.count - pass.index);
      step = training.next(
        shards
          .toReversed()
          .map((shard) => structuredClone(hmm.gatherStatistics(pass, shard)))
          .reverse(),
      );
    }
    expect(indexes.at(-1)).toBe(1);
    expect(packModel(hmm.ALIGNER_FORMAT, step.value)).toEqual(
      packModel(hmm.ALIGNER_FORMAT, trainAligner(corpus, { seed })),
    );
  });

  test('survives silent, empty and ill-fitting recordings', () => {
    const silent = (length) => ({
      ...corpus[0],
      features: alignmentFeatures({ sampleRate: RATE, samples: new Float32Array(length) }),
    });
    const odd = [silent(0), silent(100), silent(3 * RATE), { ...corpus[1], utterance: transcript('') }];
    for (const options of [{}, { seed }]) {
      const { means, variances } = trainAligner(odd, options);
      expect([...means, ...variances].every(Number.isFinite)).toBe(true);
    }
    expect(() => trainAligner([])).toThrow(/at least one recording/);
  });
});

describe('align', () => {
  test('covers the whole recording with one sentence', () => {
    const take = speak('masi tume. sami.');
    const { utterance, scores, releases } = align(model, take);
    expect(utterance.sentences).toHaveLength(1);
    expect(wordsOf(utterance.sentences[0]).map((word) => word.break)).toEqual([undefined, 4, undefined]);
    expect(endsOf(utterance).at(-1)!.end).toBeCloseTo(take.features.duration, 4);
    expect([scores.phones.length, releases.length]).toEqual([14, 14]);
  });

  test('finds a pause with no comma, and makes none for a comma', () => {
    const take = speak('masi, sume sami');
    const { utterance } = align(model, { ...take, utterance: transcript('masi sume, sami') });
    expect(symbols(endsOf(utterance))).toBe(symbols(take.ends));
  });

  test('needs no silence at the ends, nor more than a syllable', () => {
    expect(symbols(endsOf(align(model, speak('sa', { margin: 0 })).utterance))).toBe('s a');
  });

  test('keeps a long closure in its stop, and finds the release', () => {
    for (const closure of [CLOSURE, 0.13]) {
      const take = { ...speak('masi tume', { closure }), utterance: transcript('masi, tume') };
      const { utterance, releases } = align(model, take, { pitch: trackPitch(take.audio) });
      const ends = endsOf(utterance);
      expect(symbols(ends)).toBe('pau m a s i t u m e pau');
      const release = ends[4].end + releases[5] * (ends[5].end - ends[4].end);
      expect(Math.abs(release - take.ends[4].end - closure)).toBeLessThan(0.005);
      expect(releases.filter((share) => share > 0)).toHaveLength(1);
    }
  });

  test('chooses the variant that was said', () => {
    const { utterance } = align(model, {
      ...speak('mesu ta simi'),
      utterance: transcript('masi/mesu ta/tu si/sima/simi'),
    });
    expect(wordsOf(utterance.sentences[0]).map(({ variant }) => variant)).toEqual([1, 0, 2]);
    expect(symbols(endsOf(utterance))).toBe('pau m e s u t a s i m i pau');
  });

  test('scores a wrong phone worst', () => {
    const { phones } = align(model, { ...speak('masi tume'), utterance: transcript('masi tame') }).scores;
    expect(phones.indexOf(Math.min(...phones))).toBe(6);
    expect(Math.max(...phones)).toBeLessThanOrEqual(0);
  });

  test('is the same at any level, rate and DC offset, and after packing', () => {
    const { audio, ...take } = corpus[4];
    const samples = resample(audio.samples, RATE, 44_100).map((value) => 0.05 * value + 0.002);
    const unpacked = unpackModel(hmm.ALIGNER_FORMAT, packModel(hmm.ALIGNER_FORMAT, model));
    const changed = { ...take, features: alignmentFeatures({ sampleRate: 44_100, samples }) };
    expect(shareWithin(0.02, unpacked, [changed])).toBeGreaterThan(0.95);
  });

  test('follows a recording of over a minute', () => {
    const take = speak(randomWords(150, random).join(' '));
    expect(take.features.duration).toBeGreaterThan(60);
    expect(shareWithin(0.015, model, [take])).toBeGreaterThan(0.95);
  });

  test('says what is wrong with a text that cannot be aligned', () => {
    const take = speak('sa', { margin: 0 });
    expect(() => align(model, { ...take, utterance: corpus[0].utterance })).toThrow(
      /4 words\) cannot be said in 0\.\d+ s/,
    );
    expect(() => align(model, { ...take, utterance: transcript('') })).toThrow(/no words/);
    expect(() => align(model, { ...take, utterance: transcript('xa') })).toThrow(/"x" is not in the phone set/);
    expect(() => align(seed, take)).toThrow(/knows the phone set en-US/);
  });
});

test('measureProsody gives levels, and F0 where there is voice', () => {
  const take = speak('sasu');
  const measured = hmm.measureProsody(align(model, take).utterance, take.audio, trackPitch(take.audio));
  const [pause, s, a] = segmentsOf(measured.sentences[0]).map(({ phone }) => phone);
  // The difference of two uniform noises of width 0.06.
  expect(Math.abs(pause.energy + 81)).toBeLessThan(10);
  expect(Math.abs(s.energy - 20 * Math.log10(0.06 / Math.sqrt(6)))).toBeLessThan(3);
  expect(pause.f0).toEqual([]);
  expect(s.f0.length).toBeLessThan(3);
  expect(Math.abs(a.f0.length - a.duration / 0.01)).toBeLessThan(2);
  expect(a.f0.every(({ time, value }) => time >= 0 && time <= 1 && Math.abs(value - 125) < 4)).toBe(true);
  expect(JSON.parse(JSON.stringify(measured))).toEqual(measured);
});
