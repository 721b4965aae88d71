// The sections that make up an inventory, and the type of each.
import type { ArrayType } from '@halfphone/io';
import type { UnitColumns } from './inventory.js';
import type { PhoneColumns } from './phone-features.js';

export const PHONE_COLUMNS: Readonly<Record<keyof PhoneColumns, ArrayType>> = {
  phone: 'u8',
  previous: 'u8',
  next: 'u8',
  beforePrevious: 'u8',
  afterNext: 'u8',
  stress: 'u8',
  tone: 'u8',
  accent: 'u8',
  fromAccent: 'u8',
  part: 'u8',
  wordEdges: 'u8',
  untilBreak: 'u8',
  inSentence: 'u8',
  sentenceType: 'u8',
  word: 'u16',
};

export const UNIT_COLUMNS: Readonly<Record<keyof UnitColumns, ArrayType>> = {
  recording: 'u32',
  start: 'u32',
  length: 'u16',
  f0Start: 'u16',
  f0Middle: 'u16',
  f0End: 'u16',
  energy: 'i8',
  usable: 'u8',
  continues: 'u8',
};

export const OTHER_SECTIONS = {
  /** The recordings' ids, as a JSON array. */
  recordings: 'u8',
  /** For each recording: where its signal starts in `signals`, its number of pitch marks and of samples. */
  signalIndex: 'f64',
  signals: 'u8',
  /** The units sorted by `groupOf`, the unusable ones last. */
  order: 'u32',
  /** Where each group starts in `order`. */
  groupStarts: 'u32',
  /** Each unit's place in `order`. */
  places: 'u32',
  /** In the order of `order`, so that the candidates for one target lie together on the disk. */
  envelopes: 'i8',
} as const satisfies Record<string, ArrayType>;

export function groupOf(phone: number, half: number, neighbour: number, phoneCount: number): number {
  return (2 * phone + half) * phoneCount + neighbour;
}
