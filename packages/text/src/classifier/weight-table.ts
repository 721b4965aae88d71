// Sparse weights by hashed feature, read in place. The hash's low bits pick a bucket and its high 16 bits are kept to
// recognise it, so an unknown feature all but never meets another's weights.

export interface WeightTable {
  /** Bucket `i` is `entries[buckets[i]]` up to `entries[buckets[i + 1]]`. Their number is a power of two. */
  readonly buckets: Uint32Array;
  /** From the high bits down: 16 of the hash, 8 of the label, 8 of the signed weight. */
  readonly entries: Int32Array;
  readonly scale: number;
}

export const MOST_LABELS = 256;
const ENTRIES_PER_BUCKET = 8;
const MOST_BUCKETS: number = 2 ** 16;

export interface Weight {
  readonly feature: number;
  readonly label: number;
  readonly value: number;
}

export function buildWeightTable(weights: readonly Weight[]): WeightTable {
  const count = Math.min(2 ** Math.ceil(Math.log2(weights.length / ENTRIES_PER_BUCKET + 1)), MOST_BUCKETS);
  const scale = weights.reduce((largest, { value }) => Math.max(largest, Math.abs(value)), 0) / 127 || 1;
  const buckets = new Uint32Array(count + 1);
  for (const { feature } of weights) buckets[(feature & (count - 1)) + 1]++;
  for (let bucket = 1; bucket <= count; bucket++) buckets[bucket] += buckets[bucket - 1];
  const free = buckets.slice();
  const entries = new Int32Array(weights.length);
  for (const { feature, label, value } of weights) {
    entries[free[feature & (count - 1)]++] = (feature & 0xffff0000) | (label << 8) | (Math.round(value / scale) & 0xff);
  }
  return { buckets, entries, scale };
}

/** Sets `scores`, one for each label, to the sum of the features' weights. */
export function scoreLabels(
  { buckets, entries, scale }: WeightTable,
  features: readonly number[],
  scores: Float64Array,
): void {
  scores.fill(0);
  const mask = buckets.length - 2;
  for (let index = 0; index < features.length; index++) {
    const check = features[index] >> 16;
    const bucket = features[index] & mask;
    for (let at = buckets[bucket], end = buckets[bucket + 1]; at < end; at++) {
      const entry = entries[at];
      if (entry >> 16 === check) scores[(entry >> 8) & 0xff] += ((entry << 24) >> 24) * scale;
    }
  }
}

/** The labels that one feature has a weight for, in the order they were stored. */
export function labelsOf({ buckets, entries }: WeightTable, feature: number): number[] {
  const labels: number[] = [];
  const bucket = feature & (buckets.length - 2);
  for (let at = buckets[bucket]; at < buckets[bucket + 1]; at++) {
    if (entries[at] >> 16 === feature >> 16) labels.push((entries[at] >> 8) & 0xff);
  }
  return labels;
}

export function bestLabel(scores: Float64Array): number {
  let best = 0;
  for (let label = 1; label < scores.length; label++) if (scores[label] > scores[best]) best = label;
  return best;
}

/** Turns scores into probabilities, in place. */
export function softmax(scores: Float64Array): void {
  const greatest = scores[bestLabel(scores)];
  let total = 0;
  for (let label = 0; label < scores.length; label++) {
    scores[label] = Math.exp(scores[label] - greatest);
    total += scores[label];
  }
  for (let label = 0; label < scores.length; label++) scores[label] /= total;
}
