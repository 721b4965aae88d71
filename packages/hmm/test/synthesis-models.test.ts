import * as synthesis from '@halfphone/hmm/synthesis';
import { deltaCost, describeContexts, divergence, findLeaf, staticCost } from '@halfphone/hmm/synthesis';
import * as training from '@halfphone/hmm/synthesis/train';
import {
  alignStates,
  gatherContextStatistics,
  hmmTraining,
  scoreHmms,
  trainHmms,
} from '@halfphone/hmm/synthesis/train';
import { packModel } from '@halfphone/io';
import { phoneContexts, phoneSetOf, wordsOf } from '@halfphone/utterance';
import { describe, expect, test } from 'vitest';
import { seeded, toyUtterance, toyWords } from '../../../test-data/toy-corpus.js';

const phoneSet = phoneSetOf(toyUtterance([['AA']]));
const OPTIONS = { phoneSet, order: 3 };

/** A sentence of unit noise. `plant(context, state)` may give a state a spectral mean, a length or an F0. */
function sentenceOf(seed, plant = () => ({}), { words = toyWords(seed), hasSyntax = true } = {}) {
  const random = seeded(seed * 31 + 5);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const [sentence] = toyUtterance(words, seed).sentences;
  for (const word of wordsOf(sentence)) {
    const place = { type: random() < 0.7 ? 'NP' : 'VP', wordsBefore: 0, wordsAfter: 0 };
    if (hasSyntax) word.syntax = { parent: place, grandparent: { ...place, type: 'S' } };
    word.syllables[0].tone = 1 + Math.floor(4 * random());
  }
  const phones = phoneContexts(sentence, phoneSet);
  const [spectrum, pitch, bounds, lengths] = [[], [], [0], []];
  for (const context of phones) {
    for (let state = 0; state < 4; state++) {
      const { mean = 0, length = 2 + Math.floor(4 * random()), f0 = Number.NaN } = plant(context, state);
      for (let frame = 0; frame < length; frame++) {
        spectrum.push(mean + normal(), normal(), 20 * (state % 2) + normal());
        pitch.push(Math.log(f0) + 0.02 * normal());
      }
      lengths.push(length);
      if (state % 2 === 1) bounds.push(pitch.length);
    }
  }
  const contexts = describeContexts(phones, phoneSet);
  return { contexts, spectrum: Float32Array.from(spectrum), pitch: Float32Array.from(pitch), bounds, lengths, phones };
}

const corpusOf = (plant, count = 60) => Array.from({ length: count }, (_, seed) => sentenceOf(seed, plant));
const leafCounts = (model) => [model.spectrum, model.pitch, model.duration].map(({ weights }) => weights.length);
const meanOf = (model, name, state, context) =>
  model[name].means[findLeaf(model.questions, model[name], state, context) * model[name].dimension];

test('exports', () => {
  expect(Object.keys(synthesis).sort()).toEqual([
    'deltaCost',
    'describeContexts',
    'divergence',
    'findLeaf',
    'staticCost',
  ]);
  expect(Object.keys(training).sort()).toEqual([
    'alignStates',
    'gatherContextStatistics',
    'hmmTraining',
    'scoreHmms',
    'trainHmms',
  ]);
});

describe('distributions', () => {
  const streamOf = (weights, means, variances) => ({
    order: 1,
    dimension: means.length / weights.length,
    weights: Float32Array.from(weights),
    means: Float32Array.from(means),
    precisions: Float32Array.from(variances, (variance) => 1 / variance),
  });

  test('the divergence of Gaussians has its closed form', () => {
    // Each dimension gives (v/w + w/v - 2)/2 + d²(1/v + 1/w)/2.
    const stream = streamOf([1, 1], [0, 1, 3, 1], [1, 2, 4, 8]);
    expect(divergence(stream, 0, 1)).toBeCloseTo(1.125 + 5.625 + 1.125, 6);
    expect(divergence(stream, 1, 0)).toBeCloseTo(divergence(stream, 0, 1), 9);
    expect(divergence(stream, 1, 1)).toBe(0);
  });

  test('with two spaces it is the integral that defines it', () => {
    const [weights, means, variances] = [
      [0.9, 0.3],
      [0.5, -1],
      [0.6, 2.5],
    ];
    const density = (i, x) =>
      (weights[i] * Math.exp((-0.5 * (x - means[i]) ** 2) / variances[i])) / Math.sqrt(2 * Math.PI * variances[i]);
    let integral = (0.1 - 0.7) * Math.log(0.1 / 0.7);
    for (let x = -15; x < 15; x += 0.01)
      integral += 0.01 * (density(0, x) - density(1, x)) * Math.log(density(0, x) / density(1, x));
    expect(divergence(streamOf(weights, means, variances), 0, 1)).toBeCloseTo(integral, 4);
  });

  test('a frame costs its space and its squared error, and has no delta after an empty frame', () => {
    const stream = streamOf([0.75], [5, 1], [4, 0.25]);
    const frames = Float32Array.of(Number.NaN, 7, 10);
    expect(staticCost(stream, 0, frames, 0)).toBeCloseTo(Math.log(4), 6);
    expect(staticCost(stream, 0, frames, 1)).toBeCloseTo(0.5 - Math.log(0.75), 6);
    expect([0, 1, 2].map((frame) => deltaCost(stream, 0, frames, frame))).toEqual([0, 2, 8]);
  });
});

