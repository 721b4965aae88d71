// The part of CMU ARCTIC that bundled models may learn from.
import { readCorpus } from '@halfphone/corpus';
import { loadEnglish } from '@halfphone/text-en';
import { type AlignedCorpus, alignCorpus } from '@halfphone/voice-builder';

/** The speakers read the same prompts, so each speaker's test sentences are kept from both. */
function isForTesting(id: string): boolean {
  return (id >= 'arctic_a0544' && id <= 'arctic_a0593') || id >= 'arctic_b0440';
}

export async function alignTrainingSplit(corpus: string): Promise<AlignedCorpus['recordings']> {
  const exclude = (await readCorpus(corpus)).recordings.map(({ id }) => id).filter(isForTesting);
  const { recordings } = await alignCorpus({ corpus, frontEnd: await loadEnglish(), exclude });
  return recordings.filter(({ doubt }) => !doubt);
}
