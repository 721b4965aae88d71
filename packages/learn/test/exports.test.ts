import * as learn from '@halfphone/learn';
import * as regression from '@halfphone/learn/regression';
import { expect, test } from 'vitest';

test('the exports are pinned', () => {
  expect(Object.keys(learn).sort()).toEqual([
    'createPredictor',
    'createRandom',
    'createTablePredictor',
    'crfLabels',
    'crfProbabilities',
    'findKey',
    'hashText',
    'leafOf',
    'nearestCode',
    'ngramProbability',
    'predictAdditive',
    'predictForest',
    'shuffled',
    'sigmoid',
    'trainBoostedTrees',
    'trainClassTree',
    'trainCodebook',
    'trainCrf',
    'trainGlm',
    'trainNetwork',
    'trainNgram',
    'trainQmt1',
    'trainTableNetwork',
    'trainTree',
  ]);
  expect(Object.keys(regression).sort()).toEqual(['predictLinear', 'trainLinear']);
});
