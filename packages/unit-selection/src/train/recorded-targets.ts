import { HalfphoneError } from '@halfphone/io';
import { phoneContexts, type Utterance } from '@halfphone/utterance';
import type { Inventory } from '@halfphone/voice';
import type { Target } from '../design.js';
import { targetsOf } from '../targets.js';

/** Calls `visit` with each recorded sentence's targets, and the unit that the first of them became. */
export function visitRecordedTargets(
  utterances: readonly Utterance<'prosody'>[],
  inventory: Inventory,
  visit: (targets: readonly Target[], firstUnit: number) => void,
): void {
  const { phoneSet } = inventory;
  const mismatch = (): Error =>
    new HalfphoneError(
      'usage',
      'These utterances are not those of the inventory. Give one for each recording, in its order.',
    );
  let firstUnit = 0;
  for (const sentence of utterances.flatMap(({ sentences }) => sentences)) {
    const targets = targetsOf(sentence, phoneContexts(sentence, phoneSet), phoneSet);
    if (targets.some(({ features }, index) => features.phone !== inventory.phones.phone[(firstUnit + index) >> 1]))
      throw mismatch();
    visit(targets, firstUnit);
    firstUnit += targets.length;
  }
  if (firstUnit !== inventory.size) throw mismatch();
}
