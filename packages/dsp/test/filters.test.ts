import { filterBand, removeHum, resample } from '@halfphone/dsp';
import { describe, expect, it } from 'vitest';
import { decibels, largestGap, mix, noise, tone, vowel } from './signals.js';

const middle = (x: Float32Array) => x.subarray(x.length >> 2, (3 * x.length) >> 2);

describe('resample', () => {
  it.each([
    [16000, 44100],
    [44100, 16000],
    [16000, 8000],
    [22050, 16001],
    [192000, 8000],
  ])('keeps a tone in level and phase from %i to %i Hz', (from, to) => {
    const hz = 0.44 * Math.min(from, to);
    const out = resample(tone(hz, from, from), from, to);
    expect(out.length).toBe(to);
    expect(largestGap(middle(out), middle(tone(hz, to, to)))).toBeLessThan(0.002);
  });

  it('lets nothing alias', () => {
    expect(decibels(middle(resample(tone(8050, 48000, 24000), 48000, 16000)))).toBeLessThan(-78);
  });

  it('takes empty input and refuses a wrong rate', () => {
    expect(resample(new Float32Array(), 8000, 16000)).toHaveLength(0);
    expect(() => resample(noise(10), 16, 8000)).toThrow(/sample rate in Hz is 16/);
  });
});

describe('filterBand', () => {
  const gain = (hz, options) => {
    const samples = tone(hz, 16000, 16000);
    return decibels(middle(filterBand({ sampleRate: 16000, samples }, options).samples)) - decibels(samples);
  };

  it('has the Butterworth response', () => {
    const band = { low: 300, high: 3400 };
    expect(gain(1000, band)).toBeCloseTo(0, 1);
    expect(gain(300, band)).toBeCloseTo(-3, 1);
    expect(gain(3400, band)).toBeCloseTo(-3, 1);
    expect(gain(150, band)).toBeCloseTo(-24, 0);
  });

  it('keeps the timing with zeroPhase', () => {
    const samples = tone(200, 16000, 4000);
    const out = filterBand({ sampleRate: 16000, samples }, { high: 2000, zeroPhase: true }).samples;
    expect(largestGap(middle(out), middle(samples))).toBeLessThan(1e-4);
  });
});

describe('removeHum', () => {
  const speech = vowel((time) => (time % 1.5 > 0.4 ? 120 + 15 * Math.sin(5 * time) : 0), 9).samples;
  const clean = mix(speech, noise(speech.length, 3e-4));
  const errorOf = (samples) => decibels(mix(removeHum({ sampleRate: 16000, samples }).samples, clean, -1));

  it.each([50, 59.87, 60.2])('takes 25 dB off hum at %d Hz under a voice near its harmonics', (mains) => {
    const hum = [1, 2, 3, 7].map((k) => tone(k * mains, 16000, clean.length, 0.02 / k)).reduce((a, b) => mix(a, b));
    expect(errorOf(mix(clean, hum))).toBeLessThan(decibels(hum) - 25);
  });

  it('takes only the offset from a recording without hum', () => {
    expect(errorOf(clean.map((value) => value + 0.1))).toBeLessThan(-80);
  });

  it('leaves a voice that is held at a harmonic of the mains, with no pause', () => {
    const held = vowel(() => 120, 2);
    expect(decibels(mix(removeHum(held).samples, held.samples, -1))).toBeLessThan(-60);
  });
});
