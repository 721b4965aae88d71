// One recording's stored signal: a table of its pitch marks and blocks, then the coded blocks.
// The table is 16-bit words: for each mark twice its distance from the one before, plus 1 if voiced; then each
// block's length in bytes.
import { HalfphoneError, viewAs } from '@halfphone/io';
import { BLOCK_SAMPLES } from './coding/block.js';
import { createBlockEncoder } from './coding/encode-block.js';
import { joinBytes } from './join-bytes.js';
import type { PitchMarks } from './unit-source.js';

const LONGEST_GAP = 0x7fff;

export interface SignalTable {
  readonly marks: PitchMarks;
  /** Where each block starts, and the last one ends, in bytes from the start of the table. */
  readonly blockOffsets: Uint32Array;
}

export function tableBytes(markCount: number, sampleCount: number): number {
  return 2 * (markCount + Math.ceil(sampleCount / BLOCK_SAMPLES));
}

/** Blocks for which `isNeeded(from, to)` is false, such as the inside of a long pause, are stored as silence. */
export function encodeSignal(
  samples: Float32Array,
  marks: PitchMarks,
  bits: number,
  isNeeded: (from: number, to: number) => boolean,
): Uint8Array {
  const markCount = marks.positions.length;
  const table = new Uint16Array(tableBytes(markCount, samples.length) / 2);
  marks.positions.forEach((position, index) => {
    const gap = position - (marks.positions[index - 1] ?? 0);
    if (gap < (index === 0 ? 0 : 1) || gap > LONGEST_GAP) {
      throw new HalfphoneError(
        'invalid-input',
        `Pitch mark ${index} is ${gap} samples after the one before. Give ascending marks all through the recording, unvoiced parts too.`,
      );
    }
    table[index] = 2 * gap + (marks.voiced[index] ? 1 : 0);
  });
  const encodeBlock = createBlockEncoder(bits);
  const blocks: Uint8Array[] = [];
  for (let from = 0; from < samples.length; from += BLOCK_SAMPLES) {
    const block = encodeBlock(
      samples.subarray(from, isNeeded(from, from + BLOCK_SAMPLES) ? from + BLOCK_SAMPLES : from),
    );
    table[markCount + blocks.length] = block.length;
    blocks.push(block);
  }
  return joinBytes([table, ...blocks]);
}

export function decodeTable(bytes: Uint8Array, markCount: number): SignalTable {
  const table = viewAs('u16', bytes);
  const positions = new Int32Array(markCount);
  const voiced = new Uint8Array(markCount);
  for (let index = 0, position = 0; index < markCount; index++) {
    position += table[index] >> 1;
    positions[index] = position;
    voiced[index] = table[index] & 1;
  }
  const blockOffsets = new Uint32Array(table.length - markCount + 1);
  blockOffsets[0] = bytes.length;
  for (let block = 1; block < blockOffsets.length; block++)
    blockOffsets[block] = blockOffsets[block - 1] + table[markCount + block - 1];
  return { marks: { positions, voiced }, blockOffsets };
}

/** The index of the last mark at or before `sample`, or 0 if there is none. */
export function markBefore({ positions }: PitchMarks, sample: number): number {
  let low = 0;
  let high = positions.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (positions[middle] <= sample) low = middle;
    else high = middle - 1;
  }
  return low;
}
