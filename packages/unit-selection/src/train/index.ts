import type { ModelFormat } from '@halfphone/io';
import type { Utterance } from '@halfphone/utterance';
import type { Inventory } from '@halfphone/voice';
import { ENVELOPE_FORMAT } from '../envelope-model/model.js';
import { trainEnvelopeModel } from '../envelope-model/train.js';
import { AHOLAB_FORMAT } from '../systems/aholab/model.js';
import { trainAholab } from '../systems/aholab/train.js';
import { CIRCUMREALITY_FORMAT } from '../systems/circumreality/model.js';
import { measureCosts } from '../systems/circumreality/train.js';
import { GINKGO_FORMAT } from '../systems/ginkgo/model.js';
import { trainGinkgo } from '../systems/ginkgo/train.js';
import { OGMIOS_FORMAT, OGMIOS_MEASURES } from '../systems/ogmios.js';
import { TOSHIBA_FORMAT, TOSHIBA_MEASURES } from '../systems/toshiba.js';
import { learnTargetWeights } from './target-weights.js';

export { formatMeasuredCosts } from '../systems/circumreality/tables.js';
export { learnTargetWeights };

export interface SelectionTrainer {
  readonly format: ModelFormat;
  /** `utterances` are those of the inventory's recordings, in its order. */
  train(utterances: readonly Utterance<'prosody'>[], inventory: Inventory): Promise<unknown>;
}

/** What the built-in systems need to learn from a voice, the longest job first. */
export const SELECTION_TRAINERS: readonly SelectionTrainer[] = [
  { format: ENVELOPE_FORMAT, train: trainEnvelopeModel },
  { format: GINKGO_FORMAT, train: async (utterances, inventory) => trainGinkgo(utterances, inventory) },
  { format: CIRCUMREALITY_FORMAT, train: async (utterances, inventory) => measureCosts(utterances, inventory) },
  { format: AHOLAB_FORMAT, train: async (utterances, inventory) => trainAholab(utterances, inventory) },
  {
    format: OGMIOS_FORMAT,
    train: async (utterances, inventory) => learnTargetWeights(utterances, inventory, OGMIOS_MEASURES),
  },
  {
    format: TOSHIBA_FORMAT,
    train: async (utterances, inventory) => learnTargetWeights(utterances, inventory, TOSHIBA_MEASURES),
  },
];
