// The neural network behind the best duration and F0 models. A voice goes on from the bundled one where it can.
import { type Row, type TableNetwork, trainTableNetwork } from '@halfphone/learn';
import { tableOf } from './attributes/attribute.js';
import { PHONE_ATTRIBUTES } from './attributes/phones.js';

/** Bounds the time that a corpus of many hours takes: it gets fewer passes instead. */
const MOST_EXAMPLES = 600_000;

export function trainPhoneNetwork(
  rows: readonly Row[],
  targets: readonly ArrayLike<number>[],
  start?: TableNetwork,
): TableNetwork {
  const schedule = start ? { epochs: 8, rate: 0.001 } : { epochs: 14, rate: 0.002 };
  return trainTableNetwork(tableOf(PHONE_ATTRIBUTES, rows), targets, {
    categories: Object.values(PHONE_ATTRIBUTES).map(({ categories }) => categories),
    hidden: [64, 64],
    dropout: 0.15,
    weightDecay: 0.2,
    errorLimit: 1.5,
    rate: schedule.rate,
    epochs: Math.min(schedule.epochs, Math.max(1, MOST_EXAMPLES / rows.length)),
    start,
  });
}
