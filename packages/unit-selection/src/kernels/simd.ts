// Copies arrays in and out of assembly/kernels.ts. Each function gives nothing where WebAssembly with SIMD is missing.
import { bytesOf } from '@halfphone/io';
import { ENVELOPE_ORDER, ENVELOPE_SIZE, type Inventory } from '@halfphone/voice';
import type { Target } from '../design.js';
import { instantiate } from './compiled.js';

interface Compiled {
  readonly memory: WebAssembly.Memory;
  interleave(column: number, width: number, count: number, field: number): void;
  roughCosts(
    records: number,
    units: number,
    count: number,
    costs: number,
    before: number,
    after: number,
    half: number,
    stress: number,
    tone: number,
    wordEdges: number,
    word: number,
    isPause: boolean,
    samples: number,
    f0: number,
  ): void;
  keepCheapest(units: number, count: number, costs: number, most: number): void;
  envelopeSquares(a: number, b: number, size: number, stride: number, order: number, levelWeight: number): number;
}

/** The `most` units of lowest rough cost, given each phone's distance from the target's two neighbours. */
export type Shortlist = (
  target: Target,
  units: readonly number[],
  most: number,
  before: Float32Array,
  after: Float32Array,
) => number[];

/** The most units that the SIMD shortlist takes. */
export const MOST_SIMD_UNITS = 4096;

// In bytes.
const BEFORE = 0;
const AFTER: number = BEFORE + 4 * 256;
const UNITS: number = AFTER + 4 * 256;
const COSTS: number = UNITS + 4 * MOST_SIMD_UNITS;
const COLUMN: number = COSTS + 4 * MOST_SIMD_UNITS;
/** Columns go in by this many phones at a time. */
const PHONES_AT_ONCE = 4096;
const RECORDS: number = COLUMN + 4 * PHONES_AT_ONCE;
const RECORD_BYTES = 16;

/** It holds a copy of the columns that it compares: a record for each phone. */
export function createSimdShortlist({ phones, units, sampleRate }: Inventory): Shortlist | undefined {
  const count = phones.previous.length;
  const compiled = instantiate(RECORDS + RECORD_BYTES * count) as Compiled | undefined;
  if (!compiled) return undefined;
  const { interleave, roughCosts, keepCheapest, memory } = compiled;
  const { buffer } = memory;
  const store = (field: number, column: Uint8Array | Uint16Array): void => {
    const width = column.byteLength / count;
    const bytes = bytesOf(column);
    for (let first = 0; first < count; first += PHONES_AT_ONCE) {
      const part = bytes.subarray(first * width, (first + PHONES_AT_ONCE) * width);
      new Uint8Array(buffer, COLUMN).set(part);
      interleave(COLUMN, width, part.length / width, RECORDS + RECORD_BYTES * first + field);
    }
  };
  store(0, phones.previous);
  store(1, phones.next);
  store(2, phones.stress);
  store(3, phones.tone);
  store(4, phones.wordEdges);
  store(6, phones.word);
  store(8, units.length);
  store(12, units.f0Middle);
  const floats = new Float32Array(buffer);
  const listed = new Int32Array(buffer, UNITS, MOST_SIMD_UNITS);
  return ({ features, half, duration, f0Middle }, offered, most, before, after) => {
    const { phone, stress, tone, wordEdges, word } = features;
    floats.set(before, BEFORE / 4);
    floats.set(after, AFTER / 4);
    listed.set(offered);
    roughCosts(
      RECORDS,
      UNITS,
      offered.length,
      COSTS,
      BEFORE,
      AFTER,
      half,
      stress,
      tone,
      wordEdges,
      word,
      phone === 0,
      duration * sampleRate,
      f0Middle,
    );
    keepCheapest(UNITS, offered.length, COSTS, most);
    const kept: number[] = [];
    for (let at = 0; at < most; at++) kept.push(listed[at]);
    return kept;
  };
}

/** Both arrays are one envelope long, and `order` is even. */
export type EnvelopeSquares = (a: Float32Array, b: Float32Array, levelWeight: number, order: number) => number;

export function createSimdSquares(): EnvelopeSquares | undefined {
  const compiled = instantiate(8 * ENVELOPE_SIZE) as Compiled | undefined;
  if (!compiled) return undefined;
  const { envelopeSquares, memory } = compiled;
  const pair = new Float32Array(memory.buffer, 0, 2 * ENVELOPE_SIZE);
  return (a, b, levelWeight, order) => {
    pair.set(a);
    pair.set(b, ENVELOPE_SIZE);
    return envelopeSquares(0, 4 * ENVELOPE_SIZE, ENVELOPE_SIZE, ENVELOPE_ORDER, order, levelWeight);
  };
}
