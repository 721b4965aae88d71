// How long a speaker is silent at a phrase's end. Breaks without a pause count as 0, so the total comes out right.
import { type AdditiveModel, predictAdditive, trainQmt1 } from '@halfphone/learn';
import type { Trainable } from '@halfphone/utterance';
import { sentencesOf, silenceAfter } from '../corpus/labels.js';
import type { Adapting, PausePredictor, Words } from '../parts.js';
import { markAfter } from '../punctuation.js';

export interface PauseModel {
  /** Corrections to the rule, which add up: the starting model's and then the speaker's own. */
  readonly corrections: readonly AdditiveModel[];
}

/** Seconds, by `markAfter`. */
const RULE = [0, 0.15, 0.3, 0.45];
/** A longer silence is a hesitation or an edit. */
const LONGEST = 0.8;
/** The mark, then the lengths of the phrases before and after in steps of four syllables. */
const ORDERED = [false, true, true];

export const rulePauses: PausePredictor = (words) => words.map((word) => RULE[markAfter(word)]);

function rowsOf(words: Words): number[][] {
  const lengths = [0];
  const phrases = words.map((word) => {
    const phrase = lengths.length - 1;
    lengths[phrase] += word.syllables.length;
    if ((word.break ?? 0) >= 2) lengths.push(0);
    return phrase;
  });
  const step = (phrase: number): number => Math.min(3, (lengths[phrase] ?? 0) >> 2);
  return words.map((word, at) => [markAfter(word), step(phrases[at]), step(phrases[at] + 1)]);
}

function create({ corrections }: PauseModel): PausePredictor {
  return (words) =>
    rowsOf(words).map((row) =>
      corrections.reduce((total, model) => total + predictAdditive(model, row)[0], RULE[row[0]]),
    );
}

export const qmt1Pauses: Trainable<PauseModel, PausePredictor, Adapting<PauseModel>> = {
  train(utterances, { base = { corrections: [] } } = {}) {
    const start = create(base);
    const examples = sentencesOf(utterances).flatMap((words) => {
      const expected = start(words);
      return rowsOf(words).flatMap((row, at) => {
        const isBreak = at < words.length - 1 && ((words[at].break ?? 0) >= 2 || words[at].pause);
        return isBreak ? [{ row, error: Math.min(LONGEST, silenceAfter(words[at])) - expected[at] }] : [];
      });
    });
    // A few made-up examples of each mark with no error keep a handful of odd pauses from moving the model far.
    const prior = RULE.flatMap((_, mark) => [0, 1, 2, 3].map((step) => ({ row: [mark, step, step], error: 0 })));
    const all = [...examples, ...prior];
    const table = { ordered: ORDERED, rows: all.map(({ row }) => row) };
    const own = trainQmt1(
      table,
      all.map(({ error }) => error),
      { terms: [[0], [0, 1], [0, 2]], ridge: 8 },
    );
    return { corrections: [...base.corrections, own] };
  },
  create,
};
