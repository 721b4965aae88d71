// Statistics that the outliers being looked for cannot drag along.

export function median(values: ArrayLike<number>): number {
  const sorted = Float64Array.from(values).sort();
  return sorted.length === 0 ? 0 : (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** How many standard deviations each value lies above the median, going by the median absolute deviation. */
export function deviations(values: readonly number[], leastSpread: number): number[] {
  const centre = median(values);
  const spread = Math.max(leastSpread, 1.4826 * median(values.map((value) => Math.abs(value - centre))));
  return values.map((value) => (value - centre) / spread);
}

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => number): Map<number, T[]> {
  const groups = new Map<number, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
