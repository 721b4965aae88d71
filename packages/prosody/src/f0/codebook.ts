// Each syllable's F0 as a pattern from its tone's codebook plus an offset (Toshiba 2.1.4). One QMT1 model predicts the
// error that each pattern would make, and another the offset. Without tones, stress and accent pick the codebook.
import {
  type AdditiveModel,
  type Codebook,
  predictAdditive,
  type Row,
  trainCodebook,
  trainQmt1,
} from '@halfphone/learn';
import { tableOf, termsOf } from '../attributes/attribute.js';
import { type Coding, SYLLABLE_ATTRIBUTES, syllableRows } from '../attributes/syllables.js';
import type { Plan } from '../plan.js';
import { mean, sum } from '../statistics.js';
import { sampled, spreadOver, type TimeSpan } from './curve.js';
import { voicedSpan } from './groups.js';
import type { ShapeLearner } from './model.js';

export interface PatternModel {
  readonly coding: Coding;
  readonly offsets: AdditiveModel;
  readonly books: readonly { readonly kind: number; readonly patterns: Codebook; readonly errors: AdditiveModel }[];
}

const POINTS = 6;
const MOST_PATTERNS = 16;
const SYLLABLES_PER_PATTERN = 20;
const CONTEXT = `previousTone nextTone previousStrength nextStrength voicedOnset voicedCoda onset coda wordBefore wordAfter prosodicWordBefore
  prosodicWordAfter phraseBefore phraseAfter sentenceBefore sentenceAfter sinceAccent untilAccent accentsBefore accentsAfter
  wordClass breakAfter*wordAfter breakBefore*wordBefore sentenceType*breakAfter`;
const OFFSET_TERMS = `tone strength ${CONTEXT} tone*previousTone tone*nextTone tone*prosodicWordBefore tone*phraseAfter
  beforePreviousTone strength*accentsBefore strength*accentsAfter sinceAccent*accentsAfter phraseBreak*phraseAfter sentencePlace phrasePlace height word
  previousClass nextClass sentenceLength parent parentAfter`;

/** Each syllable's codebook, row, and time from its nucleus on, which is where a tone is heard. */
function syllablesOf(
  plan: Plan,
  times: readonly number[],
  coding: Coding,
): { kind: number; row: Row; span: TimeSpan }[] {
  return syllableRows(plan, coding).map((row, at) => {
    const { syllable, accent, nucleus } = plan.syllables[at];
    const kind = syllable.tone ?? (accent ? -2 : -Math.sign(syllable.stress) || 0);
    return { kind, row, span: { start: times[nucleus], end: voicedSpan(plan, times, [plan.syllables[at]]).end } };
  });
}

function patternOf({ codes }: Codebook, code: number): number[] {
  return [...codes.subarray(code * POINTS, (code + 1) * POINTS)];
}

export const codebookShape: ShapeLearner<PatternModel> = {
  train(melodies, coding) {
    const all = melodies.flatMap(({ plan, times, curve }) =>
      syllablesOf(plan, times, coding).map(({ kind, row, span }) => {
        const contour = sampled(curve, span, POINTS);
        const offset = mean(contour);
        return { kind, row, offset, shape: contour.map((value) => value - offset) };
      }),
    );
    const fit = (examples: typeof all, targets: readonly number[][], terms: string): AdditiveModel =>
      trainQmt1(
        tableOf(
          SYLLABLE_ATTRIBUTES,
          examples.map(({ row }) => row),
        ),
        targets,
        { terms: termsOf(SYLLABLE_ATTRIBUTES, terms), ridge: 25, passes: 10 },
      );
    const books = [...new Set(all.map(({ kind }) => kind))].map((kind) => {
      const own = all.filter((example) => example.kind === kind);
      const size = Math.min(MOST_PATTERNS, Math.ceil(own.length / SYLLABLES_PER_PATTERN));
      const patterns = trainCodebook(
        own.map(({ shape }) => shape),
        { size },
      );
      const shapes = Array.from({ length: patterns.codes.length / POINTS }, (_, code) => patternOf(patterns, code));
      const errors = own.map(({ shape }) =>
        shapes.map((pattern) => sum(pattern.map((value, index) => (value - shape[index]) ** 2))),
      );
      return { kind, patterns, errors: fit(own, errors, CONTEXT) };
    });
    return {
      coding,
      books,
      offsets: fit(
        all,
        all.map(({ offset }) => [offset]),
        OFFSET_TERMS,
      ),
    };
  },
  create:
    ({ coding, offsets, books }) =>
    (plan, times) =>
      syllablesOf(plan, times, coding).flatMap(({ kind, row, span }) => {
        const [offset] = predictAdditive(offsets, row);
        const book = books.find((candidate) => candidate.kind === kind);
        if (!book) return spreadOver([offset], span);
        const errors = predictAdditive(book.errors, row);
        return spreadOver(
          patternOf(book.patterns, errors.indexOf(Math.min(...errors))).map((value) => value + offset),
          span,
        );
      }),
};
