// First the duration of a stress foot or syllable, then each phone's share of it, both by CART (UPC 2.2.2).
import { type Forest, predictForest, type Row, trainTree } from '@halfphone/learn';
import { tableOf } from '../attributes/attribute.js';
import { PHONE_ATTRIBUTES, phoneRows } from '../attributes/phones.js';
import { groupSyllables, type Plan, type PlannedSyllable } from '../plan.js';
import { clamp, mean, sum } from '../statistics.js';
import { type PhoneLearner, phoneMeans } from './phone-learners.js';

export interface TwoStepModel {
  readonly means: ReturnType<typeof phoneMeans.train>;
  /** Predicts a unit's duration over the sum of its phones' means, which accounts for what it is made of. */
  readonly units: Forest;
  /** Predicts a phone's duration over the mean for the phones of its unit. */
  readonly factors: Forest;
}

interface Unit {
  readonly phones: readonly number[];
  /** The sum of its phones' mean durations. */
  readonly expected: number;
  readonly row: Row;
  readonly phoneRows: readonly Row[];
}

const LEAST = 1e-3;

export function twoStep(startsUnit: (syllable: PlannedSyllable) => boolean): PhoneLearner<TwoStepModel> {
  const unitsOf = (plan: Plan, means: TwoStepModel['means']): Unit[] => {
    const rows = phoneRows(plan, means.coding) as readonly Row[];
    const usual = phoneMeans.create(means)(plan);
    return groupSyllables(plan, startsUnit).map((syllables) => {
      const phones = syllables.flatMap(({ first, end }) =>
        Array.from({ length: end - first }, (_, index) => first + index),
      );
      const expected = Math.max(LEAST, sum(phones.map((phone) => usual[phone])));
      const size = [Math.min(8, syllables.length), Math.min(20, phones.length)];
      const share = (phone: number): number => clamp(Math.round((16 * usual[phone] * phones.length) / expected), 0, 60);
      return {
        phones,
        expected,
        row: [...Array.from(rows[syllables[0].nucleus]), ...Array.from(rows[phones[phones.length - 1]]), ...size],
        phoneRows: phones.map((phone) => Uint8Array.of(...Array.from(rows[phone]), ...size, share(phone))),
      };
    });
  };
  return {
    train(corpus, measure) {
      const means = phoneMeans.train(corpus, measure);
      const all = corpus.recordings.flatMap((recording) =>
        unitsOf(recording.plan, means).map((unit) => ({
          ...unit,
          durations: unit.phones.map((phone) => measure(recording, phone)),
        })),
      );
      const { ordered } = tableOf(PHONE_ATTRIBUTES, []);
      return {
        means,
        units: trainTree(
          { ordered: [...ordered, ...ordered, true, true], rows: all.map(({ row }) => row) },
          all.map(({ durations, expected }) => sum(durations) / expected),
          { minLeaf: 20, damping: 40 },
        ),
        factors: trainTree(
          { ordered: [...ordered, true, true, true], rows: all.flatMap((unit) => unit.phoneRows) },
          all.flatMap(({ durations }) => durations.map((duration) => duration / Math.max(LEAST, mean(durations)))),
          { minLeaf: 20, damping: 30 },
        ),
      };
    },
    create:
      ({ means, units, factors }) =>
      (plan) => {
        const durations = plan.phones.map(() => 0);
        for (const unit of unitsOf(plan, means)) {
          const shares = unit.phoneRows.map((row) => predictForest(factors, row)[0]);
          const scale = (unit.expected * predictForest(units, unit.row)[0]) / Math.max(LEAST, sum(shares));
          for (const [index, phone] of unit.phones.entries()) durations[phone] = scale * shares[index];
        }
        return durations;
      },
  };
}
