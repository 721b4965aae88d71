import type { PhoneSet } from '@halfphone/utterance';
import type { PhoneColumns } from './phone-features.js';
import type { UnitSource } from './unit-source.js';

/** One value for each unit. */
export interface UnitColumns {
  readonly recording: Uint32Array;
  /** In samples, within the recording. */
  readonly start: Uint32Array;
  readonly length: Uint16Array;
  /** In Hz; 0 where unvoiced. */
  readonly f0Start: Uint16Array;
  readonly f0Middle: Uint16Array;
  readonly f0End: Uint16Array;
  /** The RMS level in whole dB, relative to full scale. */
  readonly energy: Int8Array;
  /** 0 for a unit that cleaning left out. It keeps its place, but is never a candidate. */
  readonly usable: Uint8Array;
  /** 1 if the unit starts where the one before it ends. */
  readonly continues: Uint8Array;
}

/**
 * A voice's half-phones, in recorded order: units `2p` and `2p + 1` are the halves of phone `p`, and the phones of a
 * recording are its utterance's segments. A stop or affricate is cut at its release, any other phone in the middle.
 */
export interface Inventory extends UnitSource {
  readonly phoneSet: PhoneSet;
  /** The recordings' ids. */
  readonly recordings: readonly string[];
  /** One value for each phone, so index these with `unit >> 1`. */
  readonly phones: PhoneColumns;
  readonly units: UnitColumns;
  /**
   * The usable first (0) or second (1) halves of a phone; with `neighbour`, only those that have that phone on their
   * outer side. Phones are positions in the phone set.
   */
  unitsOf(phone: number, half: number, neighbour?: number): Uint32Array;
  /** Writes the unit's ENVELOPE_SIZE numbers to `into`, from `offset`. */
  envelope(unit: number, into: Float32Array, offset?: number): void;
  /** Writes each unit's envelope to its own array. For many units this is faster than `envelope`. */
  envelopes(units: readonly number[], into: readonly Float32Array[]): void;
}
