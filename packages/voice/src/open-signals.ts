// The recordings' pitch marks and samples, decoded as they are asked for.
import { HalfphoneError } from '@halfphone/io';
import { BLOCK_SAMPLES } from './coding/block.js';
import { PAGE_BYTES } from './file/format.js';
import { kernels } from './kernels/fastest.js';
import { decodeTable, type SignalTable, tableBytes } from './recorded-signal.js';
import type { Section } from './sections.js';
import type { UnitSource } from './unit-source.js';

/** A table takes about 1 kB for each second of its recording. */
const KEPT_TABLES = 1024;
/** Enough for the units of a long sentence, in 1 MB. */
const KEPT_BLOCKS = 512;
/** Blocks are mostly wanted in order, so one read fetches the next few too. */
const READ_AHEAD_BYTES = 1024;

interface Recording extends SignalTable {
  /** Where its table starts in the section. */
  readonly start: number;
  readonly sampleCount: number;
}

export function openSignals(index: Section, signals: Section): Pick<UnitSource, 'pitchMarks' | 'samples'> {
  const { decodeBlock } = kernels();
  const readBuffer = new Uint8Array(2 * PAGE_BYTES);
  let heldFrom = 0;
  let heldTo = 0;
  let held: Uint8Array = readBuffer;
  /** The bytes are valid until the next call. */
  const read = (from: number, to: number): Uint8Array => {
    if (!(from >= heldFrom && to <= heldTo)) {
      heldTo = -1;
      held = signals.bytes(from, Math.max(to, Math.min(signals.byteLength, from + READ_AHEAD_BYTES)), readBuffer);
      heldFrom = from;
      heldTo = from + held.length;
    }
    return held.subarray(from - heldFrom, to - heldFrom);
  };

  // In both caches each key has a fixed slot, which needs no bookkeeping of age.
  const recordingKeys = new Float64Array(KEPT_TABLES).fill(-1);
  const recordings = new Array<Recording>(KEPT_TABLES);
  const recordingAt = (recording: number): Recording => {
    const slot = recording % KEPT_TABLES;
    if (recordingKeys[slot] === recording && slot >= 0) return recordings[slot];
    const entries = index.all();
    const start = entries[3 * recording];
    const markCount = entries[3 * recording + 1];
    const sampleCount = entries[3 * recording + 2];
    if (sampleCount === undefined) {
      throw new HalfphoneError(
        'usage',
        `The voice has no recording ${recording}. Select the units again with this voice.`,
      );
    }
    const { marks, blockOffsets } = decodeTable(read(start, start + tableBytes(markCount, sampleCount)), markCount);
    recordings[slot] = { marks, blockOffsets, start, sampleCount };
    recordingKeys[slot] = recording;
    return recordings[slot];
  };

  const blockKeys = new Float64Array(KEPT_BLOCKS).fill(-1);
  const decoded = new Float32Array(KEPT_BLOCKS * BLOCK_SAMPLES);
  /** Where the samples of the block in these bytes are in `decoded`. */
  const blockAt = (from: number, to: number): number => {
    const slot = from % KEPT_BLOCKS;
    const at = slot * BLOCK_SAMPLES;
    if (blockKeys[slot] !== from) {
      decodeBlock(read(from, to), decoded.subarray(at, at + BLOCK_SAMPLES));
      blockKeys[slot] = from;
    }
    return at;
  };

  return {
    pitchMarks: (recording) => recordingAt(recording).marks,
    samples(recording, from, to, scratch) {
      const { blockOffsets, start, sampleCount } = recordingAt(recording);
      const end = Math.min(to, sampleCount);
      const length = Math.max(0, to - from);
      const samples = scratch && scratch.length >= length ? scratch.subarray(0, length) : new Float32Array(length);
      if (from < 0 || end < to) samples.fill(0);
      for (let block = Math.max(0, Math.floor(from / BLOCK_SAMPLES)); block * BLOCK_SAMPLES < end; block++) {
        const at = blockAt(start + blockOffsets[block], start + blockOffsets[block + 1]);
        const first = block * BLOCK_SAMPLES;
        const part = decoded.subarray(at + Math.max(0, from - first), at + Math.min(BLOCK_SAMPLES, end - first));
        samples.set(part, Math.max(0, first - from));
      }
      return samples;
    },
  };
}
