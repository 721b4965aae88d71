import { segmentsOf } from '@halfphone/utterance';
import { audioOf, concatenate } from '@halfphone/waveform';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buzz, decibels, largestGap, noise, peak, RATE, utteranceOf } from './signals.js';

// Units 0 to 9 are voice with a period of 100 samples, 10 to 19 are noise. No unit holds whole periods.
const UNIT = 730;
const recordings = [buzz(100, 10 * UNIT), noise(10 * UNIT, 0.2)];
const source = {
  id: 'test',
  sampleRate: RATE,
  size: 20,
  span: (unit) => ({ recording: Math.floor(unit / 10), start: (unit % 10) * UNIT, end: ((unit % 10) + 1) * UNIT }),
  pitchMarks: (recording) => ({
    positions: Int32Array.from({ length: 73 }, (_, i) => 100 * i),
    voiced: new Uint8Array(73).fill(recording === 0 ? 1 : 0),
  }),
  samples: (recording, from, to) =>
    Float32Array.from({ length: to - from }, (_, i) => recordings[recording][from + i] ?? 0),
};

const phone = (symbol, units, duration = 0.1) => ({
  symbol,
  duration,
  energy: -20,
  f0: [],
  halves: units.map((primary) => ({ primary, secondary: [] })),
});
const word = (units, more = {}) => ({
  text: 'a',
  start: 2,
  end: 3,
  syllables: [{ stress: 1, phones: [phone('AA', units)] }],
  ...more,
});
const sentence = (words, more = {}) => utteranceOf('units', { tokens: [{ words }], ...more });

describe.each(['closure', 'cross-fade'] as const)('concatenate with %s joins', (join) => {
  const speak = concatenate(source, { join });
  const samplesOf = (words, more = {}) => audioOf(speak(sentence(words, more))).samples;

  it('leaves neighbours exactly as recorded', () => {
    const samples = samplesOf([word([11, 12]), word([13, 14])]);
    expect(samples.slice(40, -40)).toEqual(recordings[1].slice(UNIT + 40, 5 * UNIT - 40));
  });

  it('keeps the periods in step across joins', () => {
    const samples = samplesOf([word([0, 5]), word([2, 8]), word([3, 3])]);
    expect(largestGap(samples.slice(40, -40), buzz(100, samples.length).slice(40))).toBeLessThan(1e-5);
    expect(Math.abs(samples.length - 6 * UNIT)).toBeLessThan(250);
  });

  it('gives pauses their exact length, silent but for 30 ms beside the speech', () => {
    const words = [word([11, 12], { pause: phone('pau', [13, 16], 0.5) }), word([17, 18])];
    const result = speak(sentence(words, { pause: phone('pau', [10, 10], 0.25) }));
    const times = segmentsOf(result.sentences[0]).map(({ phone }) => Math.round(phone.realised.end * RATE));
    expect(times).toEqual([4000, 5460, 13460, 14920]);
    const { samples } = audioOf(result);
    expect([peak(samples.slice(0, 3520)), peak(samples.slice(5940, 12980))]).toEqual([0, 0]);
    expect(peak(samples.slice(5460, 5500))).toBeGreaterThan(0.1);
    expect(peak(samples.slice(5920, 5940))).toBeLessThan(0.002);
    expect(samples.slice(4000, 5460)).toEqual(recordings[1].slice(UNIT, 3 * UNIT));
  });

  it('renders a sentence that is only a pause', () => {
    expect(samplesOf([], { pause: phone('pau', [0, 0], 1) })).toEqual(new Float32Array(RATE));
  });

  it('applies volume, and says that it cannot change rate or pitch', () => {
    const result = speak(sentence([word([11, 12]), word([13, 14], { controls: { volume: -6, rate: 2, pitch: 1.2 } })]));
    const level = (samples, from) => decibels(samples.slice(from + 100, from + 1300));
    expect(level(audioOf(result).samples, 2 * UNIT) - level(recordings[1], 3 * UNIT)).toBeCloseTo(-6, 3);
    expect(result.notices).toEqual(
      ['rate', 'pitch'].map((name) => ({
        code: 'control-ignored',
        message: expect.stringContaining(name),
        start: 2,
        end: 3,
      })),
    );
  });

  it('tiles the audio with realised times for any units, however short', () => {
    const units = fc.tuple(fc.nat(19), fc.nat(19));
    const words = fc.array(fc.tuple(units, fc.option(fc.nat(1200))), { minLength: 1, maxLength: 6 });
    const property = fc.property(words, fc.constantFrom(0, 1, 7, 60, UNIT), (list, size) => {
      const span = (unit) => ({ ...source.span(unit), end: source.span(unit).start + size });
      const input = list.map(([pair, pause]) =>
        word(pair, pause === null ? {} : { pause: phone('pau', pair, pause / RATE) }),
      );
      const result = concatenate({ ...source, span }, { join })(sentence(input));
      let time = 0;
      for (const { phone, syllable } of segmentsOf(result.sentences[0])) {
        expect(phone.realised.start).toBe(time);
        expect(phone.realised.end).toBeGreaterThanOrEqual(time);
        if (!syllable) expect(phone.realised.end - time).toBeCloseTo(phone.duration, 9);
        time = phone.realised.end;
      }
      expect(audioOf(result).samples).toHaveLength(Math.round(time * RATE));
      expect(peak(audioOf(result).samples)).toBeLessThan(0.6);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('refuses units of another voice', () => {
    expect(() => speak(sentence([word([0, 20])]))).toThrow(/no unit 20/);
    expect(() => speak({ ...(sentence([]) as object), inventory: 'other' } as never)).toThrow(/another voice/);
  });
});
