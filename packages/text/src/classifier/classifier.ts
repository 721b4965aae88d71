// The learner behind the tagger and the parser, with features and labels as text, for a front end's own decisions.
import type { ModelFormat } from '@halfphone/io';
import { hashText, mix } from '../hash.js';
import { type ClassifierOptions, trainWeights } from './train.js';
import { bestLabel, scoreLabels, type WeightTable } from './weight-table.js';

export const CLASSIFIER_FORMAT: ModelFormat = { kind: 'classifier', version: 1 };

export interface ClassifierModel {
  readonly labels: readonly string[];
  readonly weights: WeightTable;
}

export interface Example {
  readonly features: readonly string[];
  readonly label: string;
}

/** Gives the likeliest label, out of `allowed` if that is given. */
export type Classifier = (features: readonly string[], allowed?: (label: string) => boolean) => string;

function hashed(features: readonly string[]): number[] {
  return features.map((feature) => mix(hashText(feature), 0));
}

export function trainClassifier(examples: readonly Example[], options?: ClassifierOptions): ClassifierModel {
  const labels = [...new Set(examples.map(({ label }) => label))].sort();
  const numbered = examples.map(({ features, label }) => ({
    features: hashed(features),
    label: labels.indexOf(label),
  }));
  return { labels, weights: trainWeights(numbered, labels.length, options) };
}

export function createClassifier({ labels, weights }: ClassifierModel): Classifier {
  const scores = new Float64Array(labels.length);
  return (features, allowed) => {
    scoreLabels(weights, hashed(features), scores);
    if (allowed) for (const [index, label] of labels.entries()) if (!allowed(label)) scores[index] = -Infinity;
    return labels[bestLabel(scores)];
  };
}
