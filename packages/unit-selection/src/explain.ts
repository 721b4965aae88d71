import { HalfphoneError } from '@halfphone/io';
import { phoneSetOf, segmentsOf, type Utterance } from '@halfphone/utterance';
import type { Inventory } from '@halfphone/voice';
import { createCandidatePool } from './candidates.js';
import type { SelectionDesign } from './design.js';
import { planTargets } from './plan.js';
import { createScoring, trailsOf } from './search/scoring.js';

export interface UnitExplanation {
  readonly sentence: number;
  /** The word that the half-phone belongs to; empty for a pause. */
  readonly word: string;
  readonly phone: string;
  readonly half: 0 | 1;
  readonly unit: number;
  readonly secondary: readonly number[];
  /** Where the unit was recorded, in seconds, and the phone that it was there with its two neighbours. */
  readonly source: {
    readonly recording: string;
    readonly start: number;
    readonly end: number;
    readonly phones: readonly string[];
  };
  /** Whether it follows the unit before it in the recording too. */
  readonly continues: boolean;
  /** Each cost by name, times its weight. */
  readonly targetCosts: Readonly<Record<string, number>>;
  /** Likewise, for the join with the unit before. */
  readonly joinCosts: Readonly<Record<string, number>>;
}

/** Says where each chosen unit came from and what it cost. */
export function explainUnits<S extends 'units' | 'cycles' | 'audio'>(
  inventory: Inventory,
  design: SelectionDesign,
  utterance: Utterance<S>,
): UnitExplanation[] {
  if (utterance.inventory !== undefined && utterance.inventory !== inventory.id) {
    throw new HalfphoneError(
      'invalid-input',
      'These units were selected from another voice. Use that voice, or select them again.',
    );
  }
  const pool = createCandidatePool(inventory);
  const scoring = createScoring(inventory, design);
  const { previous, phone, next } = inventory.phones;
  return utterance.sentences.flatMap((sentence, sentenceIndex) => {
    const segments = segmentsOf<S>(sentence);
    const choices = segments.flatMap((segment) => segment.phone.halves);
    const spans = choices.map(({ primary }) => inventory.span(primary));
    pool.recycle();
    const candidates = choices.map(({ primary }) => pool.candidate(primary));
    const trails = trailsOf(candidates);
    return planTargets(sentence, phoneSetOf(utterance), inventory, design).targets.map(
      (target, index): UnitExplanation => {
        const segment = segments[index >> 1];
        const [left, candidate, span] = [candidates[index - 1], candidates[index], spans[index]];
        const joinCosts = left ? scoring.joinCostsOf(left, candidate) : [];
        return {
          sentence: sentenceIndex,
          word: (segment.syllable && segment.word?.text) ?? '',
          phone: segment.phone.symbol,
          half: target.half,
          unit: candidate.unit,
          secondary: choices[index].secondary,
          source: {
            recording: inventory.recordings[span.recording],
            start: span.start / inventory.sampleRate,
            end: span.end / inventory.sampleRate,
            phones: [previous, phone, next].map(
              (column) => inventory.phoneSet.phones[column[candidate.unit >> 1]].symbol,
            ),
          },
          continues: left?.unit === candidate.unit - 1 && inventory.units.continues[candidate.unit] === 1,
          targetCosts: Object.fromEntries(
            design.targetCosts.map((part) => [part.name, part.weight * part.cost(target, candidate, inventory)]),
          ),
          joinCosts: Object.fromEntries(
            joinCosts.map((part) => [
              part.name,
              part.weight * part.cost(left, candidate, target, inventory, trails[index - 1]),
            ]),
          ),
        };
      },
    );
  });
}
