// F0 by contour selection (UPC 2.2.4): each accent group gets a contour that the speaker really made. It keeps the
// speaker's full range, at the price of a larger error than a model that predicts means.
import { createRandom, predictAdditive, predictForest, type Row, trainQmt1, trainTree } from '@halfphone/learn';
import type { Coding } from '../attributes/syllables.js';
import { mean, thinned } from '../statistics.js';
import { bezierAt, CONTROLS, fitBezier } from './bezier.js';
import { middles, sampled, spreadOver } from './curve.js';
import { accentGroups, GROUP_ATTRIBUTE_NAMES, type Group, groupTable } from './groups.js';
import type { ShapeLearner } from './model.js';

export interface ContourInventory {
  readonly coding: Coding;
  /** For each contour, its values of the compared attributes. */
  readonly attributes: Uint8Array;
  /** Control points in steps of 1 / `PRECISION`. */
  readonly controls: Int8Array;
  /** What a mismatch in each compared attribute costs. */
  readonly weights: readonly number[];
  /** How far each contour lies from what is usual in its own context, in the same steps. */
  readonly oddness: Uint8Array;
}

const COMPARED =
  `strength tone previousTone nextTone syllables ending sentenceType accentsBefore accentsAfter phrasesBefore
  phraseBreak phraseMark sentencePlace sentenceBefore syllablesAfter wordAfter wordClass voicedOnset breakBefore previousStrength`
    .split(/\s+/)
    .map((name) => GROUP_ATTRIBUTE_NAMES.indexOf(name));
const SAMPLES = 12;
const PRECISION = 16;
const MOST_CONTOURS = 5000;
const CANDIDATES = 12;
const JOIN_WEIGHT = 0.15;
const ODDNESS_WEIGHT = 0.25;

function distance(a: readonly number[], b: readonly number[]): number {
  return Math.sqrt(mean(a.map((value, index) => (value - b[index]) ** 2)));
}

/** Regresses the distance between two contours on which attributes differ, as UPC 2.3 does for units. */
function mismatchWeights(rows: readonly Row[], contours: readonly number[][]): number[] {
  const random = createRandom(1);
  const pairs = Array.from({ length: 20_000 }, () => [0, 1].map(() => Math.floor(random() * rows.length)));
  const table = {
    ordered: COMPARED.map(() => true),
    rows: pairs.map(([a, b]) => COMPARED.map((at) => Number(rows[a][at] !== rows[b][at]))),
  };
  const model = trainQmt1(
    table,
    pairs.map(([a, b]) => distance(contours[a], contours[b])),
    { passes: 10 },
  );
  const [same] = predictAdditive(
    model,
    COMPARED.map(() => 0),
  );
  // Every mismatch costs a little, also where the corpus had too few pairs to show it.
  return COMPARED.map((_, slot) =>
    Math.max(
      0.02,
      predictAdditive(
        model,
        COMPARED.map((__, other) => Number(other === slot)),
      )[0] - same,
    ),
  );
}

interface Candidate {
  readonly controls: number[];
  readonly cost: number;
  readonly previous?: Candidate;
}

function preselect({ attributes, controls, weights, oddness }: ContourInventory, { row }: Group): Candidate[] {
  const wanted = COMPARED.map((at) => row[at]);
  const best: { index: number; cost: number }[] = [];
  for (let index = 0; index < oddness.length; index++) {
    const limit = best[CANDIDATES - 1]?.cost ?? Number.POSITIVE_INFINITY;
    let cost = (ODDNESS_WEIGHT * oddness[index]) / PRECISION;
    for (let slot = 0; slot < wanted.length && cost < limit; slot++) {
      if (attributes[index * wanted.length + slot] !== wanted[slot]) cost += weights[slot];
    }
    if (cost >= limit) continue;
    best.splice(best.findLastIndex((kept) => kept.cost <= cost) + 1, 0, { index, cost });
    best.length = Math.min(best.length, CANDIDATES);
  }
  return best.map(({ index, cost }) => ({
    cost,
    controls: Array.from(controls.subarray(index * CONTROLS, (index + 1) * CONTROLS), (value) => value / PRECISION),
  }));
}

function cheapest(candidates: readonly Candidate[]): Candidate {
  return candidates.reduce((best, candidate) => (candidate.cost < best.cost ? candidate : best));
}

export const selectionShape: ShapeLearner<ContourInventory> = {
  train(melodies, coding) {
    const all = melodies.flatMap(({ plan, times, curve }) =>
      accentGroups(plan, times, coding).map((group) => ({ group, contour: sampled(curve, group, SAMPLES) })),
    );
    const kept = thinned(all, MOST_CONTOURS);
    const table = groupTable(kept.map(({ group }) => group));
    const contours = kept.map(({ contour }) => contour);
    const usual = trainTree(table, contours, { minLeaf: 30, damping: 30 });
    return {
      coding,
      attributes: Uint8Array.from(table.rows.flatMap((row) => COMPARED.map((at) => row[at]))),
      controls: Int8Array.from(contours.flatMap(fitBezier), (value) =>
        Math.max(-127, Math.min(127, Math.round(value * PRECISION))),
      ),
      weights: mismatchWeights(table.rows, contours),
      oddness: Uint8Array.from(
        contours,
        (contour, index) => PRECISION * distance(contour, predictForest(usual, table.rows[index])),
      ),
    };
  },
  create: (inventory) => (plan, times) => {
    const groups = accentGroups(plan, times, inventory.coding);
    let paths: Candidate[] = [];
    groups.forEach((group, index) => {
      // Pitch may reset at a phrase's start, so a step costs nothing there.
      const weight = groups[index - 1]?.endsPhrase ? 0 : JOIN_WEIGHT;
      paths = preselect(inventory, group).map(({ controls, cost }) => {
        const joined = paths.map((previous) => ({
          controls,
          previous,
          cost: previous.cost + cost + weight * Math.abs(previous.controls[CONTROLS - 1] - controls[0]),
        }));
        return index === 0 ? { controls, cost } : cheapest(joined);
      });
    });
    const chosen: Candidate[] = [];
    for (let step: Candidate | undefined = paths.length > 0 ? cheapest(paths) : undefined; step; step = step.previous)
      chosen.push(step);
    return chosen.reverse().flatMap(({ controls }, index) =>
      spreadOver(
        middles(SAMPLES).map((t) => bezierAt(controls, t)),
        groups[index],
      ),
    );
  },
};
