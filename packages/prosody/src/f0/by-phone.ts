// F0 models that predict three points in each voiced phone.
import {
  createTablePredictor,
  type Forest,
  predictForest,
  type Row,
  type TableNetwork,
  trainTree,
} from '@halfphone/learn';
import { tableOf } from '../attributes/attribute.js';
import { PHONE_ATTRIBUTES, phoneRows } from '../attributes/phones.js';
import type { Coding } from '../attributes/syllables.js';
import { phoneExamples } from '../corpus/recordings.js';
import { trainPhoneNetwork } from '../network.js';
import type { Coded } from '../timing/phone-learners.js';
import { sampled, spreadOver } from './curve.js';
import type { Melody, ShapeLearner, ShapePredictor } from './model.js';

const POINTS = 3;

function examplesOf(melodies: readonly Melody[], coding: Coding): { rows: Row[]; targets: number[][] } {
  const parts = melodies.map(({ curve, ...recording }) => {
    const measured = new Set(recording.pitch.map(({ phone }) => phone));
    return phoneExamples([recording], coding, ({ plan, times }, at) => {
      // A vowel is an example even without pitch of its own, or a creaky ending would go unlearned.
      const { phone, part } = plan.phones[at];
      if (part !== 'nucleus' && !(phone.voiced && measured.has(at))) return undefined;
      return sampled(curve, { start: times[at], end: times[at + 1] }, POINTS);
    });
  });
  return { rows: parts.flatMap(({ rows }) => rows), targets: parts.flatMap(({ targets }) => targets) };
}

function byPhone(coding: Coding, predict: (row: Row) => ArrayLike<number>): ShapePredictor {
  return (plan, times) =>
    phoneRows(plan, coding).flatMap((row, at) =>
      row && plan.phones[at].phone.voiced ? spreadOver(predict(row), { start: times[at], end: times[at + 1] }) : [],
    );
}

/** AHOLAB 2.2. */
export const treeShape: ShapeLearner<Coded<Forest>> = {
  train(melodies, coding) {
    const { rows, targets } = examplesOf(melodies, coding);
    return { coding, model: trainTree(tableOf(PHONE_ATTRIBUTES, rows), targets, { minLeaf: 40, damping: 100 }) };
  },
  create: ({ coding, model }) => byPhone(coding, (row) => predictForest(model, row)),
};

export const networkShape: ShapeLearner<Coded<TableNetwork>> = {
  train(melodies, own, base) {
    const coding = base?.coding ?? own;
    const { rows, targets } = examplesOf(melodies, coding);
    return { coding, model: trainPhoneNetwork(rows, targets, base?.model) };
  },
  create: ({ coding, model }) => byPhone(coding, createTablePredictor(model)),
};
