// Plain summaries of a list of numbers. Each gives NaN where there is too little to summarise.

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

export function variance(values: readonly number[]): number {
  const centre = mean(values);
  return mean(values.map((value) => (value - centre) ** 2));
}

/** Interpolates between the two nearest values, as R and NumPy do by default. */
export function quantile(values: ArrayLike<number>, share: number): number {
  if (values.length === 0) return Number.NaN;
  const sorted = Float64Array.from(values).sort();
  const place = share * (sorted.length - 1);
  const below = Math.floor(place);
  return sorted[below] + (place - below) * (sorted[Math.ceil(place)] - sorted[below]);
}

export interface Agreement {
  /** The root of the mean squared difference. */
  readonly error: number;
  /** Pearson's. */
  readonly correlation: number;
  readonly pairs: number;
}

export function agreement(first: readonly number[], second: readonly number[]): Agreement {
  const [a, b] = [mean(first), mean(second)];
  const covariance = mean(first.map((value, index) => (value - a) * (second[index] - b)));
  return {
    error: Math.sqrt(mean(first.map((value, index) => (value - second[index]) ** 2))),
    correlation: covariance / Math.sqrt(variance(first) * variance(second)),
    pairs: first.length,
  };
}
