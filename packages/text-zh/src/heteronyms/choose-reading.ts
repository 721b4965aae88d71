import { unpackModel } from '@halfphone/io';
import type { Lexicon } from '../lexicon/lexicon.js';
import { attributesOf } from './attributes.js';
import { CLASSIFIER_FORMAT, type Classifier, classify, type HeteronymModel } from './classifier.js';
import { firstGuess } from './first-guess.js';
import type { Line } from './line.js';

export interface ChosenReading {
  /** Numbered pinyin. */
  readonly reading: string;
  /** Whether its word makes the syllable neutral in speech, whichever reading it is: 认识 has shi2, not zhi4. */
  readonly isWeak: boolean;
  readonly byContext: boolean;
}

/** Reads the character at `at`. Undefined if no dictionary has it. */
export type ChooseReading = (line: Line, at: number) => ChosenReading | undefined;

export function createReadingChooser(lexicon: Lexicon, model: HeteronymModel): ChooseReading {
  const classifiers = new Map<string, Classifier>();
  return (line, at) => {
    const guess = firstGuess(line, at, lexicon);
    if (!guess) return undefined;
    const isListed = guess.source === 'word' || guess.source === 'part';
    const key = [line.written[at], line.characters[at]].find((character) => Object.hasOwn(model, character));
    let { reading } = guess;
    if (key) {
      const classifier = classifiers.get(key) ?? unpackModel<Classifier>(CLASSIFIER_FORMAT, model[key]);
      classifiers.set(key, classifier);
      reading = classify(classifier, attributesOf(line, at, guess, lexicon));
    }
    const isWeak = isListed && guess.reading === `${reading.slice(0, -1)}5`;
    return { reading, isWeak, byContext: !isListed || (reading !== guess.reading && !isWeak) };
  };
}
