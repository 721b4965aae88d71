import type { ModelFormat } from '@halfphone/io';
import type { Utterance } from '@halfphone/utterance';
import type { Inventory } from '@halfphone/voice';
import { ENVELOPE_FORMAT } from '../envelope-model/model.js';
import { trainEnvelopeModel } from '../envelope-model/train.js';

export interface SelectionTrainer {
  readonly format: ModelFormat;
  /** `utterances` are those of the inventory's recordings, in its order. */
  train(utterances: readonly Utterance<'prosody'>[], inventory: Inventory): Promise<unknown>;
}

/** What the built-in systems need to learn from a voice, the longest job first. */
export const SELECTION_TRAINERS: readonly SelectionTrainer[] = [
  { format: ENVELOPE_FORMAT, train: async (utterances, inventory) => trainEnvelopeModel(utterances, inventory) },
];
