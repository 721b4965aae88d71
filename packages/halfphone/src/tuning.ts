import type { ModelFormat } from '@halfphone/io';
import type { FusionOptions } from '@halfphone/unit-fusion';
import type { Voice } from '@halfphone/voice';

export const TUNING_FORMAT: ModelFormat = { kind: 'fusion-tuning', version: 1 };

/** How many units to fuse, and how much to sharpen the result: by contrast or by the LSP filter, as the method has it. */
export type Tuning = Pick<FusionOptions, 'units' | 'emphasis' | 'contrast'>;

/** What `halfphone voice tune` stored in a voice, by the name of each system. */
export function tuningsOf(voice: Voice): Readonly<Partial<Record<string, Tuning>>> {
  return voice.modelKinds.includes(TUNING_FORMAT.kind) ? voice.model(TUNING_FORMAT) : {};
}