describe('clustering', () => {
  const followsVoicing = ({ previous }, state) => previous.voiced && state === 0;
  const isInNounPhrase = ({ syllable }) => syllable?.word.word.syntax?.parent.type === 'NP';
  const plant = (context, state) => ({
    mean: followsVoicing(context, state) ? 3 : 0,
    length: isInNounPhrase(context) && state === 3 ? 12 : undefined,
    f0: context.phone.voiced ? (context.syllable.syllable.tone === 2 ? 200 : 100) : undefined,
  });
  const corpus = corpusOf(plant);
  const model = trainHmms(corpus, OPTIONS);

  test('description length stops it on noise, and without that it overfits', () => {
    // The first frame has no delta, which would truly set the opening pause apart.
    const noise = corpusOf(() => ({ length: 4 })).map((sentence) => ({ ...sentence, usable: [0] }));
    const [strict, free] = [trainHmms(noise, OPTIONS), trainHmms(noise, { ...OPTIONS, penalties: { spectrum: 0 } })];
    expect(leafCounts(strict)).toEqual([4, 4, 4]);
    expect(leafCounts(free)[0]).toBeGreaterThan(100);
    const heldOut = sentenceOf(99, () => ({ length: 4 }), { words: toyWords(99, 40) });
    expect(scoreHmms(strict, heldOut).spectrum).toBeGreaterThan(scoreHmms(free, heldOut).spectrum);
  });

  test('each stream finds its own planted split: by phone, by tone and voicing, by syntax', () => {
    const { contexts, phones } = sentenceOf(200, plant, { words: toyWords(200, 30) });
    phones.forEach((phone, index) => {
      const { mean, f0 } = plant(phone, 0);
      expect(Math.abs(meanOf(model, 'spectrum', 0, contexts[index]) - mean)).toBeLessThan(0.3);
      expect(Math.abs(meanOf(model, 'duration', 3, contexts[index]) - (isInNounPhrase(phone) ? 12 : 3.5))).toBeLessThan(
        0.7,
      );
      expect(model.pitch.weights[findLeaf(model.questions, model.pitch, 1, contexts[index])]).toBeCloseTo(
        f0 ? 1 : 0,
        1,
      );
      if (f0) expect(meanOf(model, 'pitch', 1, contexts[index])).toBeCloseTo(Math.log(f0), 1);
    });
  });

  test('an unseen phone goes with those that are made like it', () => {
    const { contexts } = sentenceOf(1, plant, {
      words: [
        ['N', 'AA'],
        ['F', 'AA'],
      ],
    });
    expect(meanOf(model, 'spectrum', 0, contexts[2])).toBeCloseTo(3, 0);
    expect(meanOf(model, 'spectrum', 0, contexts[4])).toBeCloseTo(0, 0);
  });

  test('an unparsed word takes the commoner answer to a question on syntax', () => {
    for (const type of ['NP', 'VP']) {
      const long = ({ syllable }, state) => ({
        length: syllable?.word.word.syntax.parent.type === type && state === 3 ? 12 : undefined,
      });
      const speech = corpusOf(long, 30).map((sentence) => ({
        ...sentence,
        usable: sentence.phones.flatMap(({ syllable }) => (syllable ? [1, 1] : [0, 0])),
      }));
      const { contexts } = sentenceOf(1, undefined, { hasSyntax: false });
      expect(meanOf(trainHmms(speech, OPTIONS), 'duration', 3, contexts[1]) > 8).toBe(type === 'NP');
    }
  });

  test('states are found where they were planted', () => {
    const sentence = sentenceOf(300, plant, { words: toyWords(300, 20) });
    expect([...alignStates(model, sentence)]).toEqual(sentence.lengths);
  });

  test('shards merge to the same model, byte for byte', () => {
    const shards = [corpus.slice(0, 7), [], corpus.slice(7, 41), corpus.slice(41)];
    const passes = hmmTraining(OPTIONS);
    let step = passes.next();
    while (!step.done)
      step = passes.next(
        shards.map((shard) => structuredClone(gatherContextStatistics(structuredClone(step.value), shard))),
      );
    const format = { kind: 'test', version: 1 };
    expect(Buffer.compare(packModel(format, step.value), packModel(format, model))).toBe(0);
  });
});

test('three states to a half fill its frames, however few', () => {
  const corpus = corpusOf((_, state) => ({ length: state < 2 ? 1 : undefined }), 5);
  const lengths = alignStates(trainHmms(corpus, { ...OPTIONS, statesPerHalf: 3 }), corpus[0]);
  const { bounds } = corpus[0];
  expect(bounds.slice(1).map((_, half) => lengths[3 * half] + lengths[3 * half + 1] + lengths[3 * half + 2])).toEqual(
    bounds.slice(1).map((end, half) => end - bounds[half]),
  );
});

test('bad input is named', () => {
  const good = sentenceOf(1);
  const train = (change, options) => () => trainHmms([{ ...good, ...change }], { ...OPTIONS, ...options });
  expect(train({}, { order: 4 })).toThrow(/Give 4 for each frame/);
  expect(train({}, { statesPerHalf: 0 })).toThrow(/whole numbers from 1/);
  expect(train({}, { penalties: { pitch: -1 } })).toThrow(/penalty/);
  expect(train({ bounds: [0, 1] })).toThrow(/two for each phone/);
  expect(train({ bounds: good.bounds.toReversed() })).toThrow(/ascending/);
  expect(train({ spectrum: good.spectrum.with(4, Number.NaN) })).toThrow(/frame 1 has NaN/);
  expect(train({ pitch: good.pitch.with(0, Math.log(0)) })).toThrow(/NaN for unvoiced/);
  expect(() => trainHmms([good].values(), OPTIONS)).toThrow(/more than once/);
});
