import type { Voice } from '@halfphone/voice';
import type { SelectionDesign } from '../design.js';
import { ENVELOPE_FORMAT } from '../envelope-model/model.js';
import { guidedDesign } from './guided.js';

export type SelectionName = 'default';

export function createSelection(
  voice: Pick<Voice, 'inventory' | 'model'>,
  _name: SelectionName = 'default',
): SelectionDesign {
  return guidedDesign(voice.model(ENVELOPE_FORMAT), voice.inventory);
}
