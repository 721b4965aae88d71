import { HalfphoneError, lazy, type TypedArray, viewAs } from '@halfphone/io';
import { kernels } from '../kernels/fastest.js';
import type { Section } from '../sections.js';
import { aligned, PAGE_BYTES, pageCount, type SectionEntry } from './format.js';

/** Where a voice's bytes are: in memory, or in a file. */
export interface ByteSource {
  /** For messages. */
  readonly name: string;
  readonly length: number;
  /** Present if the whole file is in memory, and can be used in place. */
  readonly whole?: Uint8Array;
  readInto(target: Uint8Array, position: number): void;
  close(): void;
}

export function readBytes(source: ByteSource, position: number, length: number, scratch?: Uint8Array): Uint8Array {
  if (source.whole) return source.whole.subarray(position, position + length);
  const bytes = scratch && scratch.length >= length ? scratch.subarray(0, length) : new Uint8Array(length);
  source.readInto(bytes, position);
  return bytes;
}

/** A section that reads and checks each page when it is first needed. `start` is where its page checksums are. */
export function storedSection(source: ByteSource, entry: SectionEntry, start: number): Section {
  const { byteLength } = entry;
  const { checksum } = kernels();
  const pages = pageCount(byteLength);
  const dataStart = start + aligned(4 * pages);
  const damaged = (): Error =>
    new HalfphoneError(
      'corrupted',
      `${source.name} is damaged in its section "${entry.name}". Get or build the voice again.`,
    );
  const checksums = lazy(() => {
    const bytes = readBytes(source, start, 4 * pages);
    if (checksum(bytes) !== entry.checksum) throw damaged();
    return viewAs('u32', bytes);
  });
  const checked = new Uint8Array(pages);
  const check = (bytes: Uint8Array, firstPage: number): void => {
    for (let page = firstPage, from = 0; from < bytes.length; page++, from += PAGE_BYTES) {
      if (!checked[page] && checksum(bytes.subarray(from, from + PAGE_BYTES)) !== checksums()[page]) throw damaged();
      checked[page] = 1;
    }
  };
  const loaded = new Uint8Array(pages);
  let kept: { bytes: Uint8Array; array: TypedArray } | undefined;
  let complete: TypedArray | undefined;
  const load = (from: number, to: number): TypedArray => {
    if (!kept) {
      // Untouched pages of a new array cost no memory.
      const bytes = source.whole?.subarray(dataStart, dataStart + byteLength) ?? new Uint8Array(byteLength);
      kept = { bytes, array: viewAs(entry.type, bytes) };
    }
    const end = Math.min(pages, pageCount(to));
    for (let page = Math.floor(from / PAGE_BYTES); page < end; page++) {
      if (loaded[page]) continue;
      let last = page;
      while (last + 1 < end && !loaded[last + 1]) last++;
      const run = kept.bytes.subarray(page * PAGE_BYTES, (last + 1) * PAGE_BYTES);
      if (!source.whole) source.readInto(run, dataStart + page * PAGE_BYTES);
      check(run, page);
      loaded.fill(1, page, last + 1);
    }
    return kept.array;
  };
  // Selection asks thousands of times a sentence, nearly always for a few bytes that are there already.
  const covering = (from: number, to: number): TypedArray =>
    kept && to - from <= PAGE_BYTES && loaded[(from / PAGE_BYTES) | 0] && loaded[((to - 1) / PAGE_BYTES) | 0]
      ? kept.array
      : load(from, to);
  return {
    type: entry.type,
    byteLength,
    covering,
    all: () => (complete ??= covering(0, byteLength)),
    bytes(from, to, scratch) {
      if (!(from >= 0 && from <= to && to <= byteLength)) throw damaged();
      const firstPage = Math.floor(from / PAGE_BYTES);
      const unchecked = checked.subarray(firstPage, pageCount(to)).includes(0);
      if (!unchecked) return readBytes(source, dataStart + from, to - from, scratch);
      const first = firstPage * PAGE_BYTES;
      const run = readBytes(
        source,
        dataStart + first,
        Math.min(byteLength, pageCount(to) * PAGE_BYTES) - first,
        scratch,
      );
      check(run, firstPage);
      return run.subarray(from - first, to - first);
    },
  };
}
