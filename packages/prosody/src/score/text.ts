// Scores the models that label words, against labels or a recording's pauses. A sentence's end is not counted.
import type { Utterance } from '@halfphone/utterance';
import { breakLabels, sentencesOf } from '../corpus/labels.js';
import { type ProsodyModel, partOf } from '../model.js';
import { PROSODY_CHOICES } from '../models.js';
import type { Words } from '../parts.js';
import { markAfter, NO_MARK } from '../punctuation.js';
import { type Detection, detection } from './measures.js';

export interface PhrasingScore extends Detection {
  readonly name: string;
  /** The F-score over only the places without punctuation. */
  readonly unmarked: number;
}

export interface TextScores {
  readonly phrasing: readonly PhrasingScore[];
  /** Empty unless some words have a `break` of 0. */
  readonly prosodicWords: readonly (Detection & { readonly name: string })[];
  /** Empty unless every word has an `accent`. */
  readonly accents: readonly (Detection & { readonly name: string })[];
}

export function scoreText(model: ProsodyModel, test: readonly Utterance<'phones' | 'prosody'>[]): TextScores {
  const sentences = sentencesOf(test);
  const texts = sentences.map(
    (words): Words => words.map(({ break: _break, accent: _accent, pause: _pause, ...word }) => word),
  );
  const inner = (label: (words: Words) => readonly boolean[], from: readonly Words[]): boolean[] =>
    from.flatMap((words) => label(words).slice(0, -1));
  const has = (task: string, name: string): boolean => `${task}/${name}` in model.parts;
  const breaks = inner(breakLabels, sentences);
  const marked = inner((words) => words.map((word) => markAfter(word) !== NO_MARK), texts);
  const unmarked = (values: readonly boolean[]): boolean[] => values.filter((_, at) => !marked[at]);
  const all = sentences.flat();
  const boundaries = inner((words) => words.map((word) => word.break !== 0), sentences);
  return {
    phrasing: PROSODY_CHOICES.phrasing
      .filter((name) => has('phrasing', name))
      .map((name) => {
        // As in speaking, punctuation is a break whatever the model says.
        const found = inner(partOf(model, 'phrasing', name), texts).map((yes, at) => yes || marked[at]);
        return { name, ...detection(found, breaks), unmarked: detection(unmarked(found), unmarked(breaks)).fScore };
      }),
    prosodicWords: PROSODY_CHOICES.prosodicWords
      .filter((name) => has('prosodicWords', name) && boundaries.includes(false))
      .map((name) => ({ name, ...detection(inner(partOf(model, 'prosodicWords', name), texts), boundaries) })),
    accents: PROSODY_CHOICES.accents
      .filter((name) => has('accents', name) && all.every(({ accent }) => accent !== undefined))
      .map((name) => ({
        name,
        ...detection(
          texts.flatMap(partOf(model, 'accents', name)),
          all.map(({ accent }) => accent === true),
        ),
      })),
  };
}
