import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeAudio, readAudio } from '@halfphone/corpus';
import { HalfphoneError } from '@halfphone/io';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { folderWith, installed, sweep, wav } from './files.js';

// Three FLAC blocks of 4,608 and a last one of a few samples.
const SOUND = sweep(3 * 4608 + 20);
const largestError = (a: Float32Array, b: ArrayLike<number>) =>
  a.reduce((most, value, at) => Math.max(most, Math.abs(value - b[at])), 0);

async function survivesDamage(file: Uint8Array, numRuns: number, reach = file.length) {
  const edits = fc.array(fc.tuple(fc.nat(reach - 1), fc.nat(255)), { maxLength: 4 });
  const property = fc.asyncProperty(edits, fc.option(fc.nat(file.length), { freq: 2 }), async (changes, length) => {
    const bytes = Uint8Array.from(file);
    for (const [at, value] of changes) bytes[at] = value;
    await decodeAudio(bytes.slice(0, length ?? undefined)).then(
      ({ samples }) => expect(samples.every(Number.isFinite)).toBe(true),
      (error) => expect(error).toBeInstanceOf(HalfphoneError),
    );
  });
  await fc.assert(property, { seed: 1, numRuns });
}

describe('WAV', () => {
  test.each([
    { bits: 16 },
    { bits: 24 },
    { bits: 32 },
    { bits: 32, float: true },
    { bits: 64, float: true },
    { bits: 24, extensible: true },
    { bits: 32, float: true, extensible: true },
    { size: 0xffffffff },
    { size: 0 },
  ])('%o gives the same samples', async (form) => {
    const { samples, sampleRate } = await decodeAudio(wav([SOUND], { ...form, rate: 48000 }));
    expect([sampleRate, samples.length, largestError(samples, SOUND)]).toEqual([48000, SOUND.length, 0]);
  });

  test('8 bits are unsigned', async () => {
    expect(largestError((await decodeAudio(wav([SOUND], { bits: 8 }))).samples, SOUND)).toBeLessThan(1 / 255);
  });

  test.each([
    ['equal channels', SOUND],
    ['an unused input', SOUND.map((_, n) => (n % 3) / 1024)],
    ['a channel wired the other way round', SOUND.map((value) => -value)],
  ])('stereo with %s mixes down to the sound', async (_, other) => {
    const { samples, channels } = await decodeAudio(wav([SOUND, other]));
    expect([channels, largestError(samples, SOUND)]).toEqual([2, 0]);
  });

  test.each([
    ['empty', new Uint8Array(), /take\.wav: it is empty/],
    ['cut off', wav([SOUND]).subarray(0, 9000), /take\.wav: it is cut off/],
    ['only a header', wav([[]]), /no sound/],
    ['text', Buffer.from('<html>Not found</html>'), /take\.wav: it is not WAV/],
    ['at an absurd rate', wav([SOUND], { rate: 1 }), /sample rate of 1 Hz/],
    ['not numbers', wav([[0, Number.NaN]], { bits: 32, float: true }), /not numbers/],
  ])('a file that is %s is refused by name', async (_, bytes, message) => {
    await expect(readAudio(join(folderWith({ 'take.wav': bytes }), 'take.wav'))).rejects.toThrow(message);
  });

  test('a damaged header gives sound or a HalfphoneError', () =>
    survivesDamage(wav([sweep(50), sweep(50)], { extensible: true }), 1500, 90));
});

describe.skipIf(!installed('ffmpeg'))('against ffmpeg (skipped without it)', () => {
  const ffmpeg = (...args: string[]) => execFileSync('ffmpeg', ['-v', 'error', ...args]);
  const encode = (name: string, ...args: string[]) => {
    const folder = folderWith({ 'in.wav': wav([SOUND]) });
    ffmpeg('-i', join(folder, 'in.wav'), ...args, join(folder, name));
    return join(folder, name);
  };
  const reference = (path: string) => new Float32Array(Uint8Array.from(ffmpeg('-i', path, '-f', 'f32le', '-')).buffer);

  test.each([
    ['a.g722', [], 0],
    ['a.flac', ['-frame_size', '4608'], 0],
    ['a.flac', ['-sample_fmt', 's32'], 1e-6],
    ['a.wav', ['-c:a', 'pcm_alaw'], 0],
    ['a.wav', ['-c:a', 'pcm_mulaw'], 0],
    ['a.wav', ['-c:a', 'adpcm_ima_wav'], 2e-3],
    ['a.wav', ['-c:a', 'adpcm_ms'], 0],
    ['a.wav', ['-rf64', 'always'], 0],
    ['misnamed.wav', ['-f', 'flac'], 0],
    ['a.mp3', [], 1e-3],
    ['a.ogg', ['-c:a', 'libvorbis'], 1e-3],
  ])('%s %j decodes alike', async (name, args, tolerance) => {
    const path = encode(name, ...args);
    const [{ samples, sampleRate, channels }, expected] = [await readAudio(path), reference(path)];
    expect([sampleRate, channels]).toEqual([16000, 1]);
    expect(samples.length).toBeGreaterThanOrEqual(SOUND.length);
    expect(samples.length).toBeLessThan(SOUND.length + 2100);
    expect(largestError(samples.subarray(0, expected.length), expected)).toBeLessThanOrEqual(tolerance);
  });

  test.each(['a.flac', 'a.ogg', 'a.mp3'])('%s is refused when cut off, and survives damage', async (name) => {
    const file = readFileSync(encode(name));
    await expect(decodeAudio(file.subarray(0, file.length - 1000))).rejects.toThrow(/cut off/);
    // The decoders print their own complaints.
    const quiet = vi.spyOn(console, 'error').mockReturnValue();
    await survivesDamage(file, 40);
    quiet.mockRestore();
  });
});
