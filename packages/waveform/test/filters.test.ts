import { audioOf, limiter, resampleTo, telephone, volume } from '@halfphone/waveform';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decibels, largestGap, noise, peak, spoken, tone, utteranceOf } from './signals.js';

const through = (stage, samples) => audioOf(stage(spoken(samples))).samples;

it.each([200, 2000, 4000, 7000])("telephone weights %i Hz by the paper's formula, with no delay", (hz) => {
  const weight = 1 - 0.8 * Math.sin(((hz / 8000) * Math.PI) / 2);
  const out = through(telephone({ alpha: 0.8 }), tone(hz, 1000));
  expect(largestGap(out.slice(100, 900), tone(hz, 1000, 0.5 * weight).slice(100))).toBeLessThan(0.002);
});

it('volume adds decibels, down to silence', () => {
  expect(decibels(through(volume(-7), tone(440, 800))) - decibels(tone(440, 800))).toBeCloseTo(-7, 4);
  expect(peak(through(volume(-Infinity), tone(440, 800)))).toBe(0);
  expect(() => volume(Number.NaN)).toThrow(/volume in dB is NaN/);
});

it('resampleTo keeps the duration, and audioOf brings sentences to one rate', () => {
  const { audio } = resampleTo(44100)(spoken(tone(440, 1600))).sentences[0];
  expect([audio.sampleRate, audio.samples.length]).toEqual([44100, 4410]);
  const both = audioOf(utteranceOf('audio', { audio: { sampleRate: 16000, samples: tone(440, 1600) } }, { audio }));
  expect(both.samples).toEqual(Float32Array.from([...audio.samples, ...audio.samples]));
  expect(() => resampleTo(44.1)).toThrow(/sample rate/);
});

it('limiter changes only what is near a peak, and only by a slow gain', () => {
  const samples = tone(110, 16000).map((value, i) => value * (1 + 3 * Math.exp(-(((i - 8000) / 400) ** 2))));
  const out = through(limiter(), samples);
  expect(peak(out)).toBeCloseTo(10 ** (-0.3 / 20), 3);
  expect(out.slice(0, 6800)).toEqual(samples.slice(0, 6800));
  expect(out.slice(9200)).toEqual(samples.slice(9200));
  const gains = out.map((value, i) => value / samples[i]).filter(Number.isFinite);
  expect(largestGap(gains.slice(1), gains)).toBeLessThan(0.002);
});

it('limiter lets nothing over the ceiling, not even NaN', () => {
  const spike = fc.tuple(fc.nat(1999), fc.float());
  const property = fc.property(fc.array(spike), fc.nat(30), (spikes, level) => {
    const samples = noise(2000, level / 10);
    for (const [at, value] of spikes) samples[at] = value;
    expect(peak(through(limiter({ ceiling: -1 }), samples))).toBeLessThanOrEqual(10 ** (-1 / 20));
  });
  fc.assert(property, { seed: 1, examples: [[[[5, Number.NaN]], 1]] });
});
