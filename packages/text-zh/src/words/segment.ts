// Word segmentation as jieba does it: the likeliest path through the dictionary's words. Numbers and names, which no
// dictionary can list, are added to the lattice by their shape. Costs are minus the log of a probability.
import { isOneOf, MEASURES, NUMERALS } from '../lexicon/classes.js';
import type { Lexicon } from '../lexicon/lexicon.js';

export interface Piece {
  readonly characters: readonly string[];
  readonly tag: string;
}

/** One word, or two where they are likely only together. */
interface Edge {
  readonly cost: number;
  readonly words: readonly (readonly [length: number, tag: string])[];
}

/** The tags of names that were guessed from their characters. */
const GUESSED_NAME = 'nrg';
const GUESSED_FOREIGN_NAME = 'nrf';

const UNKNOWN_COST = 18;
const NUMERAL_COST = 6.5;
const FURTHER_NUMERAL_COST = 1.5;
/** After a number a measure word is nearly certain, so 3个人 is 个 and 人, not 个人. */
const MEASURE_COST = 3;
const LONGEST_NUMBER = 24;
/** By the given name's length. */
const NAME_COSTS = [0, 8.5, 6.5];
const FOREIGN_NAME_COST = 8.5;
const LONGEST_FOREIGN_NAME = 8;

function numberEdges(characters: readonly string[], start: number): Edge[] {
  const edges: Edge[] = [];
  const first = characters[start] === '第' ? start + 1 : start;
  const counts = (at: number): boolean =>
    isOneOf(NUMERALS, characters[at]) || characters[at] === '几' || (at > first && isOneOf('多余', characters[at]));
  for (let end = first + 1; end <= first + LONGEST_NUMBER && counts(end - 1); end++) {
    const cost = NUMERAL_COST + FURTHER_NUMERAL_COST * (end - first - 1);
    const number = [end - start, 'm'] as const;
    edges.push({ cost, words: [number] });
    if (isOneOf(MEASURES, characters[end])) edges.push({ cost: cost + MEASURE_COST, words: [number, [1, 'q']] });
  }
  return edges;
}

function nameEdges(characters: readonly string[], start: number, lexicon: Lexicon): Edge[] {
  const edges: Edge[] = [];
  let cost = lexicon.nameCost(characters[start], 'surname');
  for (let given = 1; given <= 2 && start + given < characters.length && Number.isFinite(cost); given++) {
    cost += lexicon.nameCost(characters[start + given], 'givenName');
    edges.push({ cost: cost + NAME_COSTS[given], words: [[given + 1, GUESSED_NAME]] });
  }
  cost = FOREIGN_NAME_COST;
  for (let length = 1; length <= LONGEST_FOREIGN_NAME && start + length <= characters.length; length++) {
    cost += lexicon.nameCost(characters[start + length - 1], 'foreignName');
    if (!Number.isFinite(cost)) break;
    if (length > 1) edges.push({ cost, words: [[length, GUESSED_FOREIGN_NAME]] });
  }
  return edges;
}

/** `characters` are simplified. `afterNumber` says that digits stand just before them. */
export function segment(characters: readonly string[], lexicon: Lexicon, afterNumber = false): Piece[] {
  const totals = new Float64Array(characters.length + 1);
  const best: Edge[] = [];
  for (let start = characters.length - 1; start >= 0; start--) {
    const edges: Edge[] = [
      { cost: UNKNOWN_COST, words: [[1, 'x']] },
      ...lexicon.entriesAt(characters, start).map(({ cost, length, tag }): Edge => ({ cost, words: [[length, tag]] })),
      ...numberEdges(characters, start),
      ...nameEdges(characters, start, lexicon),
    ];
    if (start === 0 && afterNumber && isOneOf(`${MEASURES}月日号`, characters[0])) {
      edges.push({ cost: MEASURE_COST, words: [[1, 'q']] });
    }
    totals[start] = Number.POSITIVE_INFINITY;
    for (const edge of edges) {
      const total = edge.cost + totals[edge.words.reduce((end, [length]) => end + length, start)];
      if (total >= totals[start]) continue;
      totals[start] = total;
      best[start] = edge;
    }
  }
  const pieces: Piece[] = [];
  for (let at = 0; at < characters.length; ) {
    for (const [length, tag] of best[at].words) {
      pieces.push({ characters: characters.slice(at, at + length), tag });
      at += length;
    }
  }
  return pieces;
}
