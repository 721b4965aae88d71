import type { ArrayType, TypedArray } from '@halfphone/io';

/** A named array of a voice, in memory or in a file. */
export interface Section {
  readonly type: ArrayType;
  readonly byteLength: number;
  /** The whole array. */
  all(): TypedArray;
  /** The whole array, of which only the bytes `from` up to `to`, and those asked for before, are sure to be there. */
  covering(from: number, to: number): TypedArray;
  /** Some bytes, which are not kept. They may be read into `scratch`, if that is large enough. */
  bytes(from: number, to: number, scratch?: Uint8Array): Uint8Array;
}

export type Sections = ReadonlyMap<string, Section>;

export function memorySection(type: ArrayType, array: TypedArray): Section {
  return {
    type,
    byteLength: array.byteLength,
    all: () => array,
    covering: () => array,
    bytes: (from, to) => new Uint8Array(array.buffer, array.byteOffset + from, to - from),
  };
}
