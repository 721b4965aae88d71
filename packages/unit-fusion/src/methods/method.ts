import type { Inventory } from '@halfphone/voice';
import type { Cutter, Cycle } from '../cutter.js';
import type { Settings } from '../options.js';
import type { PlannedCycle } from '../timing/marks.js';
import type { Slot } from '../timing/slots.js';

export interface SentencePlan {
  readonly slots: readonly Slot[];
  readonly cycles: readonly PlannedCycle[];
  readonly cutter: Cutter;
}

/** Given a sentence's plan, gives each fused cycle by its index. A cycle's samples are valid until the next is asked for. */
export type Fuser = (plan: SentencePlan) => (index: number) => Cycle;

export type Method = (inventory: Inventory, settings: Settings) => Fuser;

/** The secondary units that take part. */
export function secondariesOf({ choice }: Slot, { units }: Settings): readonly number[] {
  return choice.secondary.slice(0, units - 1);
}
