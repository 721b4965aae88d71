// A multinomial logistic GLM, which is a CRF over sequences of one.
import { type Crf, crfLabels, trainCrf } from '@halfphone/learn';
import type { Attributes } from '../attributes.js';
import type { Method } from './method.js';

function featuresOf({ values, nearby }: Attributes): string[][] {
  return [[...values.map((value, attribute) => `${attribute} ${value}`), ...nearby]];
}

export const GLM: Method<Crf> = {
  train: (examples) =>
    trainCrf(
      examples.map(({ attributes, label }) => ({ features: featuresOf(attributes), labels: [label] })),
      { epochs: 8, rate: 0.3, ridge: 0.3, minCount: 1 },
    ),
  predict: (model, attributes) => crfLabels(model, featuresOf(attributes))[0],
};
