import { execFileSync } from 'node:child_process';
import * as dsp from '@halfphone/dsp';
import { describe, expect, it } from 'vitest';
import { PLAIN_KERNELS } from '../dist/kernels/plain.js';
import { createSimdKernels } from '../dist/kernels/simd.js';
import { largestGap, noise } from './signals.js';

const folder = new URL('..', import.meta.url);

it('exports exactly its public functions', () => {
  expect(Object.keys(dsp).sort().join(' ')).toBe(
    'cepstralDistance correlate createFft detectPolarity fftSizeFor filterBand findPitchMarks hannWindow lpc ' +
      'lpcFromAutocorrelation lpcToLsp lspToLpc melCepstra mfcc removeHum resample trackPitch warpTime',
  );
});

describe('createFft', () => {
  it.each([2, 8, 32, 64, 512, 2048, 32768, 65536])('agrees with the definition and inverts at size %i', (size) => {
    const samples = noise(size);
    const [real, imaginary, back] = [size / 2 + 1, size / 2 + 1, size].map((length) => new Float32Array(length));
    dsp.createFft(size).forward(samples, real, imaginary);
    for (const k of [0, 1, size >> 2, Math.floor(size / 3), size / 2 - 1, size / 2]) {
      const sum = (wave) => samples.reduce((total, x, i) => total + x * wave((-2 * Math.PI * k * i) / size), 0);
      expect(real[k]).toBeCloseTo(sum(Math.cos), 3);
      expect(imaginary[k]).toBeCloseTo(sum(Math.sin), 3);
    }
    dsp.createFft(size).inverse(real, imaginary, back);
    expect(largestGap(samples, back)).toBeLessThan(1e-5);
  });

  it('pads a short input with zeros, whatever came before', () => {
    const [real, imaginary] = [new Float32Array(33), new Float32Array(33)];
    dsp.createFft(64).forward(noise(64), real, imaginary);
    dsp.createFft(64).forward(Float32Array.of(1), real, imaginary);
    expect([...real]).toEqual(new Array(33).fill(1));
  });

  it.each([0, 3, 100, 2.5, Number.NaN, 2 ** 30])('refuses size %d', (size) => {
    expect(() => dsp.createFft(size)).toThrow(/power of two/);
  });
});

describe('the SIMD kernels', () => {
  const simd = createSimdKernels()!;
  const signal = noise(20_001);
  const gap = (length, run) => {
    const [fast, plain] = [simd, PLAIN_KERNELS].map((kernels) => {
      const out = new Float32Array(length);
      run(kernels, out);
      return out;
    });
    expect(plain.some((value) => value !== 0)).toBe(true);
    return largestGap(fast, plain);
  };

  it('correlate like the plain ones, also beyond the ends', () => {
    for (const start of [-9000, -5, 19_000]) {
      expect(gap(17_001, (kernels, out) => kernels.correlate(noise(37, 1, 2), signal, start, out))).toBeLessThan(1e-4);
    }
  });

  it('interpolate like the plain ones', () => {
    const bank = { weights: noise(5 * 16), taps: 16, phases: 4 };
    for (const step of [0.25, 2.75]) {
      expect(gap(9001, (kernels, out) => kernels.polyphase(bank, signal, step, out))).toBeLessThan(1e-4);
    }
  });

  it('measure periodicity and power like the plain ones', () => {
    const widths = Float32Array.from({ length: 90 }, (_, lag) => 40 + 4 * (lag >> 2));
    for (const centre of [0, 777, 20_000]) {
      expect(gap(90, (kernels, out) => kernels.periodicity(signal, centre, widths, out))).toBeLessThan(1e-5);
      const window = dsp.hannWindow(101);
      expect(gap(65, (kernels, out) => out.set(kernels.powerSpectrum(128)(signal, centre, window)))).toBeLessThan(1e-3);
    }
  });

  it('are not needed', () => {
    const program = `delete globalThis.WebAssembly;
      const { trackPitch } = await import('@halfphone/dsp');
      const samples = Float32Array.from({ length: 8000 }, (_, i) => (i % 80) / 100);
      console.log(trackPitch({ sampleRate: 16000, samples }).f0[50].toFixed(0));`;
    const output = execFileSync(process.execPath, ['--input-type=module', '-e', program], { cwd: folder });
    expect(Number(output)).toBe(200);
  });
});
