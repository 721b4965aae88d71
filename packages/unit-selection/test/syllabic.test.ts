import { createSelection, selectUnits } from '@halfphone/unit-selection';
import { createInventory, describeRecording } from '@halfphone/voice';
import { expect, it } from 'vitest';
import { phonesOf, toyRecording, toyUtterance } from '../../../test-data/toy-corpus.js';

it('takes each syllable whole from a voice of single syllables, and builds one that is missing', () => {
  const syllables = ['M AA', 'L AA', 'S AA', 'M IY', 'T IY', 'AA', 'IY', 'T UW'].map((phones) => phones.split(' '));
  const takes = Array.from({ length: 48 }, (_, seed) => toyRecording(seed, [syllables[seed % syllables.length]]));
  const inventory = createInventory(takes.map((take) => describeRecording(take)));
  const model = () => expect.unreachable('No envelope model is needed.');
  const wanted = toyUtterance([['L', 'AA'], ['IY'], ['M', 'IY'], ['S', 'UW']], 99);
  const sources = phonesOf(selectUnits(inventory, createSelection({ inventory, model }))(wanted))
    .filter(({ symbol }) => symbol !== 'pau')
    .map(({ halves }) => halves.map(({ primary }) => inventory.units.recording[primary]));
  expect(sources.map(([take]) => syllables[take % syllables.length].join(' '))).toEqual([
    'L AA',
    'L AA',
    'IY',
    'M IY',
    'M IY',
    'S AA',
    'T UW',
  ]);
  expect(new Set(sources.slice(0, 2).flat()).size).toBe(1);
});
