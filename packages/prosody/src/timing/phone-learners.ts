// Ways to learn one number for each phone from its attributes. Duration and intensity both use them.
import {
  type AdditiveModel,
  createTablePredictor,
  type Forest,
  predictAdditive,
  predictForest,
  type Row,
  type Table,
  type TableNetwork,
  trainQmt1,
  trainTree,
} from '@halfphone/learn';
import { tableOf, termsOf } from '../attributes/attribute.js';
import { PHONE_ATTRIBUTES, phoneRows } from '../attributes/phones.js';
import type { Coding } from '../attributes/syllables.js';
import { type Corpus, phoneExamples, type Recording } from '../corpus/recordings.js';
import { trainPhoneNetwork } from '../network.js';
import type { PhonePredictor } from '../parts.js';

/** What is learned of a phone. */
export type Measure = (recording: Recording, phone: number) => number;

export interface PhoneLearner<Model> {
  /** `base` is for a learner that can go on from it. */
  train(corpus: Corpus, measure: Measure, base?: Model): Model;
  create(model: Model): PhonePredictor;
}

export interface Coded<Model> {
  readonly coding: Coding;
  readonly model: Model;
}

function byRows<Model>(
  fit: (table: Table, targets: readonly number[]) => Model,
  predict: (model: Model, row: Row) => readonly number[],
): PhoneLearner<Coded<Model>> {
  return {
    train({ recordings, coding }, measure) {
      const { rows, targets } = phoneExamples(recordings, coding, measure);
      return { coding, model: fit(tableOf(PHONE_ATTRIBUTES, rows), targets) };
    },
    create:
      ({ coding, model }) =>
      (plan) =>
        phoneRows(plan, coding).map((row) => (row ? predict(model, row)[0] : 0)),
  };
}

/** The baseline: each phone's mean. */
export const phoneMeans: PhoneLearner<Coded<AdditiveModel>> = byRows(
  (table, targets) => trainQmt1(table, targets, { terms: termsOf(PHONE_ATTRIBUTES, 'phone'), ridge: 0.01 }),
  predictAdditive,
);

/** AHOLAB 2.2 for durations, UPC 2.2.3 for intensity. */
export const phoneTree: PhoneLearner<Coded<Forest>> = byRows(
  (table, targets) => trainTree(table, targets, { minLeaf: targets.length < 3000 ? 10 : 20, damping: 30 }),
  predictForest,
);

const QMT1_TERMS = `phone previous next manner*previousManner manner*nextManner part*nextManner*nextVoiced part*afterNextManner
  phone*strength phone*part manner*tone part*previousTone part*nextTone part*nextStrength part*previousStrength part*onset*coda
  part*wordBefore part*wordAfter part*prosodicWordBefore part*prosodicWordAfter part*phraseBefore part*phraseAfter
  part*breakAfter*wordAfter part*breakBefore*wordBefore manner*breakAfter*wordPhonesAfter manner*wordPhonesBefore word wordClass nextClass
  sentenceLength sentencePlace parent parentAfter`;

/** Toshiba 2.1.3. The products of attributes make it a sum-of-products model. */
export const phoneQmt1: PhoneLearner<Coded<AdditiveModel>> = byRows(
  (table, targets) =>
    trainQmt1(table, targets, { terms: termsOf(PHONE_ATTRIBUTES, QMT1_TERMS), ridge: 15, passes: 12 }),
  predictAdditive,
);

/** For measures of about ±1. */
export const phoneNetwork: PhoneLearner<Coded<TableNetwork>> = {
  train({ recordings, coding: own }, measure, base) {
    const coding = base?.coding ?? own;
    const { rows, targets } = phoneExamples(recordings, coding, (recording, phone) => [measure(recording, phone)]);
    return { coding, model: trainPhoneNetwork(rows, targets, base?.model) };
  },
  create({ coding, model }) {
    const predict = createTablePredictor(model);
    return (plan) => phoneRows(plan, coding).map((row) => (row ? predict(row)[0] : 0));
  },
};
