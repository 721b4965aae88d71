import * as lab from '@halfphone/lab';
import {
  compareDurations,
  compareSpeech,
  measureGuards,
  profileSpeech,
  unpredictableSentences,
  wordErrors,
} from '@halfphone/lab';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { phonesOf, toyUtterance } from '../../../test-data/toy-corpus.js';
import { buzz } from './helpers.js';

const natural = profileSpeech(buzz());

it('exports only what it documents', () => {
  const names = `LISTENING_SECTIONS bootstrap cachedRecogniser commandRecogniser compareDurations compareSpeech countBeyond
    defineExperiment formatListeningScores formatResults learnJoinLimits loadExperiment markdownTable measureGuards
    measureJoins pairedTest pocketsphinx profileSpeech runExperiment scoreListeningTest serveListeningTest sweep
    unpredictableSentences wilcoxon wordErrors`;
  expect(Object.keys(lab).sort()).toEqual(names.split(/\s+/));
});

describe('likeness', () => {
  it('does not depend on level or on silence at the edges', () => {
    const padded = (seconds: number, gain: number) => {
      const samples = new Float32Array(8000 + 32_000 * seconds);
      samples.set(buzz({ gain }).samples, 16_000 * seconds);
      return profileSpeech({ sampleRate: 16_000, samples });
    };
    expect(compareSpeech(padded(1, 0.002), padded(0.1, 0.4)).cepstralDistance).toBeLessThan(0.02);
    expect(padded(1, 0.4).cepstra.count * 0.005).toBeCloseTo(0.5, 1);
  });

  it('forgives tempo, but not another resonance', () => {
    const distance = (options: object) => compareSpeech(profileSpeech(buzz(options)), natural).cepstralDistance;
    expect(distance({ seconds: 0.8 })).toBeLessThan(1);
    expect(distance({ formant: 1400 })).toBeGreaterThan(4);
  });

  it('finds a semitone as 100 cents, and a contour turned over as a negative correlation', () => {
    const { f0 } = compareSpeech(profileSpeech(buzz({ f0: 150 * 2 ** (1 / 12) })), natural);
    expect(Math.abs(f0.error - 100)).toBeLessThan(15);
    expect(f0.correlation).toBeGreaterThan(0.98);
    expect(compareSpeech(profileSpeech(buzz({ glide: -0.3 })), natural).f0.correlation).toBeLessThan(-0.9);
  });

  it('compares the durations of the phones that both have', () => {
    const recorded = toyUtterance([
      ['M', 'AA', 'T'],
      ['S', 'IY'],
    ]);
    const spoken = structuredClone(recorded);
    for (const phone of phonesOf(spoken)) phone.duration += phone.symbol === 'pau' ? 1 : 0.02;
    spoken.sentences[0].tokens[0].words[0].syllables[0].phones.pop();
    expect(compareDurations(spoken, recorded)).toEqual({
      error: expect.closeTo(20),
      correlation: expect.closeTo(1),
      pairs: 4,
    });
  });

  it.each([0, 16_000])('refuses %i samples of silence', (length) => {
    expect(() => profileSpeech({ sampleRate: 16_000, samples: new Float32Array(length) })).toThrow('holds no speech');
  });
});

describe('guards', () => {
  const guards = (options: object) => measureGuards([profileSpeech(buzz(options))], [natural]);

  it('hold for the recording itself', () => {
    expect(guards({})).toEqual({ rate: 1, f0Spread: 1, cepstralVariance: 1, clipped: 0, broken: [] });
  });

  it('each break for their own reason', () => {
    expect(guards({ seconds: 0.625 })).toMatchObject({
      rate: expect.closeTo(0.8, 1),
      broken: expect.arrayContaining(['rate']),
    });
    expect(guards({ glide: 0.15 })).toMatchObject({
      f0Spread: expect.closeTo(0.5, 1),
      broken: expect.arrayContaining(['f0Spread']),
    });
    expect(guards({ sway: 0 }).broken).toEqual(['cepstralVariance']);
    expect(guards({ gain: 2 }).broken).toEqual(['clipped']);
  });
});

describe('word errors', () => {
  it('tells the three kinds apart, and ignores case and punctuation', () => {
    const edits = wordErrors('It’s a well-worn path, Ann said to me.', "it's well worn bath ann said to me now");
    expect(edits).toMatchObject({ substitutions: 1, deletions: 1, insertions: 1, errors: 3, outOf: 9 });
    expect(wordErrors('今天很好。', '今天 狠好')).toMatchObject({ errors: 1, outOf: 4 });
    expect(wordErrors('one two', '')).toMatchObject({ deletions: 2, errors: 2 });
  });

  it('is a metric whose kinds add up', () => {
    const text = fc.array(fc.constantFrom('a', 'b', 'c'), { maxLength: 8 }).map((words) => words.join(' '));
    const property = fc.property(text, text, text, (a, b, c) => {
      const { errors, substitutions, deletions, insertions } = wordErrors(a, b);
      expect([substitutions + deletions + insertions, wordErrors(b, a).errors]).toEqual([errors, errors]);
      expect(errors).toBeLessThanOrEqual(wordErrors(a, c).errors + wordErrors(c, b).errors);
      expect(errors === 0).toBe(a === b);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('unpredictable sentences', () => {
  it('follow the seed, and take the five structures in turn', () => {
    const sentences = unpredictableSentences(10, { seed: 7 });
    expect(unpredictableSentences(10, { seed: 7 })).toEqual(sentences);
    expect(unpredictableSentences(10, { seed: 8 })).not.toEqual(sentences);
    expect(sentences.map((each) => each.split(' ').length)).toEqual([7, 6, 6, 8, 7, 7, 6, 6, 8, 7]);
    expect(sentences[3]).toMatch(/^(How|When|Where|Why) does the \w+ \w+ the \w+ \w+\?$/);
  });

  it('use a list up before a word comes again', () => {
    const language = { frames: ['{word}'], words: { word: 'a b c d e' } };
    expect(unpredictableSentences(5, { language }).sort()).toEqual(['A', 'B', 'C', 'D', 'E']);
  });

  it('come in Mandarin, and in no language that has no grammar', () => {
    for (const each of unpredictableSentences(5, { language: 'zh-CN' }))
      expect(each).toMatch(/^\p{sc=Han}{8,}[。？]$/u);
    expect(() => unpredictableSentences(1, { language: 'fr' })).toThrow('Use en or zh');
  });
});
