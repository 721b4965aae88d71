// An n-gram model over whole numbers, smoothed by Witten-Bell interpolation, which needs no held-out data.
import { findKey } from './keys.js';

export interface Ngram {
  readonly order: number;
  readonly symbols: number;
  /** Each seen n-gram and history as a number in base `symbols + 2`, ascending. */
  readonly keys: Float64Array;
  /** For an n-gram, its own share of the probability; for a history, the share left to the shorter history. */
  readonly shares: Float32Array;
}

export interface NgramOptions {
  readonly order: number;
  /** Symbols run from 0 up to but not including this. */
  readonly symbols: number;
  /** Histories seen less often are dropped, so the order varies with the data, as in an x-gram. Default 1. */
  readonly minCount?: number;
}

/** The keys of ever longer histories before `end`. Digit 0 is kept for the predicted symbol; 1 is the start. */
function historyKeys({ order, symbols }: NgramOptions, sequence: ArrayLike<number>, end: number): number[] {
  const keys = [0];
  for (let back = 1, place = symbols + 2; back < order && back <= end + 1; back++, place *= symbols + 2) {
    keys.push(keys[back - 1] + place * (back > end ? 1 : sequence[end - back] + 2));
  }
  return keys;
}

export function trainNgram(sequences: readonly ArrayLike<number>[], options: NgramOptions): Ngram {
  const { order, symbols, minCount = 1 } = options;
  if (!(order >= 1 && (symbols + 2) ** order <= Number.MAX_SAFE_INTEGER)) {
    throw new RangeError(`An order of ${order} over ${symbols} symbols does not fit 53 bits. Use from 1 up to fewer.`);
  }
  const histories = new Map<number, Map<number, number>>();
  for (const sequence of sequences) {
    for (let end = 0; end < sequence.length; end++) {
      const symbol = sequence[end];
      if (!Number.isInteger(symbol) || symbol < 0 || symbol >= symbols) {
        throw new RangeError(`${symbol} is no symbol. Use whole numbers from 0 to ${symbols - 1}.`);
      }
      for (const key of historyKeys(options, sequence, end)) {
        const followers = histories.get(key) ?? new Map<number, number>();
        histories.set(key, followers.set(symbol, (followers.get(symbol) ?? 0) + 1));
      }
    }
  }
  const entries: [number, number][] = [];
  for (const [key, followers] of histories) {
    const total = [...followers.values()].reduce((sum, count) => sum + count, 0);
    if (total < minCount) continue;
    entries.push([key, followers.size / (total + followers.size)]);
    for (const [symbol, count] of followers) entries.push([key + symbol + 2, count / (total + followers.size)]);
  }
  entries.sort(([a], [b]) => a - b);
  const keys = Float64Array.from(entries, ([key]) => key);
  return { order, symbols, keys, shares: Float32Array.from(entries, ([, share]) => share) };
}

/** The probability that `symbol` follows `history`: the sequence so far, or at least its last `order - 1` symbols. */
export function ngramProbability(model: Ngram, history: ArrayLike<number>, symbol: number): number {
  let probability = 1 / model.symbols;
  for (const key of historyKeys(model, history, history.length)) {
    const known = findKey(model.keys, key);
    if (known < 0) break;
    const seen = findKey(model.keys, key + symbol + 2);
    probability = (seen < 0 ? 0 : model.shares[seen]) + model.shares[known] * probability;
  }
  return probability;
}
