import { deviation, mean } from '../statistics.js';

export interface Agreement {
  readonly rmse: number;
  /** Pearson's; 0 for a prediction that never varies. */
  readonly correlation: number;
}

export interface Detection {
  readonly precision: number;
  readonly recall: number;
  readonly fScore: number;
  readonly accuracy: number;
}

export function agreement(predicted: readonly number[], natural: readonly number[]): Agreement {
  const [ours, theirs] = [mean(predicted), mean(natural)];
  const scale = deviation(predicted) * deviation(natural);
  return {
    rmse: Math.sqrt(mean(predicted.map((value, at) => (value - natural[at]) ** 2))),
    correlation: scale < 1e-9 ? 0 : mean(predicted.map((value, at) => (value - ours) * (natural[at] - theirs))) / scale,
  };
}

export function detection(predicted: readonly boolean[], labels: readonly boolean[]): Detection {
  const hits = predicted.filter((yes, at) => yes && labels[at]).length;
  const [found, wanted] = [predicted, labels].map((values) => values.filter(Boolean).length);
  return {
    precision: hits / Math.max(1, found),
    recall: hits / Math.max(1, wanted),
    fScore: (2 * hits) / Math.max(1, found + wanted),
    accuracy: mean(predicted.map((yes, at) => Number(yes === labels[at]))),
  };
}
