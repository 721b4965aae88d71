// Measures each cost as the paper does (5.1 to 5.7): train models on the examples that match in one respect, and see
// how much worse the others score.
import { trainLinear } from '@halfphone/learn/regression';
import type { Utterance } from '@halfphone/utterance';
import { ENVELOPE_ORDER, type Inventory } from '@halfphone/voice';
import { type Example, envelopeOf, examplesOf, groupedBy, modelsOf, score } from './examples.js';
import {
  broadGroup,
  CATEGORIES,
  type CostTable,
  categoryOf,
  contextMismatch,
  type MeasuredCosts,
  SCORE_STEP,
} from './model.js';

/** For a cost that the corpus is too small to measure, in dB. */
const UNMEASURED = 1;
const LEAST_EXAMPLES = 10;
/** Of a larger group, only this many are scored. */
const MOST_SCORED = 60;

interface Averages {
  /** Ignores NaN. */
  add(row: number, column: number, value: number): void;
  table(): number[][];
}

function averages(rows: number, columns: number): Averages {
  const [sums, counts] = [new Float64Array(rows * columns), new Float64Array(rows * columns)];
  const mean = (at: number): number => (counts[at] < LEAST_EXAMPLES ? UNMEASURED : Math.max(0, sums[at] / counts[at]));
  return {
    add(row, column, value) {
      if (Number.isNaN(value)) return;
      sums[row * columns + column] += value;
      counts[row * columns + column]++;
    },
    table: () =>
      Array.from({ length: rows }, (_, row) =>
        Array.from({ length: columns }, (_, column) => mean(row * columns + column)),
      ),
  };
}

function sampleOf(count: number): number[] {
  return [...Array(count).keys()].filter((at) => at % Math.ceil(count / MOST_SCORED) === 0);
}

/** Models from the third of each triphone that is nearest its median; a line through the scores on either side. */
function slopes(
  triphones: readonly Example[][],
  attribute: 'f0' | 'energy' | 'duration',
  inventory: Inventory,
): CostTable {
  const points = CATEGORIES.map(() => ({ inputs: [] as number[][], scores: [] as number[] }));
  for (const group of triphones.filter(({ length }) => length >= 9)) {
    const sorted = group.toSorted((a, b) => a[attribute] - b[attribute]);
    const envelopes = sorted.map((example) => envelopeOf(example, inventory));
    const isTypical = sorted.map((_, at) => at >= sorted.length / 3 && at < (2 * sorted.length) / 3);
    const model = modelsOf(isTypical, envelopes).get(true);
    const scores = envelopes.map((envelope, at) => score(envelope, model, isTypical[at]));
    const typical = scores.filter((_, at) => isTypical[at]);
    const baseline = typical.reduce((sum, value) => sum + value) / typical.length;
    for (const at of sampleOf(sorted.length)) {
      const doublings = sorted[sorted.length >> 1][attribute] - sorted[at][attribute];
      points[sorted[at].category].inputs.push([Math.max(0, doublings), Math.max(0, -doublings)]);
      points[sorted[at].category].scores.push(scores[at] - baseline);
    }
  }
  return points.map(({ inputs, scores }) =>
    scores.length < LEAST_EXAMPLES
      ? [UNMEASURED, UNMEASURED]
      : trainLinear(inputs, scores, { ridge: 0.1, nonNegative: true }).weights,
  );
}

/** Splits each group into models by `keyOf`, and notes how much worse an example scores on each model than on its own. */
function compareModels<Key>(
  groups: readonly Example[][],
  keyOf: (example: Example) => Key,
  inventory: Inventory,
  note: (example: Example, other: Example, excess: number) => void,
): void {
  for (const group of groups) {
    const envelopes = group.map((example) => envelopeOf(example, inventory));
    const keys = group.map(keyOf);
    const models = modelsOf(keys, envelopes);
    const representatives = new Map(group.map((example, at) => [keys[at], example]));
    for (const at of sampleOf(group.length)) {
      const own = score(envelopes[at], models.get(keys[at]), true);
      for (const [key, other] of representatives)
        if (key !== keys[at]) note(group[at], other, score(envelopes[at], models.get(key), false) - own);
    }
  }
}

function contextCosts(examples: readonly Example[], side: 'previous' | 'next', inventory: Inventory): CostTable {
  const costs = averages(CATEGORIES.length, 4);
  // An hour of speech fills few exact triphones, so the other side is held only to its broad group.
  const groups = groupedBy(
    examples,
    (example) => `${example.phone.symbol} ${broadGroup(side === 'next' ? example.previous : example.next)}`,
  );
  const keyOf = (example: Example): string =>
    `${example[side].symbol} ${example[side].manner === 'vowel' && example.isStressed[side]}`;
  compareModels(groups, keyOf, inventory, (example, other, excess) => {
    costs.add(
      example.category,
      contextMismatch(example[side], example.isStressed[side], other[side], other.isStressed[side]),
      excess,
    );
  });
  return costs.table();
}

function meanJoins(examples: readonly Example[], inventory: Inventory): CostTable {
  const costs = averages(CATEGORIES.length, CATEGORIES.length);
  for (const group of groupedBy(examples, ({ phone, next }) => `${phone.symbol} ${next.symbol}`)) {
    const frames = group.map((example) => envelopeOf(example, inventory).slice(-ENVELOPE_ORDER));
    const model = modelsOf(
      group.map(() => 0),
      frames,
    ).get(0);
    // Two examples lie further from each other than each does from their mean.
    for (const frame of frames)
      costs.add(group[0].category, categoryOf(group[0].next), Math.SQRT2 * score(frame, model, true));
  }
  return costs.table();
}

function unitScores(triphones: readonly Example[][], inventory: Inventory): Uint8Array {
  const scores = new Float32Array(inventory.size / 2).fill(Number.NaN);
  for (const group of triphones) {
    const envelopes = group.map((example) => envelopeOf(example, inventory));
    const model = modelsOf(
      group.map(() => 0),
      envelopes,
    ).get(0);
    for (let at = 0; at < group.length; at++) scores[group[at].index] = score(envelopes[at], model, true);
  }
  const known = scores.filter((value) => !Number.isNaN(value)).sort();
  return Uint8Array.from(scores, (value) =>
    Math.min(255, Math.round((Number.isNaN(value) ? (known[known.length >> 1] ?? 0) : value) / SCORE_STEP)),
  );
}

export function measureCosts(utterances: readonly Utterance<'prosody'>[], inventory: Inventory): MeasuredCosts {
  const examples = examplesOf(utterances, inventory).filter(({ phone }) => phone.manner !== 'pause');
  const triphones = groupedBy(examples, ({ triphone }) => triphone);
  const wordPosition = averages(1, 4);
  compareModels(
    triphones,
    ({ wordEdges }) => wordEdges,
    inventory,
    (example, other, excess) => wordPosition.add(0, example.wordEdges ^ other.wordEdges, excess),
  );
  return {
    f0: slopes(triphones, 'f0', inventory),
    energy: slopes(triphones, 'energy', inventory),
    duration: slopes(triphones, 'duration', inventory),
    wordPosition: wordPosition.table()[0].with(0, 0),
    leftContext: contextCosts(examples, 'previous', inventory),
    rightContext: contextCosts(examples, 'next', inventory),
    meanJoin: meanJoins(examples, inventory),
    scores: unitScores(triphones, inventory),
  };
}
