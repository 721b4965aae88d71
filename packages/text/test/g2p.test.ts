import { packModel, unpackModel } from '@halfphone/io';
import { createG2p, G2P_FORMAT, isHeldOut, scoreG2p, trainG2p } from '@halfphone/text';
import fc from 'fast-check';
import { expect, test } from 'vitest';

// A made-up language: c is soft before i, x is two phones, h is silent, "sh" is one, and the last vowel but one is stressed.
function pronounce(word: string) {
  const phones = [
    ...word.replaceAll('sh', 'ʃ').replaceAll('h', '').replaceAll('ci', 'si').replaceAll('c', 'k').replaceAll('x', 'ks'),
  ];
  const vowels = phones.flatMap((phone, index) => ('aiж'.includes(phone) ? index : []));
  return phones.map((phone, index) => (vowels.includes(index) ? phone + (index === vowels.at(-2) ? 1 : 0) : phone));
}

const words = new Set(fc.sample(fc.stringMatching(/^((c|x|h|sh|t|m|s|l)[aiж]){2,4}$/), { seed: 1, numRuns: 900 }));
const entries = [...words].map((word) => ({ word, phones: pronounce(word) }));
const model = trainG2p(entries.filter(({ word }) => !isHeldOut(word)));
const g2p = createG2p(unpackModel(G2P_FORMAT, packModel(G2P_FORMAT, model)));

test('learns context, digraphs, silent letters and stress in any alphabet', () => {
  const score = scoreG2p(
    g2p,
    entries.filter(({ word }) => isHeldOut(word)),
  );
  expect(score.words).toBeGreaterThan(50);
  expect(score.wordAccuracyWithStress).toBeGreaterThan(0.95);
});

test('skips letters that it never saw, and takes any length', () => {
  expect(g2p('ta語ma')).toEqual(['t', 'a1', 'm', 'a0']);
  expect(g2p('語')).toEqual([]);
  expect(g2p('ta'.repeat(200))).toHaveLength(400);
});

test('the same lexicon gives the same bytes, and pruning keeps to the size', () => {
  const train = () => trainG2p(entries.slice(0, 100), { passes: 1, ngrams: 150 });
  expect(packModel(G2P_FORMAT, train())).toEqual(packModel(G2P_FORMAT, train()));
  expect(train().ngram.costs.length).toBeLessThanOrEqual(150);
});

test('one word is enough, and none is refused', () => {
  expect(createG2p(trainG2p([{ word: 'at', phones: ['a', 't'] }]))('ta')).toEqual(['t', 'a']);
  expect(() => trainG2p([])).toThrow(/no word to learn from/);
  expect(() => trainG2p(entries, { order: 0 })).toThrow(/order is 0/);
});

test('scores against the nearest entry, with and without stress', () => {
  const references = [
    { word: 'a', phones: ['x', 'y', 'z'] },
    { word: 'a', phones: ['p', 'o0'] },
    { word: 'b', phones: ['p', 'o1', 't'] },
  ];
  expect(scoreG2p(() => ['p', 'o1'], references)).toEqual({
    words: 2,
    wordAccuracy: 0.5,
    phoneAccuracy: 0.8,
    wordAccuracyWithStress: 0,
    phoneAccuracyWithStress: 0.6,
  });
});
