import * as corpus from '@halfphone/corpus';
import { expect, test } from 'vitest';

test('the exports', () => {
  expect(Object.keys(corpus).sort()).toEqual([
    'KNOWN_CORPORA',
    'cacheFolder',
    'decodeAudio',
    'downloadCorpus',
    'fileNameOf',
    'findDebianFiles',
    'formatLabels',
    'formatTextGrid',
    'isSilence',
    'matchIds',
    'parseLabels',
    'readAudio',
    'readCorpus',
    'readIdList',
    'readLabels',
    'withLabels',
  ]);
});
