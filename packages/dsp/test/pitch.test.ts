import { detectPolarity, filterBand, findPitchMarks, melCepstra, mfcc, removeHum, trackPitch } from '@halfphone/dsp';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { AH, decibels, EE, mix, noise, tone, vowel } from './signals.js';

const glide = (centre: number) => (time: number) => (time > 0.2 && time < 0.8 ? centre * 2 ** (0.6 * (time - 0.5)) : 0);

function expectTrack(audio, f0At, tolerance = 0.03) {
  const { f0, step } = trackPitch(audio);
  f0.forEach((value, index) => {
    const time = index * step;
    if (time < 0.17 || time > 0.85) expect(value).toBe(0);
    if (time > 0.24 && time < 0.77) expect(Math.abs(value / f0At(time) - 1)).toBeLessThan(tolerance);
  });
}

describe('trackPitch', () => {
  it.each([62, 100, 180, 300, 560])('follows a glide around %i Hz with no range given', (centre) => {
    for (const formants of [AH, EE]) expectTrack(vowel(glide(centre), 1, { formants }), glide(centre));
  });

  it.each([8000, 22050, 48000])('works at %i Hz', (sampleRate) => {
    expectTrack(vowel(glide(140), 1, { sampleRate }), glide(140));
  });

  it('holds in noise 10 dB down, without the fundamental, and when quiet with an offset', () => {
    const { sampleRate, samples } = vowel(glide(110), 1);
    const hiss = noise(samples.length, 10 ** ((decibels(samples) - 10) / 20));
    expectTrack({ sampleRate, samples: mix(samples, hiss) }, glide(110));
    expectTrack(filterBand({ sampleRate, samples }, { low: 300, high: 3400, order: 8 }), glide(110));
    expectTrack({ sampleRate, samples: samples.map((value) => 0.05 + value / 200) }, glide(110));
  });

  it('finds no voice in noise or silence', () => {
    for (const level of [0, 0.1]) {
      expect(Math.max(...trackPitch({ sampleRate: 16000, samples: noise(32000, level) }).f0)).toBe(0);
    }
  });

  it('gives a value every step from time 0', () => {
    const { f0 } = trackPitch(vowel(glide(200), 1), { step: 0.0125 });
    expect(f0).toHaveLength(80);
    expect(f0[40] / 200).toBeCloseTo(1, 2);
  });
});

describe('findPitchMarks', () => {
  it.each([
    [70, 16000, 1],
    [120, 44100, -1],
    [220, 16000, -1],
    [330, 22050, 1],
  ])('marks each closure once at %i Hz, sampled at %i Hz, with polarity %i', (centre, sampleRate, polarity) => {
    const { samples, closures } = vowel(glide(centre), 1, { sampleRate });
    const audio = { sampleRate, samples: mix(noise(samples.length, 0.001), samples, polarity) };
    expect(detectPolarity(audio)).toBe(polarity);
    const { positions, voiced } = findPitchMarks(audio, trackPitch(audio));
    const inner = closures.slice(2, -2);
    const margin = sampleRate / centre / 2;
    const marks = positions.filter((at, i) => voiced[i] && at > inner[0] - margin && at < inner.at(-1)! + margin);
    expect(marks).toHaveLength(inner.length);
    const errors = inner.map((closure, i) => (1000 * (marks[i] - closure)) / sampleRate);
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(0.3);
    for (let i = 1; positions[i] < 0.17 * sampleRate; i++) {
      expect(voiced[i]).toBe(0);
      expect((1000 * (positions[i] - positions[i - 1])) / sampleRate).toBeCloseTo(5, 0);
    }
  });

  it('follows the uneven periods of a rough voice', () => {
    const wobble = noise(1000, 0.04);
    const audio = vowel((time) => 90 * (1 + wobble[Math.floor(1000 * time)]), 1);
    const { positions } = findPitchMarks(audio, trackPitch(audio));
    for (const closure of audio.closures.slice(2, -2)) {
      expect(Math.min(...positions.map((at) => Math.abs(at - closure)))).toBeLessThan(5);
    }
  });

  it('keeps its phase to a sixth of a period through a tone that has no closures', () => {
    const audio = { sampleRate: 16000, samples: mix(tone(200, 16000, 16000, 0.3), noise(16000, 0.003)) };
    const phases = findPitchMarks(audio, trackPitch(audio))
      .positions.slice(5, -5)
      .map((at, i) => at - 80 * i);
    expect(Math.max(...phases) - Math.min(...phases)).toBeLessThan(80 / 6);
  });

  it('covers any signal with ascending marks, whatever the track says', () => {
    const values = fc.array(fc.constantFrom(0, 50, 123, 700, 2000), { maxLength: 60, size: 'max' });
    const property = fc.property(fc.nat(4000), fc.constantFrom(0, 0.1), values, (length, level, f0) => {
      const audio = { sampleRate: 16000, samples: noise(length, level) };
      const { positions } = findPitchMarks(audio, { step: 0.005, f0: Float32Array.from(f0) });
      expect([positions[0], positions.at(-1)]).toEqual(length > 0 ? [0, length - 1] : [undefined, undefined]);
      expect(positions.every((at, i) => i === 0 || (at > positions[i - 1] && at - positions[i - 1] < 560))).toBe(true);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe.each([trackPitch, mfcc, melCepstra, removeHum, detectPolarity])('%o', (analyse) => {
  it('takes the shortest inputs', () => {
    for (const length of [0, 1, 2, 50]) {
      const result: object = Object(analyse({ sampleRate: 16000, samples: noise(length, 0.1) }));
      expect(
        Object.values(result)
          .flatMap((v) => (typeof v === 'number' ? v : [...v]))
          .every(Number.isFinite),
      ).toBe(true);
    }
  });

  it('names a sample that is not a number', () => {
    expect(() => analyse({ sampleRate: 16000, samples: Float32Array.of(0, Number.NaN) })).toThrow(/Sample 1 is NaN/);
  });
});
