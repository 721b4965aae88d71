// Decodes a chapter against its text, and cuts it into sentences.
import { readAudio } from '@halfphone/corpus';
import { alignmentFeatures, loadSeedAligner } from '@halfphone/hmm';
import type { Utterance } from '@halfphone/utterance';
import { type CutChapter, cutAudiobook } from '../audiobook/index.js';
import { type Key, keyOf, type Store } from '../work/store.js';

interface CutChapterInput {
  readonly audio: string;
  /** A hash of the audio file. */
  readonly content: string;
  readonly code: string;
  readonly transcript: Key<Utterance<'phones'>>;
  readonly dropDialogue: boolean;
}

export function cutChapter(store: Store, { audio, ...input }: CutChapterInput): Promise<CutChapter> {
  return store.remember(keyOf<CutChapter>('chapter', input), async () =>
    cutAudiobook({
      utterance: store.load(input.transcript),
      features: alignmentFeatures(await readAudio(audio)),
      seed: await loadSeedAligner(),
      dropDialogue: input.dropDialogue,
    }),
  );
}
