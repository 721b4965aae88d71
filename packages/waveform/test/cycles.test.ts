import { createFft, trackPitch } from '@halfphone/dsp';
import { audioOf, overlapAdd, sineWaves } from '@halfphone/waveform';
import { describe, expect, it } from 'vitest';
import { buzz, cyclesOf, decibels, largestGap, noise, peak, RATE, utteranceOf } from './signals.js';

const voice = buzz(128, 9000);

describe('overlapAdd', () => {
  it('gives back the signal that the cycles were cut from, and drops the cycles', () => {
    const result = overlapAdd()(cyclesOf(voice, 128, true));
    expect(largestGap(voice, audioOf(result).samples)).toBeLessThan(1e-6);
    expect([result.stage, 'cycles' in result.sentences[0]]).toEqual(['audio', false]);
  });

  it('refuses cycles that are cut off or endless', () => {
    const { cycles } = (cyclesOf(voice, 128, true) as { sentences }).sentences[0];
    const run = (change) => () => overlapAdd()(utteranceOf('cycles', { cycles: { ...cycles, ...change } }));
    expect(run({ samples: new Float32Array(5) })).toThrow(/do not fit/);
    expect(run({ length: 2 ** 40 })).toThrow(expect.objectContaining({ code: 'limit-exceeded' }));
  });
});

describe('sineWaves', () => {
  const render = (options?, cycles = cyclesOf(voice, 128, true)) => audioOf(sineWaves(options)(cycles));
  const f0Of = (audio) => trackPitch(audio).f0[55];
  const formantOf = ({ samples }) => {
    const [real, imaginary] = [new Float32Array(4097), new Float32Array(4097)];
    createFft(8192).forward(samples, real, imaginary);
    const weights = real.map((re, k) => (re * re + imaginary[k] ** 2) ** 2);
    return weights.reduce((sum, w, k) => sum + (w * k * RATE) / 8192, 0) / weights.reduce((sum, w) => sum + w);
  };

  it('keeps length, level, pitch and formant', () => {
    const audio = render();
    expect(audio.samples).toHaveLength(voice.length);
    expect(decibels(audio.samples)).toBeCloseTo(decibels(voice), 0);
    expect(f0Of(audio)).toBeCloseTo(125, 0);
    expect(formantOf(audio) / 1000).toBeCloseTo(1, 1);
  });

  it.each([0.6, 1.6])('multiplies the pitch by %d and leaves the formant', (pitch) => {
    const audio = render({ pitch });
    expect(f0Of(audio)).toBeCloseTo(125 * pitch, 0);
    expect(formantOf(audio) / 1000).toBeCloseTo(1, 1);
    expect(Math.abs(decibels(audio.samples) - decibels(voice))).toBeLessThan(1.5);
  });

  it.each([0.75, 1.25])('multiplies the formant by %d and leaves the pitch', (formantShift) => {
    const audio = render({ formantShift });
    expect(f0Of(audio)).toBeCloseTo(125, 0);
    expect(formantOf(audio) / 1000).toBeCloseTo(formantShift, 1);
  });

  it('whispers: the formant stays, the period goes, and each run is the same', () => {
    const { samples } = render({ whisper: 1 });
    const repeat = samples.reduce((sum, x, i) => sum + x * (samples[i + 128] ?? 0), 0) / samples.length;
    expect(Math.abs(repeat) / 10 ** (decibels(samples) / 10)).toBeLessThan(0.25);
    expect(formantOf({ samples }) / 1000).toBeCloseTo(1, 1);
    expect(Math.abs(decibels(samples) - decibels(voice))).toBeLessThan(2);
    expect(render({ whisper: 1 }).samples).toEqual(samples);
  });

  it('keeps the level of noise, and silence silent', () => {
    const hiss = noise(8000, 0.2).fill(0, 4000);
    const { samples } = render({}, cyclesOf(hiss, 80, false));
    expect(decibels(samples)).toBeCloseTo(decibels(hiss), 0);
    expect(peak(samples.subarray(4200))).toBe(0);
  });

  it('gives finite samples for the shortest sentences and the widest settings', () => {
    for (const length of [0, 1, 130, 900]) {
      for (const period of [3, 9, 399]) {
        for (const options of [
          { pitch: 4, formantShift: 0.5 },
          { pitch: 0.25, formantShift: 2, whisper: 0.5 },
        ]) {
          const { samples } = render(options, cyclesOf(noise(length, 0.3), period, true));
          expect([samples.length, samples.every(Number.isFinite)]).toEqual([length, true]);
        }
      }
    }
    expect(() => sineWaves({ pitch: 0 })).toThrow(/pitch factor is 0/);
  });
});
