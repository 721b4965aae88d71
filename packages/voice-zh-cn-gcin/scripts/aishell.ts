import { readCorpus } from '@halfphone/corpus';
import { loadMandarin } from '@halfphone/text-zh';
import { type AlignedRecording, alignCorpus } from '@halfphone/voice-builder';

/** Every tenth file is for testing. */
export async function testIds(corpus: string): Promise<string[]> {
  const { recordings } = await readCorpus(corpus);
  return recordings
    .map(({ id }) => id)
    .sort()
    .filter((_, index) => index % 10 === 9);
}

/** Doubtful alignments are not trained on, as in a build. Every test sentence counts. */
export async function alignedSplit(corpus: string): Promise<Record<'train' | 'test', AlignedRecording[]>> {
  const { recordings } = await alignCorpus({ corpus, frontEnd: await loadMandarin(), heldOut: await testIds(corpus) });
  return {
    train: recordings.filter(({ heldOut, doubt }) => !heldOut && !doubt),
    test: recordings.filter(({ heldOut }) => heldOut),
  };
}
