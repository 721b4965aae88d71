import { packModel } from '@halfphone/io';
import { loadProsody, PROSODY_FORMAT, type PROSODY_TASKS, trainProsody } from '@halfphone/prosody';
import type { Store } from '../work/store.js';
import type { TrainingInput } from './training.js';

export async function trainProsodyTask(
  store: Store,
  { key, utterances, task }: TrainingInput & { readonly task: (typeof PROSODY_TASKS)[number] },
): Promise<void> {
  await store.remember(key, async () =>
    packModel(PROSODY_FORMAT, trainProsody(utterances.map(store.load), { base: await loadProsody(), tasks: [task] })),
  );
}
