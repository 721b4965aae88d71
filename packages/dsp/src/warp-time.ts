// Dynamic time warping with the symmetric steps of Sakoe and Chiba (1978).
import type { Frames } from './audio.js';
import { cepstralDistance } from './mel-cepstra.js';

export interface TimeWarp {
  /** Pairs of frames, `first[k]` with `second[k]`, from both starts to both ends. */
  readonly first: Int32Array;
  readonly second: Int32Array;
  /** The mean over the pairs. */
  readonly distance: number;
}

/** The search keeps a byte for each pair. This allows 80 s against 80 s in frames of 5 ms. */
const MOST_PAIRS = 256_000_000;
const BOTH = 0;
const FIRST = 1;
const SECOND = 2;

/** Matches two sequences of frames. The default distance makes the result their mel-cepstral distortion. */
export function warpTime(
  a: Frames,
  b: Frames,
  distance: (a: Frames, i: number, b: Frames, j: number) => number = cepstralDistance,
): TimeWarp {
  if (a.count === 0 || b.count === 0) throw new RangeError('One sequence is empty. Give at least one frame in each.');
  if (a.dimension !== b.dimension) {
    throw new RangeError(`The frames have ${a.dimension} and ${b.dimension} values. Analyse both in the same way.`);
  }
  if (a.count * b.count > MOST_PAIRS) {
    throw new RangeError(`${a.count} by ${b.count} frames is over ${MOST_PAIRS} pairs. Compare shorter pieces.`);
  }
  const moves = new Uint8Array(a.count * b.count);
  // One row of totals, with a column in front that only the first pair may come from.
  const totals = new Float64Array(b.count + 1).fill(Number.POSITIVE_INFINITY);
  for (let i = 0; i < a.count; i++) {
    let diagonal = i === 0 ? 0 : Number.POSITIVE_INFINITY;
    for (let j = 0; j < b.count; j++) {
      const cost = distance(a, i, b, j);
      const straight = Math.min(totals[j + 1], totals[j]);
      if (i > 0 && j > 0 && diagonal + cost <= straight) moves[i * b.count + j] = BOTH;
      else moves[i * b.count + j] = j === 0 || (i > 0 && totals[j + 1] <= totals[j]) ? FIRST : SECOND;
      const total = Math.min(diagonal + cost, straight) + cost;
      diagonal = totals[j + 1];
      totals[j + 1] = total;
    }
  }
  const first: number[] = [];
  const second: number[] = [];
  let sum = 0;
  for (let i = a.count - 1, j = b.count - 1; i >= 0; ) {
    first.push(i);
    second.push(j);
    sum += distance(a, i, b, j);
    const move = moves[i * b.count + j];
    if (move !== SECOND) i--;
    if (move !== FIRST) j--;
  }
  return {
    first: Int32Array.from(first).reverse(),
    second: Int32Array.from(second).reverse(),
    distance: sum / first.length,
  };
}
