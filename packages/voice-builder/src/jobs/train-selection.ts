import { packModel } from '@halfphone/io';
import { SELECTION_TRAINERS } from '@halfphone/unit-selection/train';
import { openVoiceFile } from '@halfphone/voice/node';
import type { Store } from '../work/store.js';
import type { TrainingInput } from './training.js';

interface SelectionInput extends TrainingInput {
  /** A position in SELECTION_TRAINERS. */
  readonly trainer: number;
  /** The path of a voice file that has the inventory. */
  readonly inventory: string;
}

export async function trainSelection(store: Store, input: SelectionInput): Promise<void> {
  await store.remember(input.key, async () => {
    const { format, train } = SELECTION_TRAINERS[input.trainer];
    const voice = openVoiceFile(input.inventory);
    try {
      return packModel(format, await train(input.utterances.map(store.load), voice.inventory));
    } finally {
      voice.close();
    }
  });
}
