// A graphone is one letter with the none, one or two phones that it stands for. Expectation-maximisation finds how
// each word of a lexicon divides into them (Bisani and Ney 2008).
import type { LexiconEntry } from '../lexicon/compiled.js';

const ITERATIONS = 6;
/** The letter statistics settle long before a big lexicon is used up. */
const MOST_ENTRIES_FOR_ESTIMATION = 25_000;
/** Keeps a pair of phones on one letter for the cases that need it, such as x. */
const PAIR_WEIGHT = 0.1;
const FLOOR = 1e-9;

export function withoutStress(phone: string): string {
  return phone.length > 1 && /\d$/.test(phone) ? phone.slice(0, -1) : phone;
}

interface Lattice {
  readonly letters: readonly number[];
  /** At `3 * j + n`, the id of the `n` phones that end before phone `j`. */
  readonly chunks: Int32Array;
  readonly columns: number;
}

function idIn(ids: Map<string, number>, key: string): number {
  const id = ids.get(key) ?? ids.size;
  if (id === ids.size) ids.set(key, id);
  return id;
}

/** Fills `scores` with the total weight, or with `best` the greatest, of the paths to each cell. */
function forward(
  { letters, chunks, columns }: Lattice,
  table: Float64Array[],
  scores: Float64Array,
  best: boolean,
): void {
  scores.fill(0, 0, columns)[0] = 1;
  for (let row = 1; row <= letters.length; row++) {
    const weights = table[letters[row - 1]];
    for (let column = 0; column < columns; column++) {
      let score = 0;
      for (let taken = 0; taken <= 2 && taken <= column; taken++) {
        const path = scores[(row - 1) * columns + column - taken] * weights[chunks[3 * column + taken]];
        score = best ? Math.max(score, path) : score + path;
      }
      scores[row * columns + column] = score;
    }
  }
}

function addExpectations(lattice: Lattice, table: Float64Array[], scores: Float64Array, counts: Float64Array[]): void {
  const { letters, chunks, columns } = lattice;
  let after = new Float64Array(columns);
  after[columns - 1] = 1 / scores[(letters.length + 1) * columns - 1];
  if (!Number.isFinite(after[columns - 1])) return;
  for (let row = letters.length - 1; row >= 0; row--) {
    const before = new Float64Array(columns);
    for (let column = 0; column < columns; column++) {
      for (let taken = 0; taken <= 2 && taken <= column; taken++) {
        const chunk = chunks[3 * column + taken];
        const rest = table[letters[row]][chunk] * after[column];
        before[column - taken] += rest;
        counts[letters[row]][chunk] += rest * scores[row * columns + column - taken];
      }
    }
    after = before;
  }
}

function backtrace({ letters, chunks, columns }: Lattice, table: Float64Array[], scores: Float64Array): number[] {
  const lengths: number[] = [];
  for (let row = letters.length - 1, column = columns - 1; row >= 0; row--) {
    // Of equal paths the one with the later silent letter wins, so that "ll" is always divided the same way.
    const goal = scores[(row + 1) * columns + column] * (1 - 1e-9);
    let taken = 0;
    const reaches = (): boolean =>
      scores[row * columns + column - taken] * table[letters[row]][chunks[3 * column + taken]] >= goal;
    while (taken < Math.min(2, column) && !reaches()) taken++;
    lengths[row] = taken;
    column -= taken;
  }
  return lengths;
}

/** For each entry, how many phones each of its letters takes. No entry may have over two phones a letter. */
export function alignLetters(entries: readonly LexiconEntry[]): number[][] {
  const letterIds = new Map<string, number>();
  const chunkIds = new Map([['', 0]]);
  let cells = 0;
  const lattices = entries.map(({ word, phones }): Lattice => {
    const bare = phones.map(withoutStress);
    const chunks = new Int32Array(3 * (bare.length + 1));
    for (let end = 1; end <= bare.length; end++) {
      chunks[3 * end + 1] = idIn(chunkIds, bare[end - 1]);
      if (end > 1) chunks[3 * end + 2] = idIn(chunkIds, `${bare[end - 2]} ${bare[end - 1]}`);
    }
    cells = Math.max(cells, (word.length + 1) * (bare.length + 1));
    return { letters: [...word].map((letter) => idIn(letterIds, letter)), chunks, columns: bare.length + 1 };
  });
  const prior = Float64Array.from(chunkIds.keys(), (chunk) => (chunk.includes(' ') ? PAIR_WEIGHT : 1));
  let table: Float64Array[] = Array.from(letterIds, () => prior);
  const scores = new Float64Array(cells);
  const stride = Math.ceil(lattices.length / MOST_ENTRIES_FOR_ESTIMATION);
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    const counts = table.map(() => new Float64Array(prior.length));
    for (let index = iteration % stride; index < lattices.length; index += stride) {
      forward(lattices[index], table, scores, false);
      addExpectations(lattices[index], table, scores, counts);
    }
    table = counts.map((row) => {
      const total = row.reduce((sum, count) => sum + count, FLOOR);
      return row.map((count, chunk) => prior[chunk] * (count / total + FLOOR));
    });
  }
  return lattices.map((lattice) => {
    forward(lattice, table, scores, true);
    return backtrace(lattice, table, scores);
  });
}
