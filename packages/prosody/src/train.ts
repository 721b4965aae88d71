import { HalfphoneError } from '@halfphone/io';
import { mapWords, type Utterance, wordsOf } from '@halfphone/utterance';
import { SHORTEST_PAUSE, silenceAfter } from './corpus/labels.js';
import { mergeProsody, type ProsodyModel, packPart, partOf, trainableOf, unpackPart } from './model.js';
import { PROSODY_CHOICES, PROSODY_TASKS } from './models.js';
import type { ProsodyTask } from './parts.js';
import { contentWords } from './phrasing/accents.js';
import { punctuationBreaks } from './phrasing/adapt.js';
import { lexicalWords } from './phrasing/prosodic-words.js';
import { labelWords, type TextParts } from './stage/labels.js';

export interface TrainingOptions {
  /** Models to start from, such as the bundled ones. They are ignored if they are for another language. */
  readonly base?: ProsodyModel;
  /** Default: all. Training the tasks apart and joining them with `mergeProsody` gives the same model. */
  readonly tasks?: readonly ProsodyTask[];
}

/** These learn the labels. The other tasks learn from the labels. */
export const TEXT_TASKS: readonly ProsodyTask[] = ['phrasing', 'prosodicWords', 'accents'];

function suiting(base: ProsodyModel | undefined, language: string | undefined): ProsodyModel | undefined {
  const primary = (tag: string): string => tag.split('-')[0].toLowerCase();
  return base && language && primary(base.language) === primary(language) ? base : undefined;
}

/**
 * Gives recorded words the `break` and `accent` that they lack, as synthesis would from the same text, except that the
 * speaker decides where the pauses are. A model that is trained on these sees the features that it will be asked with.
 */
export function labelRecordings(
  utterances: readonly Utterance<'prosody'>[],
  options: Pick<TrainingOptions, 'base'> = {},
): Utterance<'prosody'>[] {
  const base = suiting(options.base, utterances[0]?.language);
  const parts: TextParts = base
    ? {
        phrasing: partOf(base, 'phrasing'),
        prosodicWords: partOf(base, 'prosodicWords'),
        accents: partOf(base, 'accents'),
      }
    : { phrasing: punctuationBreaks, prosodicWords: lexicalWords, accents: contentWords };
  return utterances.map((utterance) => ({
    ...utterance,
    sentences: utterance.sentences.map((sentence) => {
      const words = wordsOf(sentence);
      const labelled = words.every((word) => word.break !== undefined && word.accent !== undefined)
        ? words
        : labelWords(words, parts);
      const changed = mapWords<'prosody', 'prosody'>(sentence, (word, at) => {
        const level = labelled[at].break ?? 1;
        return {
          ...word,
          accent: labelled[at].accent,
          break: level < 3 && silenceAfter(word) >= SHORTEST_PAUSE ? 3 : level,
        };
      });
      return { ...sentence, ...changed };
    }),
  }));
}

/** Trains every built-in model. Phrasing, prosodic words and accents also learn from labelled text without times. */
export function trainProsody(
  utterances: readonly Utterance<'phones' | 'prosody'>[],
  options: TrainingOptions = {},
): ProsodyModel {
  const { tasks = PROSODY_TASKS } = options;
  if (utterances.length === 0)
    throw new HalfphoneError('invalid-input', 'There is nothing to learn prosody from. Give some aligned recordings.');
  const unknown = tasks.find((task) => !PROSODY_TASKS.includes(task));
  if (unknown)
    throw new HalfphoneError('usage', `"${unknown}" is no prosody task. Use one of ${PROSODY_TASKS.join(', ')}.`);
  const recordings = utterances as readonly Utterance<'prosody'>[];
  const [{ language }] = utterances;
  const base = suiting(options.base, language);
  const labelled = tasks.every((task) => TEXT_TASKS.includes(task)) ? [] : labelRecordings(recordings, { base });
  const entries = tasks.flatMap((task) =>
    PROSODY_CHOICES[task].map((name) => {
      const start = base && unpackPart(base, task, name);
      const trained = trainableOf(task, name).train(TEXT_TASKS.includes(task) ? recordings : labelled, { base: start });
      return [`${task}/${name}`, packPart(trained)];
    }),
  );
  return mergeProsody([{ language, parts: Object.fromEntries(entries) }]);
}
