import type { Attributes } from '../../src/heteronyms/attributes.js';
import { type Classifier, classify, METHODS, type MethodName } from '../../src/heteronyms/classifier.js';
import { KEEP } from '../../src/heteronyms/methods/method.js';

export interface Use {
  readonly character: string;
  readonly attributes: Attributes;
  readonly reading: string;
}

const VALIDATION_FOLDS = 10;

function trainWith(method: MethodName, uses: readonly Use[]): Classifier | undefined {
  const readings = [...new Set(uses.filter((use) => use.reading !== use.attributes.guess).map((use) => use.reading))];
  if (readings.length === 0) return undefined;
  const examples = uses.map(({ attributes, reading }) => ({
    attributes,
    label: reading === attributes.guess ? KEEP : readings.indexOf(reading) + 1,
  }));
  return { method, readings, model: METHODS[method].train(examples) };
}

/** The reading that each use gets from a classifier that was trained without its fold. */
export function crossValidate(
  uses: readonly Use[],
  folds: number,
  train: (uses: readonly Use[]) => Classifier | undefined,
): string[] {
  const classifiers = Array.from({ length: Math.min(folds, uses.length) }, (_, fold) =>
    train(uses.filter((_use, index) => index % folds !== fold)),
  );
  return uses.map(({ attributes }, index) => {
    const classifier = classifiers[index % folds];
    return classifier ? classify(classifier, attributes) : attributes.guess;
  });
}

/** One character's classifier, by the method that validates best. Undefined if the first guess does better. */
export function trainClassifier(
  uses: readonly Use[],
  methods = Object.keys(METHODS) as MethodName[],
): Classifier | undefined {
  const errorsOf = (readings: readonly string[]): number =>
    uses.filter((use, at) => use.reading !== readings[at]).length;
  const untrained = errorsOf(uses.map(({ attributes }) => attributes.guess));
  if (untrained === 0) return undefined;
  const errors = methods.map((method) =>
    errorsOf(crossValidate(uses, VALIDATION_FOLDS, (some) => trainWith(method, some))),
  );
  const least = Math.min(...errors);
  return least > untrained ? undefined : trainWith(methods[errors.indexOf(least)], uses);
}
