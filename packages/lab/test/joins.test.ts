import { countBeyond, type Join, learnJoinLimits, measureJoins } from '@halfphone/lab';
import { mapPhones } from '@halfphone/utterance';
import { createInventory, describeRecording } from '@halfphone/voice';
import { expect, it } from 'vitest';
import { phonesOf, toyCorpus, toyRecording } from '../../../test-data/toy-corpus.js';

const corpus = toyCorpus(90);
const limits = learnJoinLimits(createInventory(corpus.slice(0, 70).map((each) => describeRecording(each))));

/** A recording as if it had been spoken. With `apart`, each unit comes from another copy, so every border is a join. */
function joinsIn(recording, samples = recording.audio.samples, apart = true): Join[] {
  const described = describeRecording(recording);
  const inventory = createInventory([described, { ...described, id: 'copy' }]);
  let time = 0;
  const sentence = mapPhones(recording.utterance.sentences[0], (phone, index) => {
    time += phone.duration;
    const halves = [2 * index, 2 * index + 1 + (apart ? inventory.size / 2 : 0)].map((primary) => ({
      primary,
      secondary: [],
    }));
    return { ...phone, halves, realised: { start: time - phone.duration, end: time } };
  });
  const sentences = [{ ...sentence, audio: { sampleRate: 16_000, samples } }];
  return measureJoins({ ...recording.utterance, stage: 'audio', sentences }, inventory, limits);
}

const words = [
  ['M', 'AA', 'L'],
  ['S', 'IY'],
];
const plain = toyRecording(3, words);
const [pause, m, aa] = phonesOf(plain.utterance);
const middle = Math.round(16_000 * (pause.duration + m.duration + aa.duration / 2));

function faultsWith(change: (sample: number, n: number) => number) {
  const joins = joinsIn(plain, plain.audio.samples.map(change));
  return joins.find(({ time }) => Math.abs(16_000 * time - middle) < 80)!.beyond;
}

it('sees no join between units that were neighbours, nor inside a pause', () => {
  expect(joinsIn(plain, undefined, false)).toEqual([]);
  expect(
    joinsIn(plain)
      .map(({ kind }) => kind)
      .slice(0, 4),
  ).toEqual(['pause to nasal', 'within nasal', 'nasal to vowel', 'within vowel']);
});

it('puts about 1% of unseen natural places beyond the limits', () => {
  const joins = corpus.slice(70).flatMap((recording) => joinsIn(recording));
  for (const step of ['spectrum', 'f0', 'energy', 'impulse'] as const) {
    const [beyond, outOf] = countBeyond(joins, step);
    expect(outOf).toBeGreaterThan(150);
    expect(beyond / outOf).toBeLessThan(step === 'impulse' ? 0.01 : 0.04);
  }
  expect(joins.some(({ beyond }) => beyond.length > 0)).toBe(true);
});

it('finds each planted fault in a vowel', () => {
  const faster = (n: number) => plain.audio.samples[Math.round(middle + 1.3 * (n - middle))] ?? 0;
  const front = toyRecording(3, [['M', 'IY', 'L'], words[1]]).audio.samples;
  expect(faultsWith((sample) => sample)).toEqual([]);
  expect(faultsWith((sample, n) => (n < middle ? sample : sample / 4))).toContain('energy');
  expect(faultsWith((sample, n) => (n < middle ? sample : faster(n)))).toContain('f0');
  expect(faultsWith((sample, n) => (n < middle ? sample : front[n]))).toContain('spectrum');
  expect(faultsWith((sample, n) => (n === middle ? sample + 0.3 : sample))).toContain('impulse');
});
