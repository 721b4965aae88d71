// Which word boundaries are also boundaries of prosodic words, by a CRF over three words each way (Toshiba 3.3.2).
import { type Crf, crfLabels, trainCrf } from '@halfphone/learn';
import { tagOf } from '../attributes/words.js';
import { sentencesOf } from '../corpus/labels.js';
import type { TextTrainable, WordClassifier, Words } from '../parts.js';
import { markAfter } from '../punctuation.js';

export interface ProsodicWordModel {
  /** Absent where no word had a `break` of 0: then every word is a prosodic word. */
  readonly crf?: Crf;
}

export const lexicalWords: WordClassifier = (words) => words.map(() => true);

/** Tags and lengths as in the paper, and the words and letters that meet at the boundary. */
function featuresOf(words: Words): string[][] {
  const letters = words.map(({ text }) => [...text]);
  return words.map((word, at) => {
    const tag = (offset: number): string => (words[at + offset] ? tagOf(words[at + offset]) : '');
    const text = (offset: number): string => words[at + offset]?.text ?? '';
    // Punctuation rides on the length, so that every pattern of lengths knows where it is cut.
    const size = (offset: number): string => {
      const near = words[at + offset];
      return near ? `${Math.min(5, near.syllables.length)}${markAfter(near) > 0 ? ',' : ''}` : '';
    };
    const both = (offset: number): string => `${tag(offset)}${size(offset)}`;
    const [last, next] = [letters[at].at(-1), letters[at + 1]?.[0]];
    const parts = [
      [markAfter(word)],
      ...[-3, -2, -1, 0, 1, 2, 3].flatMap((offset) => [[tag(offset)], [size(offset)], [both(offset)]]),
      ...[-1, 0, 1, 2].flatMap((offset) => [[text(offset)], [text(offset), size(0), size(1)]]),
      ...[-2, -1, 0, 1, 2].flatMap((offset) => [
        [tag(offset), tag(offset + 1)],
        [size(offset), size(offset + 1)],
      ]),
      ...[-1, 0].flatMap((offset) => [
        [tag(offset), tag(offset + 1), tag(offset + 2)],
        [size(offset), size(offset + 1), size(offset + 2)],
      ]),
      [size(-1), size(0), size(1), size(2)],
      [size(-2), size(-1), size(0), size(1), size(2), size(3)],
      [both(0), both(1)],
      [size(-1), both(0), size(1)],
      [size(0), both(1), size(2)],
      [text(0), text(1)],
      [text(0), both(1)],
      [both(0), text(1)],
      [size(-1), text(0), size(1)],
      [size(0), text(1), size(2)],
      [last, size(0)],
      [next, size(1)],
      [last, next],
    ];
    return parts.map((values, template) => `${template}=${values.join('|')}`);
  });
}

export const crfProsodicWords: TextTrainable<ProsodicWordModel> = {
  train(utterances, { base } = {}) {
    if (base?.crf) return base;
    const sentences = sentencesOf(utterances);
    if (!sentences.some((words) => words.some((word) => word.break === 0))) return {};
    const sequences = sentences.map((words) => ({
      features: featuresOf(words),
      labels: words.map((word) => Number(word.break !== 0)),
    }));
    return { crf: trainCrf(sequences) };
  },
  create: ({ crf }) => (crf ? (words) => crfLabels(crf, featuresOf(words)).map(Boolean) : lexicalWords),
};
