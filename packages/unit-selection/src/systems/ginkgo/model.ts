import type { ContextHmms } from '@halfphone/hmm/synthesis';
import type { ModelFormat } from '@halfphone/io';

export const GINKGO_FORMAT: ModelFormat = { kind: 'selection-ginkgo', version: 1 };

export type StreamName = 'spectrum' | 'pitch' | 'duration';

/** The arrays have a value for each state of each unit. */
export interface GinkgoModel {
  readonly hmms: ContextHmms;
  /** The state allocation: how many of the unit's frames the state has. */
  readonly lengths: Uint8Array;
  /** The unit's own model: the leaves that its recorded context leads to. */
  readonly leaves: Readonly<Record<StreamName, Uint16Array | Uint32Array>>;
}
