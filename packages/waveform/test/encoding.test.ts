import { spawnSync } from 'node:child_process';
import * as waveform from '@halfphone/waveform';
import { describe, expect, it } from 'vitest';
import { largestGap, RATE, tone } from './signals.js';

const { createWavEncoder, ENCODINGS, encodePcm, encodeWav } = waveform;
const TOLERANCE = { pcm16: 2 ** -16, pcm24: 2 ** -24, float32: 1e-9, mulaw: 0.017, alaw: 0.017 };
const READERS = {
  sox: ['-t', 'wav', '-', '-t', 'f32', '-'],
  ffmpeg: ['-v', 'error', '-i', '-', '-f', 'f32le', '-'],
};
const hex = (bytes) => Buffer.from(bytes).toString('hex');

it('exports exactly its public names', () => {
  expect(Object.keys(waveform).sort().join(' ')).toBe(
    'ENCODINGS audioFilter audioOf concatenate createWavEncoder encodePcm encodeWav limiter overlapAdd resampleTo ' +
      'sineWaves telephone volume',
  );
});

it('codes known values, and holds at full scale without wrapping', () => {
  const samples = Float32Array.of(0, 0.5, 2, -2, Number.NaN);
  expect(hex(encodePcm(samples))).toBe('00000040ff7f00800000');
  expect(hex(encodePcm(samples, 'pcm24'))).toBe('000000000040ffff7f000080000000');
  expect(hex(encodePcm(samples.slice(0, 2), 'float32'))).toBe('000000000000003f');
  expect(hex(encodePcm(samples, 'mulaw'))).toBe('ff8f8000ff');
  expect(hex(encodePcm(samples, 'alaw'))).toBe('d5a5aa2ad5');
});

it('writes the canonical 44-byte header for 16 bits', () => {
  expect(hex(encodeWav({ sampleRate: 8000, samples: new Float32Array(1) }))).toBe(
    '524946462600000057415645666d74201000000001000100401f0000803e00000200100064617461020000000000',
  );
});

describe.each(ENCODINGS)('%s', (encoding) => {
  // An odd length, which needs padding in three of the encodings.
  const samples = tone(333, 4001, 0.9);
  const whole = encodeWav({ sampleRate: RATE, samples }, encoding);
  const encoder = createWavEncoder(RATE, encoding);
  const pieces = [samples.subarray(0, 77), samples.subarray(77)].map(encoder.encode);

  it('streams to the same bytes as a whole file', () => {
    const { header, tail } = encoder.finish();
    expect(header).toHaveLength(encoder.header.length);
    expect(hex(Buffer.concat([header, ...pieces, tail]))).toBe(hex(whole));
    expect([Buffer.from(whole).readUInt32LE(4), whole.length % 2]).toEqual([whole.length - 8, 0]);
  });

  it.for(Object.entries(READERS))('is read to the end from a pipe by %s', ([tool, flags], { skip }) => {
    for (const input of [whole, Buffer.concat([encoder.header, ...pieces])]) {
      const { stdout, error } = spawnSync(tool, flags, { input });
      skip((error as NodeJS.ErrnoException)?.code === 'ENOENT', `${tool} is not installed`);
      const read = new Float32Array(new Uint8Array(stdout).buffer);
      expect(read).toHaveLength(samples.length);
      expect(largestGap(read, samples)).toBeLessThanOrEqual(TOLERANCE[encoding] + 1e-7);
    }
  });
});

it('refuses to pass 4 GB, and says how to go on', () => {
  const samples = { length: 2 ** 31 } as Float32Array;
  const refusal = expect.objectContaining({
    code: 'limit-exceeded',
    message: expect.stringMatching(/37.3 hours.*raw PCM/),
  });
  expect(() => encodeWav({ sampleRate: RATE, samples })).toThrow(refusal);
  const encoder = createWavEncoder(RATE);
  encoder.encode(new Float32Array(1000));
  expect(() => encoder.encode({ length: 2 ** 31 - 1000 } as Float32Array)).toThrow(refusal);
});

it('names the encodings when given another', () => {
  expect(() => encodePcm(new Float32Array(), 'mp3' as never)).toThrow(/pcm16, pcm24/);
});
