// A voice file: 8 bytes of magic; the format version, the header's length and its checksum (each u32); the JSON
// header; then the sections, each on a 64-byte boundary. A section's data is preceded by one checksum for each of its
// pages, so that a part can be read and checked without the rest.
import type { ArrayType } from '@halfphone/io';
import type { PhoneSet } from '@halfphone/utterance';

/** The line ends catch a transfer in text mode, as in PNG. */
export const MAGIC: Uint8Array = Uint8Array.of(0x89, 0x48, 0x50, 0x56, 0x0d, 0x0a, 0x1a, 0x0a);
export const VOICE_VERSION = 1;
export const PREFIX_BYTES: number = MAGIC.length + 12;
export const PAGE_BYTES = 8192;
export const MODEL_PREFIX = 'model.';
/** Real headers are about 10 kB. */
export const MOST_HEADER_BYTES: number = 2 ** 22;

export interface VoiceInfo {
  readonly name: string;
  /** A BCP 47 tag. */
  readonly language: string;
  /** Who spoke, and where the recordings came from. */
  readonly credit?: string;
  readonly licence?: string;
}

export interface SectionEntry {
  readonly name: string;
  readonly type: ArrayType;
  /** Where its page checksums start, in bytes from the end of the aligned header. */
  readonly offset: number;
  readonly byteLength: number;
  /** Of the page checksums. */
  readonly checksum: number;
}

export interface VoiceHeader {
  readonly info: VoiceInfo;
  readonly inventory: {
    readonly id: string;
    readonly sampleRate: number;
    readonly phoneSet: PhoneSet;
    readonly size: number;
  };
  readonly sections: readonly SectionEntry[];
}

export function aligned(length: number): number {
  return Math.ceil(length / 64) * 64;
}

export function pageCount(byteLength: number): number {
  return Math.ceil(byteLength / PAGE_BYTES);
}
