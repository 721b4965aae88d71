// Finds the question that most lowers a node's squared error, from sums of the targets by attribute value.

export interface Split {
  readonly gain: number;
  /** The values that occur, those that answer yes first. */
  readonly values: readonly number[];
  readonly yesCount: number;
}

/** For each value of one attribute, from `start`: the rows' weight, then their weighted target sums. */
interface Histogram {
  readonly sums: Float64Array;
  readonly start: number;
  readonly levels: number;
  readonly dimension: number;
}

/** Subtracting one histogram from another leaves rounding dust where there were no rows. */
const DUST = 1e-7;

/**
 * The best subset of categories is a prefix once they are sorted by mean (Breiman et al. 1984). For vectors that
 * holds only roughly: they are sorted along the direction of the category that strays most.
 */
function sortByMean(values: number[], histogram: Histogram, total: Float64Array, damping: number): void {
  const { sums, start, dimension } = histogram;
  const offset = (value: number, index: number): number => {
    const at = start + value * (dimension + 1);
    return (sums[at + index] - (sums[at] * total[index]) / total[0]) / (sums[at] + damping);
  };
  const product = (a: number, b: number): number => {
    let sum = 0;
    for (let index = 1; index <= dimension; index++) sum += offset(a, index) * offset(b, index);
    return sum;
  };
  const stray = (value: number): number => sums[start + value * (dimension + 1)] * product(value, value);
  const axis = dimension === 1 ? 0 : values.reduce((best, value) => (stray(value) > stray(best) ? value : best));
  const keys: number[] = [];
  // Insertion sort: there are few values, and it needs no comparison callback.
  for (let next = 0; next < values.length; next++) {
    const value = values[next];
    const key = dimension === 1 ? offset(value, 1) : product(value, axis);
    let place = next;
    for (; place > 0 && keys[place - 1] > key; place--) {
      keys[place] = keys[place - 1];
      values[place] = values[place - 1];
    }
    keys[place] = key;
    values[place] = value;
  }
}

export function bestSplit(
  histogram: Histogram,
  ordered: boolean,
  total: Float64Array,
  { minLeaf, damping }: { readonly minLeaf: number; readonly damping: number },
): Split | undefined {
  const { sums, start, levels, dimension } = histogram;
  const values: number[] = [];
  for (let value = 0; value < levels; value++) if (sums[start + value * (dimension + 1)] > DUST) values.push(value);
  if (values.length < 2) return undefined;
  if (!ordered && values.length > 2) sortByMean(values, histogram, total, damping);
  const yes: number[] = new Array(dimension + 1).fill(0);
  let gain = 0;
  let yesCount = 0;
  for (let count = 1; count < values.length; count++) {
    const at = start + values[count - 1] * (dimension + 1);
    for (let index = 0; index <= dimension; index++) yes[index] += sums[at + index];
    const noWeight = total[0] - yes[0];
    if (yes[0] < minLeaf - DUST || noWeight < minLeaf - DUST) continue;
    let squares = 0;
    for (let index = 1; index <= dimension; index++) squares += (yes[index] - (yes[0] * total[index]) / total[0]) ** 2;
    const candidate = squares * (1 / (yes[0] + damping) + 1 / (noWeight + damping));
    if (candidate > gain) {
      gain = candidate;
      yesCount = count;
    }
  }
  // Picking the best of many orderings finds gain in noise, so a many-valued category must do better to win.
  const freedom = ordered ? 1 : 1 + 0.05 * Math.log2(values.length - 1);
  return yesCount > 0 ? { gain: gain / freedom, values, yesCount } : undefined;
}
