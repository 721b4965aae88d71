import { unpackModel } from '@halfphone/io';
import type { Lexicon } from '../lexicon/lexicon.js';
import { attributesOf } from './attributes.js';
import { CLASSIFIER_FORMAT, type Classifier, classify, type HeteronymModel } from './classifier.js';
import { firstGuess } from './first-guess.js';
import type { Line } from './line.js';

/** Gives the character at `at` its numbered pinyin, and says whether context chose it. Undefined if it has none. */
export type ChooseReading = (line: Line, at: number) => { reading: string; byContext: boolean } | undefined;

export function createReadingChooser(lexicon: Lexicon, model: HeteronymModel): ChooseReading {
  const classifiers = new Map<string, Classifier>();
  return (line, at) => {
    const guess = firstGuess(line, at, lexicon);
    const character = line.characters[at];
    if (!guess) return undefined;
    if (!Object.hasOwn(model, character)) return { reading: guess.reading, byContext: guess.source === 'grammar' };
    const classifier = classifiers.get(character) ?? unpackModel<Classifier>(CLASSIFIER_FORMAT, model[character]);
    classifiers.set(character, classifier);
    const reading = classify(classifier, attributesOf(line, at, guess, lexicon));
    return { reading, byContext: reading !== guess.reading || guess.source !== 'word' };
  };
}
