import { join } from 'node:path';
import { createInventory } from '@halfphone/voice';
import { writeVoiceFile } from '@halfphone/voice/node';
import { codeVersion } from '../work/code-version.js';
import type { Workshop } from '../work/workshop.js';
import type { JudgedTake } from './prepare.js';
import { requireSome } from './recordings.js';

/** A voice file without models. Each trainer reads only what it needs of it, and nobody holds the audio meanwhile. */
export interface InventoryFile {
  readonly id: string;
  readonly path: string;
}

/** Cuts takes into units. In `stored`, each take's utterance has the accents and breaks that describe its units. */
export async function describeUnits(
  workshop: Workshop,
  takes: readonly JudgedTake[],
  bits: number | undefined,
): Promise<{ stored: JudgedTake[]; inventory: InventoryFile }> {
  const labelCode = codeVersion('describe', 'label');
  const labelled = await workshop.step('Marking accents', takes, 'cannot-cut', async (take) => ({
    ...take,
    utterance: await workshop.run('label', { code: labelCode, utterance: take.utterance }),
  }));
  const code = codeVersion('describe', 'describe');
  const described = await workshop.step('Describing units', labelled, 'cannot-cut', async (take) => {
    const { id, utterance, pitch, finish, verdict } = take;
    return {
      take,
      units: await workshop.run('describe', { id, code, utterance, pitch, finish, unusable: verdict.unusable, bits }),
    };
  });
  requireSome(workshop, described);
  const inventory = createInventory(described.map(({ units }) => workshop.store.load(units)));
  const path = join(workshop.scratch, 'inventory.hpv');
  writeVoiceFile(path, { info: { name: 'inventory', language: 'und' }, inventory, models: {} });
  return { stored: described.map(({ take }) => take), inventory: { id: inventory.id, path } };
}
