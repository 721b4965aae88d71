// Where the silences are, and how long. One that markup asks for is exact, whatever the rate; 0 means none.
import type { SentenceBase } from '@halfphone/utterance';
import { SHORTEST_PAUSE } from '../corpus/labels.js';
import type { PausePredictor, Words } from '../parts.js';
import { markAfter } from '../punctuation.js';
import { checked } from './checks.js';

export const OPENING_PAUSE = 0.05;
const CLOSING_PAUSE = 0.3;
const PARAGRAPH_PAUSE = 0.5;
/** By `markAfter`: a speaker who runs through commas would leave a listener without them. */
const SHORTEST_AT_MARK = [0, 0.08, 0.2, 0.3];
const SHORTEST_AT_MAJOR_BREAK = 0.12;
/** In syllables. Corpora of short sentences never show that a speaker must breathe, so after this many a break pauses. */
const LONGEST_BREATH = 16;
const LEAST_WORDS_LEFT = 3;

/** Seconds after each word. `given` is the words as they came, `labelled` with every break. */
export function silencesOf(
  sentence: SentenceBase<'phones'>,
  given: Words,
  labelled: Words,
  predict: PausePredictor,
): number[] {
  const predicted = checked('pauses', predict(labelled), given.length, Number.isFinite);
  const usual = (word: Words[number], at: number, syllables: number): number => {
    if (at === given.length - 1) return sentence.endsParagraph ? PARAGRAPH_PAUSE : CLOSING_PAUSE;
    const length = Math.max(predicted[at], SHORTEST_AT_MARK[markAfter(word)]);
    if (word.break === 4) return Math.max(length, CLOSING_PAUSE);
    if (word.break === 3 || word.pause) return Math.max(length, SHORTEST_AT_MAJOR_BREAK);
    if (word.break !== undefined || labelled[at].break !== 2) return 0;
    if (syllables >= LONGEST_BREATH && given.length - at > LEAST_WORDS_LEFT)
      return Math.max(length, SHORTEST_AT_MAJOR_BREAK);
    return length >= SHORTEST_PAUSE ? length : 0;
  };
  let syllables = 0;
  return given.map((word, at) => {
    syllables += word.syllables.length;
    const silence = word.requestedPause ?? usual(word, at, syllables) / (word.controls?.rate ?? 1);
    if (silence > 0) syllables = 0;
    return silence;
  });
}
