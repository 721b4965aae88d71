import type { Audio, Stage } from '@halfphone/utterance';

/** Makes a stage of a function that changes one sentence's audio and keeps its timing. */
export function audioFilter(change: (audio: Audio) => Audio): Stage<'audio', 'audio'> {
  return (utterance) => ({
    ...utterance,
    sentences: utterance.sentences.map((sentence) => ({ ...sentence, audio: change(sentence.audio) })),
  });
}
