// Where the silences are, and how long. One that markup asks for is exact, whatever the rate; 0 means none.
import type { SentenceBase } from '@halfphone/utterance';
import { SHORTEST_PAUSE } from '../corpus/labels.js';
import type { PausePredictor, Words } from '../parts.js';
import { markAfter } from '../punctuation.js';
import { checked } from './checks.js';

export const OPENING_PAUSE = 0.05;
const CLOSING_PAUSE = 0.3;
const PARAGRAPH_PAUSE = 0.6;
/** By `markAfter`: a speaker who runs through commas would leave a listener without them. */
const SHORTEST_AT_MARK = [0, 0.08, 0.2, 0.3];
const SHORTEST_AT_MAJOR_BREAK = 0.12;

/** Seconds after each word. `given` is the words as they came, `labelled` with every break. */
export function silencesOf(
  sentence: SentenceBase<'phones'>,
  given: Words,
  labelled: Words,
  predict: PausePredictor,
): number[] {
  const predicted = checked('pauses', predict(labelled), given.length, Number.isFinite);
  const usual = (word: Words[number], at: number): number => {
    if (at === given.length - 1) return sentence.endsParagraph ? PARAGRAPH_PAUSE : CLOSING_PAUSE;
    const length = Math.max(predicted[at], SHORTEST_AT_MARK[markAfter(word)]);
    if (word.break === 4) return Math.max(length, CLOSING_PAUSE);
    if (word.break === 3 || word.pause) return Math.max(length, SHORTEST_AT_MAJOR_BREAK);
    return word.break === undefined && labelled[at].break === 2 && length >= SHORTEST_PAUSE ? length : 0;
  };
  return given.map((word, at) => word.requestedPause ?? usual(word, at) / (word.controls?.rate ?? 1));
}
