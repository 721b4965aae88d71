import { HalfphoneError, packModel, unpackModel } from '@halfphone/io';
import { expect, it } from 'vitest';

const FORMAT = { kind: 'toy', version: 2 };
const model = {
  name: 'é',
  layers: [{ weights: Float32Array.of(1.5, -2), ids: Uint8Array.of(1, 2, 3) }],
  scale: Float64Array.of(0.1),
};
const packed = packModel(FORMAT, model);
const failsWith = (code: string) => expect.objectContaining({ code });

it('round-trips, with arrays as views of the bytes', () => {
  const unpacked = unpackModel<typeof model>(FORMAT, packed);
  expect(unpacked).toEqual(model);
  expect(unpacked.scale.buffer).toBe(packed.buffer);
});

it('reads bytes that are not aligned', () => {
  expect(unpackModel(FORMAT, Uint8Array.of(0, ...packed).subarray(1))).toEqual(model);
});

it('names another kind, a newer version and a foreign file', () => {
  expect(() => unpackModel({ kind: 'other', version: 2 }, packed)).toThrow(/This is a toy model/);
  expect(() => unpackModel({ kind: 'toy', version: 1 }, packed)).toThrow(failsWith('newer-version'));
  expect(() => unpackModel(FORMAT, Buffer.from('RIFF....WAVE'))).toThrow(failsWith('invalid-input'));
});

it('refuses a model cut off at any length', () => {
  for (let length = 8; length < packed.length; length++) {
    expect(() => unpackModel(FORMAT, packed.subarray(0, length))).toThrow(failsWith('truncated'));
  }
});

it('throws only its own errors, whichever byte is damaged', () => {
  const errors = [...packed.keys()].flatMap((index) =>
    [1, 4, 0x80].flatMap((bit) => {
      try {
        unpackModel(FORMAT, packed.with(index, packed[index] ^ bit));
        return [];
      } catch (error) {
        return [error];
      }
    }),
  );
  expect(errors.length).toBeGreaterThan(100);
  expect(errors.filter((error) => !(error instanceof HalfphoneError))).toEqual([]);
});

it.each([Number.NaN, new Map(), new Set()])('refuses to store %s', (value) => {
  expect(() => packModel(FORMAT, { value })).toThrow(failsWith('usage'));
});
