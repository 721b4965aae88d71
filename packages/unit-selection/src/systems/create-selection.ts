import { HalfphoneError } from '@halfphone/io';
import type { Voice } from '@halfphone/voice';
import type { SelectionDesign } from '../design.js';
import { ENVELOPE_FORMAT } from '../envelope-model/model.js';
import { aholabDesign } from './aholab/design.js';
import { AHOLAB_FORMAT } from './aholab/model.js';
import { circumRealityDesign } from './circumreality/design.js';
import { CIRCUMREALITY_FORMAT } from './circumreality/model.js';
import { ginkgoDesign } from './ginkgo/design.js';
import { GINKGO_FORMAT } from './ginkgo/model.js';
import { guidedDesign } from './guided.js';
import { OGMIOS_FORMAT, ogmiosDesign } from './ogmios.js';
import { holdsOnlySyllables, syllabicDesign } from './syllabic.js';
import { TOSHIBA_FORMAT, toshibaDesign } from './toshiba.js';

/** A voice, or anything else that has an inventory and the models of `SELECTION_TRAINERS`. */
type TrainedInventory = Pick<Voice, 'inventory' | 'model'>;

const DESIGNS = {
  default: (voice) =>
    holdsOnlySyllables(voice.inventory) ? syllabicDesign : guidedDesign(voice.model(ENVELOPE_FORMAT), voice.inventory),
  aholab: (voice) => aholabDesign(voice.model(AHOLAB_FORMAT), voice.inventory),
  ogmios: (voice) => ogmiosDesign(voice.model(OGMIOS_FORMAT)),
  ginkgo: (voice) => ginkgoDesign(voice.model(GINKGO_FORMAT), voice.inventory),
  circumreality: (voice) => circumRealityDesign(voice.model(CIRCUMREALITY_FORMAT)),
  toshiba: (voice) => toshibaDesign(voice.model(TOSHIBA_FORMAT)),
} as const satisfies Record<string, (voice: TrainedInventory) => SelectionDesign>;

export type SelectionName = keyof typeof DESIGNS;

/** A built-in design for a voice. It is plain to change: `{ ...design, joinCosts: [...design.joinCosts, mine] }`. */
export function createSelection(voice: TrainedInventory, name: SelectionName = 'default'): SelectionDesign {
  if (Object.hasOwn(DESIGNS, name)) return DESIGNS[name](voice);
  throw new HalfphoneError('usage', `No selection is named "${name}". Use one of ${Object.keys(DESIGNS).join(', ')}.`);
}
