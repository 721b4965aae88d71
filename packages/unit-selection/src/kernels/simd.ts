// Copies arrays in and out of assembly/kernels.ts. Each function gives nothing where WebAssembly with SIMD is missing.
import { ENVELOPE_ORDER, ENVELOPE_SIZE, type Inventory } from '@halfphone/voice';
import type { Target } from '../design.js';
import { instantiate } from './compiled.js';

interface Compiled {
  readonly memory: WebAssembly.Memory;
  bind(...columns: number[]): void;
  roughCosts(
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
const COLUMNS: number = COSTS + 4 * MOST_SIMD_UNITS;

/** It holds a copy of the columns that it compares: 15 bytes a phone. */
export function createSimdShortlist({ phones, units, sampleRate }: Inventory): Shortlist | undefined {
  const columns = [
    phones.previous,
    phones.next,
    phones.stress,
    phones.tone,
    phones.wordEdges,
    phones.word,
    units.length,
    units.f0Middle,
  ];
  const starts = [COLUMNS];
  for (const [index, { byteLength }] of columns.entries()) starts.push(starts[index] + 4 * Math.ceil(byteLength / 4));
  const compiled = instantiate(starts[columns.length]) as Compiled | undefined;
  if (!compiled) return undefined;
  const {
    bind,
    roughCosts,
    keepCheapest,
    memory: { buffer },
  } = compiled;
  columns.forEach((column, index) => {
    new Uint8Array(buffer, starts[index]).set(new Uint8Array(column.buffer, column.byteOffset, column.byteLength));
  });
  bind(...starts);
  const floats = new Float32Array(buffer);
  const listed = new Int32Array(buffer, UNITS, MOST_SIMD_UNITS);
  return ({ features, half, duration, f0Middle }, offered, most, before, after) => {
    const { phone, stress, tone, wordEdges, word } = features;
    floats.set(before, BEFORE / 4);
    floats.set(after, AFTER / 4);
    listed.set(offered);
    roughCosts(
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
