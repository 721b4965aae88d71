import { packModel } from '@halfphone/io';
import { VARIANTS_FORMAT, variantChooser } from '@halfphone/text';
import type { Store } from '../work/store.js';
import type { TrainingInput } from './training.js';

export async function trainVariants(store: Store, { key, utterances }: TrainingInput): Promise<void> {
  await store.remember(key, () => packModel(VARIANTS_FORMAT, variantChooser.train(utterances.map(store.load))));
}
