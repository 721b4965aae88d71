// Interpolated modified Kneser-Ney (Chen and Goodman 1998) over graphones, pruned to a size.
import { BACK_OFF_SCALE, COST_SCALE, EDGE, GRAPHONE_BITS, MANY_CHILDREN, type NgramModel } from './model.js';

/** Pruning mainly asks whether an n-gram helps to read a letter. This much is for helping to predict the letter. */
const SPELLING_SHARE = 0.05;
const LARGEST_BACK_OFF: number = 2 ** (16 - GRAPHONE_BITS) - 1;

/** Every n-gram of the corpus in breadth-first order. Those of length `n` are `levels[n]` up to `levels[n + 1]`. */
interface Trie {
  readonly levels: number[];
  readonly graphone: Uint16Array;
  readonly parent: Int32Array;
  /** The n-gram without its first graphone. */
  readonly suffix: Int32Array;
  readonly count: Int32Array;
}

function sortBy(positions: Int32Array, keyOf: (position: number) => number, keys: number): Int32Array {
  const starts = new Int32Array(keys + 1);
  for (const position of positions) starts[keyOf(position) + 1]++;
  for (let key = 1; key <= keys; key++) starts[key] += starts[key - 1];
  const sorted = new Int32Array(positions.length);
  for (const position of positions) sorted[starts[keyOf(position)]++] = position;
  return sorted;
}

function countNgrams(words: readonly (readonly number[])[], graphones: number, order: number): Trie {
  const text = Uint16Array.from(words.flatMap((word) => [EDGE, ...word, EDGE]));
  const before = Uint16Array.from(words.flatMap((word) => Array.from({ length: word.length + 2 }, (_, at) => at)));
  const most = text.length * order + 1;
  const [parent, suffix, count] = [0, 0, 0].map(() => new Int32Array(most));
  const trie: Trie = { levels: [0, 1], graphone: new Uint16Array(most), parent, suffix, count };
  const byGraphone = sortBy(Int32Array.from(text.keys()), (position) => text[position], graphones);
  let shorter = new Int32Array(text.length);
  let last = 0;
  for (let length = 1; length <= order; length++) {
    const nodes = new Int32Array(text.length);
    const historyAt = (position: number): number => (length === 1 ? 0 : shorter[position - 1]);
    const first = last + 1;
    const reaching = byGraphone.filter((position) => before[position] >= length - 1);
    for (const position of sortBy(reaching, historyAt, first)) {
      if (last < first || parent[last] !== historyAt(position) || trie.graphone[last] !== text[position]) {
        parent[++last] = historyAt(position);
        trie.graphone[last] = text[position];
        suffix[last] = shorter[position];
      }
      count[last]++;
      nodes[position] = last;
    }
    trie.levels.push(last + 1);
    shorter = nodes;
  }
  return trie;
}

/** What to take off a count of 1, of 2, and of 3 or more, at those indices. */
function discountsFor(counts: Int32Array): number[] {
  const seen = [0, 1, 1, 1, 1];
  for (const count of counts) if (count <= 4) seen[count]++;
  const ratio = seen[1] / (seen[1] + 2 * seen[2]);
  const discount = (count: number): number => count - ((count + 1) * ratio * seen[count + 1]) / seen[count];
  return [0, ...[1, 2, 3].map((count) => Math.min(Math.max(discount(count), 0.3), count - 0.05))];
}

/** Each n-gram's probability, and how much the training words would lose without it. */
function estimate(trie: Trie, letterOf: readonly number[]): { probability: Float32Array; gain: Float32Array } {
  const { levels, graphone, parent, suffix, count } = trie;
  const size = levels[levels.length - 1];
  const adjusted = new Int32Array(size);
  for (let node = levels[2]; node < size; node++) adjusted[suffix[node]]++;
  // The longest n-grams, and those at a word's start, continue nothing and keep their own counts.
  for (let node = 1; node < size; node++) adjusted[node] ||= count[node];
  const [probability, letterMass, gain] = [0, 0, 0].map(() => new Float32Array(size));
  for (let length = 1; length < levels.length - 1; length++) {
    const discounts = length === 1 ? [0, 0, 0, 0] : discountsFor(adjusted.subarray(levels[length], levels[length + 1]));
    const discounted = (node: number): number => adjusted[node] - discounts[Math.min(adjusted[node], 3)];
    for (let first = levels[length], end = first; first < levels[length + 1]; first = end) {
      let total = 0;
      let own = 0;
      for (; end < levels[length + 1] && parent[end] === parent[first]; end++) {
        total += adjusted[end];
        own += discounted(end);
      }
      const left = 1 - own / total;
      for (let from = first, to = first; from < end; from = to) {
        let ofLetter = 0;
        for (; to < end && letterOf[graphone[to]] === letterOf[graphone[from]]; to++) ofLetter += discounted(to);
        for (let node = from; node < to; node++) {
          probability[node] = discounted(node) / total + left * probability[suffix[node]];
          letterMass[node] = ofLetter / total + left * letterMass[suffix[node]];
          const joint = Math.log(probability[node] / probability[suffix[node]]);
          const reading = joint - Math.log(letterMass[node] / letterMass[suffix[node]]);
          gain[node] = length === 1 ? Infinity : count[node] * (Math.abs(reading) + SPELLING_SHARE * Math.abs(joint));
        }
      }
    }
  }
  return { probability, gain };
}

/** The `most` n-grams that gain most, counting with each the shorter ones that it is built on. */
function choose({ parent, suffix }: Trie, gain: Float32Array, most: number): number[] {
  for (let node = gain.length - 1; node > 0; node--) {
    gain[parent[node]] = Math.max(gain[parent[node]], gain[node]);
    gain[suffix[node]] = Math.max(gain[suffix[node]], gain[node]);
  }
  const threshold = gain.length > most ? gain.toSorted()[gain.length - most - 1] : -1;
  const kept: number[] = [];
  for (let node = 0; node < gain.length; node++) if (gain[node] > threshold || gain[node] === Infinity) kept.push(node);
  return kept;
}

/** `letterOf` gives each graphone's letter. */
export function trainNgram(
  words: readonly (readonly number[])[],
  letterOf: readonly number[],
  order: number,
  mostNgrams: number,
): NgramModel {
  const trie = countNgrams(words, letterOf.length, order);
  const { probability, gain } = estimate(trie, letterOf);
  const kept = choose(trie, gain, mostNgrams);
  const children = new Uint16Array(gain.length);
  const [own, lower] = [0, 0].map(() => new Float64Array(gain.length));
  for (const node of kept.slice(1)) {
    children[trie.parent[node]]++;
    own[trie.parent[node]] += probability[node];
    lower[trie.parent[node]] += probability[trie.suffix[node]];
  }
  const steps = (cost: number, most: number): number => Math.min(Math.max(Math.round(cost) || 0, 0), most);
  const backOff = (node: number): number =>
    steps(-Math.log((1 - own[node]) / (1 - lower[node])) * BACK_OFF_SCALE, LARGEST_BACK_OFF);
  const counts = Uint16Array.from(kept, (node) => children[node]);
  return {
    order,
    labels: Uint16Array.from(kept, (node) => trie.graphone[node] | (backOff(node) << GRAPHONE_BITS)),
    costs: Uint8Array.from(kept, (node) => steps(-Math.log(probability[node]) * COST_SCALE, 255)),
    childCounts: Uint8Array.from(counts, (count) => Math.min(count, MANY_CHILDREN)),
    largeCounts: counts.filter((count) => count >= MANY_CHILDREN),
  };
}
