import { HalfphoneError } from '@halfphone/io';
import type { Utterance } from '@halfphone/utterance';
import { corpusOf } from '../corpus/recordings.js';
import type { ProsodyModel } from '../model.js';
import { labelRecordings, TEXT_TASKS, trainProsody } from '../train.js';
import { type SpeechScores, scoreSpeech } from './speech.js';
import { scoreText, type TextScores } from './text.js';

export interface ScoringOptions {
  /** Aligned recordings, or text at the `phones` stage whose words have `break` or `accent` as labels. */
  readonly train: readonly Utterance<'phones' | 'prosody'>[];
  readonly test: readonly Utterance<'phones' | 'prosody'>[];
  /** Models to start from. They must not have been trained on the test sentences. */
  readonly base?: ProsodyModel;
}

/** In each list the default comes first and the trivial baseline last. */
export interface ProsodyScores extends TextScores, SpeechScores {
  readonly trainingUtterances: number;
  readonly testUtterances: number;
}

/** Trains every model and scores it on the test utterances. */
export function scoreProsody({ train, test, base }: ScoringOptions): ProsodyScores {
  if (test.length === 0)
    throw new HalfphoneError('invalid-input', 'There are no test utterances. Hold some out of the corpus.');
  const isText = [...train, ...test].some(({ stage }) => stage === 'phones');
  const model = trainProsody(train, { base, ...(isText && { tasks: TEXT_TASKS }) });
  const speech = isText
    ? { duration: [], intensity: [], f0: [], examples: [] }
    : scoreSpeech(model, corpusOf(labelRecordings(test as readonly Utterance<'prosody'>[], { base })));
  return { trainingUtterances: train.length, testUtterances: test.length, ...scoreText(model, test), ...speech };
}
