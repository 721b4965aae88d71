// CircumReality 5: every cost was measured from the corpus, in one currency. Target costs are rates, so they are
// scaled by the unit's length; mean join costs cut the candidates before exact joins are computed.
import type { Inventory } from '@halfphone/voice';
import { isPause, levelStep, spectrumStep } from '../../costs/measures.js';
import type { Candidate, SelectionDesign, Target, TargetCost } from '../../design.js';
import { contextBackOff } from '../../preselection.js';
import { type CostTable, categoryOf, contextMismatch, type MeasuredCosts, SCORE_STEP } from './model.js';

/** What an instant's join cost is multiplied by. The paper found 25 to 50 ms to sound best (5.8). */
const JOIN_SECONDS = 0.035;
const DB_PER_DOUBLING = 10 * Math.log10(2);

function perDoubling(table: CostTable, target: Target, doublings: number): number {
  if (isPause(target) || !Number.isFinite(doublings)) return 0;
  return table[categoryOf(target.context.phone)][doublings > 0 ? 0 : 1] * Math.abs(doublings);
}

function contextCost(
  table: CostTable,
  side: 'previous' | 'next',
  target: Target,
  { unit }: Candidate,
  { phones, phoneSet }: Inventory,
): number {
  const { context } = target;
  const isAtEdge = context.inSyllable[side === 'previous' ? 'before' : 'after'] === 0;
  const syllable = isAtEdge ? context.syllable?.[side] : context.syllable?.syllable;
  const ownStress = phones.stress[(unit >> 1) + (side === 'previous' ? -1 : 1)];
  const mismatch = contextMismatch(
    context[side],
    (syllable?.stress ?? ownStress) > 0,
    phoneSet.phones[phones[side][unit >> 1]],
    ownStress > 0,
  );
  return mismatch < 0 ? 0 : table[categoryOf(context.phone)][mismatch];
}

export function circumRealityDesign(costs: MeasuredCosts): SelectionDesign {
  const rate = (name: string, cost: TargetCost['cost']): TargetCost => ({
    name,
    weight: 1,
    // Half the target's length, for that is how long the unit will sound.
    cost: (target, ...rest) => (isPause(target) ? JOIN_SECONDS : target.duration / 2) * cost(target, ...rest),
  });
  return {
    preselect: contextBackOff({ enough: 200, most: 150 }),
    targetCosts: [
      rate('unit score', (_target, { unit }) => SCORE_STEP * costs.scores[unit >> 1]),
      rate('F0', (target, candidate) => perDoubling(costs.f0, target, Math.log2(target.f0Middle / candidate.f0Middle))),
      rate('energy', (target, candidate) =>
        perDoubling(costs.energy, target, (target.energy - candidate.energy) / DB_PER_DOUBLING),
      ),
      rate('duration', (target, candidate) =>
        perDoubling(costs.duration, target, Math.log2(target.duration / candidate.duration)),
      ),
      rate(
        'word position',
        ({ features }, { unit }, { phones }) => costs.wordPosition[features.wordEdges ^ phones.wordEdges[unit >> 1]],
      ),
      rate('left context', (...pair) => contextCost(costs.leftContext, 'previous', ...pair)),
      rate('right context', (...pair) => contextCost(costs.rightContext, 'next', ...pair)),
    ],
    joinCosts: [
      {
        name: 'spectrum',
        weight: JOIN_SECONDS,
        cost: (left, right) => Math.hypot(spectrumStep(left, right), levelStep(left, right)),
      },
    ],
    reusesRecordings: true,
    pruning: {
      candidates: 100,
      paths: 30,
      expectedJoin: ({ half, context }) =>
        JOIN_SECONDS *
        costs.meanJoin[categoryOf(half === 0 ? context.previous : context.phone)][categoryOf(context.phone)],
    },
  };
}
