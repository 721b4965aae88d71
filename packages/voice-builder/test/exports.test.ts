import * as builder from '@halfphone/voice-builder';
import { expect, test } from 'vitest';

test('the exports', () => {
  expect(Object.keys(builder).sort()).toEqual([
    'CLEANING_STEPS',
    'alignCorpus',
    'buildVoice',
    'formatBuildSummary',
    'runRecipe',
  ]);
});
