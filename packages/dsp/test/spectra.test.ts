import {
  cepstralDistance,
  hannWindow,
  lpc,
  lpcToLsp,
  lspToLpc,
  melCepstra,
  mfcc,
  resample,
  warpTime,
} from '@halfphone/dsp';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EE, largestGap, noise, tone, vowel } from './signals.js';

const meanFrame = ({ values, dimension, count }) =>
  Array.from({ length: dimension }, (_, c) => {
    let sum = 0;
    for (let i = 10; i < count - 10; i++) sum += values[i * dimension + c];
    return sum / (count - 20);
  });

describe('linear prediction', () => {
  it('finds a known filter', () => {
    const x = noise(16000);
    for (let i = 2; i < x.length; i++) x[i] += 1.2 * x[i - 1] - 0.7 * x[i - 2];
    const window = hannWindow(x.length);
    const { coefficients } = lpc(
      x.map((value, i) => value * window[i]),
      3,
    );
    expect(largestGap(coefficients, [1, -1.2, 0.7, 0])).toBeLessThan(0.03);
  });

  it('gives silence a flat filter, whose line spectral frequencies are evenly spaced', () => {
    const lsp = lpcToLsp(lpc(new Float32Array(100), 7).coefficients);
    expect(
      largestGap(
        lsp,
        [1, 2, 3, 4, 5, 6, 7].map((k) => (k * Math.PI) / 8),
      ),
    ).toBeLessThan(1e-8);
  });

  it('goes to line spectral pairs and back at any order', () => {
    const gaps = fc.array(fc.integer({ min: 10, max: 40 }), { minLength: 2, maxLength: 26, size: 'max' });
    const property = fc.property(gaps, (parts) => {
      const whole = parts.reduce((a, b) => a + b);
      let sum = 0;
      const lsp = parts.slice(1).map((part) => {
        sum += part;
        return (Math.PI * sum) / whole;
      });
      expect(largestGap(lsp, lpcToLsp(lspToLpc(lsp)))).toBeLessThan(1e-6);
    });
    fc.assert(property, { seed: 1 });
  });

  it('separates very sharp resonances, and refuses an unstable filter', () => {
    const close = [0.3, 0.301, 0.302, 0.303, 1.5, 2.5];
    expect(largestGap(close, lpcToLsp(lspToLpc(close)))).toBeLessThan(1e-5);
    expect(() => lpcToLsp([1, -1, 1.5])).toThrow(/not stable/);
  });
});

describe('mfcc', () => {
  it('puts a change of level in c0 alone', () => {
    const [soft, loud] = [0.1, 0.2].map((level) => meanFrame(mfcc({ sampleRate: 16000, samples: noise(8000, level) })));
    expect(loud[0] - soft[0]).toBeCloseTo(Math.sqrt(26) * Math.log(4), 2);
    expect(largestGap(soft.slice(1), loud.slice(1))).toBeLessThan(0.01);
  });

  it('puts a tone in its mel band', () => {
    const cepstrum = meanFrame(mfcc({ sampleRate: 16000, samples: tone(1000, 16000, 4000) }, { dimension: 26 }));
    const bands = cepstrum.map((_, b) =>
      cepstrum.reduce((sum, v, c) => sum + v * Math.cos((Math.PI * c * (b + 0.5)) / 26), 0),
    );
    const mel = (hz) => Math.log(1 + hz / 700);
    expect(bands.indexOf(Math.max(...bands)) + 1).toBe(
      Math.round((27 * (mel(1000) - mel(60))) / (mel(7600) - mel(60))),
    );
  });

  it('centres frame i on i * step', () => {
    const samples = new Float32Array(22050);
    samples[11025] = 1;
    const { values, count } = mfcc({ sampleRate: 22050, samples }, { step: 0.01, dimension: 1 });
    expect([count, values.indexOf(Math.max(...values))]).toEqual([100, 50]);
  });
});

describe('melCepstra', () => {
  it('gives the known cepstrum of a warped one-zero filter', () => {
    // 1 + b z~, where z~ is the all-pass delay, has the mel-cepstrum b, -b^2 / 2, b^3 / 3 and so on.
    const x = noise(48000, 0.1);
    const delayed = new Float32Array(x.length);
    for (let i = 1; i < x.length; i++) delayed[i] = x[i - 1] + 0.42 * (delayed[i - 1] - x[i]);
    const frame = meanFrame(melCepstra({ sampleRate: 16000, samples: x.map((v, i) => v + 0.5 * delayed[i]) }));
    expect(largestGap(frame.slice(1, 5), [0.5, -0.125, 0.042, -0.016])).toBeLessThan(0.03);
  });

  it('tells vowels apart far more than pitches or sample rates', () => {
    const low = vowel(() => 110, 0.4);
    const from = (audio) => cepstralDistance(melCepstra(low), 40, melCepstra(audio), 40);
    expect(from({ sampleRate: 44100, samples: resample(low.samples, 16000, 44100) })).toBeLessThan(0.5);
    expect(from(vowel(() => 150, 0.4))).toBeLessThan(from(vowel(() => 110, 0.4, { formants: EE })) / 5);
  });
});

describe('warpTime', () => {
  const frames = (list: number[]) => ({
    step: 1,
    dimension: 2,
    count: list.length,
    values: Float32Array.from(list.flatMap((value, i) => [i, value])),
  });

  it('finds a stretch exactly', () => {
    const { first, second, distance } = warpTime(frames([1, 2, 3, 3]), frames([1, 1, 2, 3]));
    expect([[...first], [...second], distance]).toEqual([[0, 0, 1, 2, 3], [0, 1, 2, 3, 3], 0]);
  });

  it('measures in dB, or with a given distance', () => {
    expect(warpTime(frames([0]), frames([1, 1])).distance).toBeCloseTo(6.1419, 3);
    expect(warpTime(frames([0, 1]), frames([1]), () => 7).distance).toBe(7);
  });

  it('refuses nothing and too much', () => {
    expect(() => warpTime(frames([]), frames([1]))).toThrow(/empty/);
    const long = frames(new Array(20_000).fill(0));
    expect(() => warpTime(long, long)).toThrow(/shorter pieces/);
  });
});
