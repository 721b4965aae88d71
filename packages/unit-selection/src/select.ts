import { HalfphoneError } from '@halfphone/io';
import { mapPhones, type Notice, phoneSetOf, type Stage, type UnitChoice } from '@halfphone/utterance';
import type { Inventory } from '@halfphone/voice';
import { createCandidatePool } from './candidates.js';
import type { Candidate, SelectionDesign, Target } from './design.js';
import { allowedBy, planTargets } from './plan.js';
import { recordedRun } from './recorded-run.js';
import { createScoring, trailsOf } from './search/scoring.js';
import { contenders, secondaryUnits } from './search/secondary.js';
import { type Column, cheapestPath } from './search/viterbi.js';

/** Envelopes are handed on in hundredths of a dB, which keeps a saved utterance short. */
function rounded(envelope: Float32Array): number[] {
  const values: number[] = [];
  for (let i = 0; i < envelope.length; i++) values.push(Math.round(100 * envelope[i]) / 100 + 0);
  return values;
}

function createSearch(inventory: Inventory, design: SelectionDesign): (targets: readonly Target[]) => UnitChoice[] {
  const { units = 1, secondaryJoinWeight = 1, pruning = {} } = design;
  const pool = createCandidatePool(inventory);
  const scoring = createScoring(inventory, design);
  const isAllowed = allowedBy(design);
  const { usable, continues } = inventory.units;
  const { phone } = inventory.phones;
  const columnOf = (target: Target, living: readonly number[]): Column => {
    const offered = Array.from(design.preselect(target, inventory, isAllowed));
    for (const last of living) {
      const next = last + 1;
      const fits = continues[next] && usable[next] && phone[next >> 1] === target.features.phone;
      if (fits && isAllowed(next) && !offered.includes(next)) offered.push(next);
    }
    if (offered.length === 0) {
      throw new HalfphoneError(
        'invalid-input',
        `Pre-selection gave no unit for ${target.context.phone.symbol}. Make it back off to other contexts.`,
      );
    }
    const candidates = pool.candidates(offered);
    const costs: number[] = [];
    for (let at = 0; at < offered.length; at++) costs.push(scoring.target(target, candidates[at]));
    return { target, candidates, costs };
  };
  /** Once the search has passed a column, only the ends of living paths and possible secondary units are of use. */
  const trimmed = (column: Column, living: readonly number[]): Column => {
    const candidates: Candidate[] = [];
    const costs: number[] = [];
    const needed = living.slice();
    for (const at of contenders(column, units - 1, secondaryJoinWeight)) {
      candidates.push(column.candidates[at]);
      costs.push(column.costs[at]);
      needed.push(column.candidates[at].unit);
    }
    for (const candidate of column.candidates) if (!needed.includes(candidate.unit)) pool.release(candidate);
    return { target: column.target, candidates, costs };
  };
  return (targets) => {
    pool.recycle();
    const columns: Column[] = [];
    const columnAt = (index: number, living: readonly number[]): Column => {
      if (index > 0) columns[index - 1] = trimmed(columns[index - 1], living);
      columns.push(columnOf(targets[index], living));
      return columns[index];
    };
    const primaries = trailsOf(cheapestPath(targets.length, columnAt, scoring, pruning));
    return primaries.map(({ candidate: { unit } }, index) => {
      const { envelope } = targets[index];
      const secondary = secondaryUnits(columns, primaries, index, units - 1, secondaryJoinWeight, scoring);
      return envelope ? { primary: unit, secondary, envelope: rounded(envelope) } : { primary: unit, secondary };
    });
  };
}

/** The stage that chooses units from an inventory, as a design says. */
export function selectUnits(inventory: Inventory, design: SelectionDesign): Stage<'prosody', 'units'> {
  const { units = 1, pruning: { candidates = 1, paths = 1, beam = 0 } = {} } = design;
  if (!(Number.isInteger(units) && Math.min(units, candidates, paths) >= 1 && beam >= 0)) {
    throw new HalfphoneError(
      'usage',
      'A design needs at least 1 unit, candidate and path for each target, and a beam of 0 or more.',
    );
  }
  const search = createSearch(inventory, design);
  return (utterance) => {
    const notices: Notice[] = [...utterance.notices];
    const sentences = utterance.sentences.map((sentence) => {
      const plan = planTargets(sentence, phoneSetOf(utterance), inventory, design);
      notices.push(...plan.notices);
      const recorded = design.reusesRecordings ? recordedRun(plan.targets, inventory, allowedBy(design)) : undefined;
      const choices = recorded?.map((primary): UnitChoice => ({ primary, secondary: [] })) ?? search(plan.targets);
      return mapPhones<'prosody', 'units'>(sentence, (phone, index) => ({
        ...phone,
        halves: [choices[2 * index], choices[2 * index + 1]],
      }));
    });
    return { ...utterance, stage: 'units', inventory: inventory.id, sentences, notices };
  };
}
