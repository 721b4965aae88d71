import type { ModelFormat } from '@halfphone/io';
import type { PhoneInfo } from '@halfphone/utterance';

export const CIRCUMREALITY_FORMAT: ModelFormat = { kind: 'selection-circumreality', version: 1 };

/** Unvoiced or voiced, non-plosive or plosive: the rows of the paper's tables. */
export const CATEGORIES = ['UN', 'UP', 'VN', 'VP'] as const;
/** A unit's stored score is in these steps of a dB. */
export const SCORE_STEP = 0.1;

/** One row for each category. Costs are in dB of RMS spectral distance. */
export type CostTable = readonly (readonly number[])[];

/** Costs measured from the corpus (CircumReality 5). */
export interface MeasuredCosts {
  /** Tables 1, 3 and 4: for each doubling by which the target is above the unit, then below it. */
  readonly f0: CostTable;
  readonly energy: CostTable;
  readonly duration: CostTable;
  /** Table 5: no mismatch, start of word, end of word, both. */
  readonly wordPosition: readonly number[];
  /** Tables 6a and 6b, in the order of `contextMismatch`. */
  readonly leftContext: CostTable;
  readonly rightContext: CostTable;
  /** Table 7: the mean cost of a join, by the category on the right. */
  readonly meanJoin: CostTable;
  /** For each phone of the inventory, its distance from the model of its triphone (4.3). */
  readonly scores: Uint8Array;
}

export function categoryOf({ voiced, manner }: PhoneInfo): number {
  return (voiced ? 2 : 0) + (manner === 'stop' || manner === 'affricate' ? 1 : 0);
}

/** One of five groups. */
export function broadGroup({ manner }: PhoneInfo): string {
  if (manner === 'nasal' || manner === 'liquid' || manner === 'glide') return 'sonorant';
  return manner === 'affricate' ? 'stop' : manner;
}

/** One of about 17 groups. */
export function narrowGroup({ manner, voiced, place, quality }: PhoneInfo): string {
  if (manner === 'vowel' && quality)
    return `vowel ${quality.start.height >= 0.5} ${Math.round(2 * quality.start.backness)}`;
  const isSibilant =
    manner === 'fricative' && (place === 'alveolar' || place === 'postalveolar' || place === 'retroflex');
  return `${isSibilant ? 'sibilant' : manner} ${voiced}`;
}

/** -1 for the same neighbour; then 0 other stress, 1 same narrow group, 2 same broad group, 3 neither. */
export function contextMismatch(a: PhoneInfo, aIsStressed: boolean, b: PhoneInfo, bIsStressed: boolean): number {
  if (a.symbol === b.symbol) return a.manner === 'vowel' && aIsStressed !== bIsStressed ? 0 : -1;
  if (broadGroup(a) !== broadGroup(b)) return 3;
  return narrowGroup(a) === narrowGroup(b) ? 1 : 2;
}
