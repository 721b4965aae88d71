// Which words carry a pitch accent. Recordings have no accent labels, so a voice keeps the model that it starts from.
import { type Forest, predictForest } from '@halfphone/learn';
import type { WordClass } from '@halfphone/utterance';
import { tableOf } from '../attributes/attribute.js';
import { WORD_ATTRIBUTES, type WordCoding, wordCodingOf, wordRatesOf, wordRows } from '../attributes/words.js';
import { sentencesOf } from '../corpus/labels.js';
import type { TextTrainable, WordClassifier } from '../parts.js';
import { boostedOdds } from './classifiers.js';
import { rowsOf } from './junctures.js';

export interface AccentModel {
  /** Absent where no word was labelled: then content words are accented. */
  readonly learned?: { readonly coding: WordCoding; readonly forest: Forest };
}

const FUNCTION_CLASSES: readonly WordClass[] = ['ADP', 'AUX', 'CCONJ', 'DET', 'PART', 'PRON', 'SCONJ'];

export const contentWords: WordClassifier = (words) =>
  words.map(({ wordClass }) => !FUNCTION_CLASSES.includes(wordClass));

export const boostedAccents: TextTrainable<AccentModel> = {
  train(utterances, { base } = {}) {
    if (base?.learned) return base;
    const sentences = sentencesOf(utterances).filter((words) => words.every(({ accent }) => accent !== undefined));
    if (sentences.length === 0) return {};
    const labels = sentences.map((words) => words.map(({ accent }) => accent === true));
    const coding = { ...wordCodingOf(sentences), rates: wordRatesOf(sentences, labels) };
    const table = tableOf(WORD_ATTRIBUTES, rowsOf(sentences, labels, coding).flat());
    return { learned: { coding, forest: boostedOdds(table, labels.flat().map(Number)) } };
  },
  create: ({ learned }) =>
    learned
      ? (words) => wordRows(words, learned.coding).map((row) => predictForest(learned.forest, row)[0] > 0)
      : contentWords,
};
