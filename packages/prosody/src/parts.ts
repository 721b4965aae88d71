// One interface for each task. A built-in model and a user's own function fill the same place.
import type { Phone, SpokenWord, Utterance } from '@halfphone/utterance';
import type { Plan } from './plan.js';

/** The words of one sentence. */
export type Words = readonly SpokenWord<Phone>[];

/** A yes or no for each word: whether a phrase ends after it, a prosodic word ends after it, or it is accented. */
export type WordClassifier = (words: Words) => readonly boolean[];

/** For each word, the seconds of silence after it if a phrase ends there. The words have their `break`. */
export type PausePredictor = (words: Words) => readonly number[];

/** For each of `plan.phones`, its duration in seconds or its level in dB. The values for pauses are not used. */
export type PhonePredictor = (plan: Plan) => readonly number[];

/** F0 in Hz at a time in seconds from the sentence's start, voiced or not. */
export type Contour = (time: number) => number;

/** Phone `i` of the plan lasts from `times[i]` to `times[i + 1]`. */
export type F0Predictor = (plan: Plan, times: readonly number[]) => Contour;

export interface Parts {
  readonly phrasing: WordClassifier;
  readonly prosodicWords: WordClassifier;
  readonly accents: WordClassifier;
  readonly pauses: PausePredictor;
  readonly duration: PhonePredictor;
  readonly intensity: PhonePredictor;
  readonly f0: F0Predictor;
}

export type ProsodyTask = keyof Parts;

export interface Adapting<Model> {
  /** A model of the same kind and language to start from. */
  readonly base?: Model;
}

/** A `Trainable` that also learns from text alone, where words carry `break` or `accent` as labels. */
export interface TextTrainable<Model> {
  train(utterances: readonly Utterance<'phones' | 'prosody'>[], options?: Adapting<Model>): Model;
  create(model: Model): WordClassifier;
}
