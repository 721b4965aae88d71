// Vector quantisation: Lloyd's algorithm from a k-means++ start (Arthur and Vassilvitskii 2007).
import { createRandom } from './random.js';
import { packTargets } from './table.js';

export interface Codebook {
  readonly dimension: number;
  /** Code after code. */
  readonly codes: Float32Array;
}

export interface CodebookOptions {
  /** There are fewer codes if there are fewer distinct vectors. */
  readonly size: number;
  /** Default 20. */
  readonly passes?: number;
  readonly seed?: number;
}

function squaredDistance(codes: ArrayLike<number>, code: number, vector: ArrayLike<number>): number {
  let sum = 0;
  for (let index = 0; index < vector.length; index++) sum += (codes[code * vector.length + index] - vector[index]) ** 2;
  return sum;
}

export function nearestCode({ dimension, codes }: Codebook, vector: ArrayLike<number>): number {
  let nearest = 0;
  let least = Number.POSITIVE_INFINITY;
  for (let code = 0; code * dimension < codes.length; code++) {
    const distance = squaredDistance(codes, code, vector);
    if (distance < least) {
      nearest = code;
      least = distance;
    }
  }
  return nearest;
}

function spreadSeeds(vectors: readonly ArrayLike<number>[], size: number, seed: number): Float32Array {
  const random = createRandom(seed);
  const seeds: number[] = [];
  const distances = new Float64Array(vectors.length).fill(Number.POSITIVE_INFINITY);
  let chosen = Math.floor(random() * vectors.length);
  for (let code = 0; code < size; code++) {
    seeds.push(...Array.from(vectors[chosen]));
    let total = 0;
    vectors.forEach((vector, index) => {
      distances[index] = Math.min(distances[index], squaredDistance(seeds, code, vector));
      total += distances[index];
    });
    if (total === 0) break;
    let left = random() * total;
    for (chosen = 0; chosen < vectors.length - 1 && left >= distances[chosen]; chosen++) left -= distances[chosen];
  }
  return Float32Array.from(seeds);
}

export function trainCodebook(vectors: readonly ArrayLike<number>[], options: CodebookOptions): Codebook {
  const { size, passes = 20, seed = 1 } = options;
  if (!Number.isInteger(size) || size < 1) throw new RangeError(`The size is ${size}. Ask for at least one code.`);
  const { dimension } = packTargets(vectors, vectors.length);
  const codebook = { dimension, codes: spreadSeeds(vectors, size, seed) };
  for (let pass = 0; pass < passes; pass++) {
    const sums = new Float64Array(codebook.codes.length);
    const counts = new Int32Array(size);
    for (const vector of vectors) {
      const code = nearestCode(codebook, vector);
      counts[code]++;
      for (let index = 0; index < dimension; index++) sums[code * dimension + index] += vector[index];
    }
    const means = codebook.codes.map((old, at) => {
      const count = counts[Math.floor(at / dimension)];
      return count > 0 ? sums[at] / count : old;
    });
    if (means.every((mean, at) => mean === codebook.codes[at])) break;
    codebook.codes = means;
  }
  return codebook;
}
