// A selection system is data: where candidates come from, two lists of named and weighted costs, and how hard to prune.
import type { PhoneContext } from '@halfphone/utterance';
import type { Inventory, PhoneFeatures } from '@halfphone/voice';

/** What targets and units have in common. */
export interface HalfPhone {
  /** Of the whole phone, in seconds. */
  readonly duration: number;
  /** Of the whole phone, in dB. */
  readonly energy: number;
  /** In Hz, at the start, middle and end of this half; 0 where unvoiced. */
  readonly f0Start: number;
  readonly f0Middle: number;
  readonly f0End: number;
}

/** Half of a phone to be spoken. Rate, pitch and volume controls are taken out, as later stages apply them. */
export interface Target extends HalfPhone {
  readonly half: 0 | 1;
  readonly context: PhoneContext;
  readonly features: PhoneFeatures;
  /** The sentence's F0 at the middle of the phone, drawn through unvoiced stretches too. */
  readonly contour: number;
  /** What a model expects the unit's envelope to be, if the design has such a model. */
  readonly envelope?: Float32Array;
}

export interface Candidate extends HalfPhone {
  /** Its index in the inventory, whose columns say more about it. */
  readonly unit: number;
  /** Of this half alone, in seconds. */
  readonly length: number;
  /** Valid only during the call that it is passed to. */
  readonly envelope: Float32Array;
}

export interface TargetCost {
  readonly name: string;
  readonly weight: number;
  /** 0 or more. */
  cost(target: Target, candidate: Candidate, inventory: Inventory): number;
}

/** A run of units, from its last back to its first. */
export interface Trail {
  readonly candidate: Candidate;
  readonly previous?: Trail;
}

export interface JoinCost {
  readonly name: string;
  readonly weight: number;
  /** Units that were neighbours join for free, unless this is set. */
  readonly includesNeighbours?: boolean;
  /** 0 or more. `target` is the right-hand one. A cost that looks back along `trail` makes the search approximate. */
  cost(left: Candidate, right: Candidate, target: Target, inventory: Inventory, trail: Trail): number;
}

/** Gives the units worth scoring for a target. The inventory has units of its phone, and `isAllowed` some of them. */
export type Preselection = (
  target: Target,
  inventory: Inventory,
  isAllowed: (unit: number) => boolean,
) => readonly number[];

/** Whatever is left out does not prune. */
export interface Pruning {
  /** The most candidates for which exact joins are computed. */
  readonly candidates?: number;
  /** The mean cost of a join before this target, by which a candidate that continues a path ranks ahead of the rest. */
  readonly expectedJoin?: (target: Target) => number;
  /** Beam pruning: paths that cost this much more than the best are dropped. */
  readonly beam?: number;
  /** Histogram pruning: the most paths that go on from each target. */
  readonly paths?: number;
}

export interface SelectionDesign {
  /** Adds to a sentence's targets before anything is scored. */
  readonly prepare?: (targets: readonly Target[]) => readonly Target[];
  readonly preselect: Preselection;
  readonly targetCosts: readonly TargetCost[];
  readonly joinCosts: readonly JoinCost[];
  readonly pruning?: Pruning;
  /** How many units to choose for each target: the primary one, and the rest secondary. Default 1. */
  readonly units?: number;
  /** How much joins with the neighbouring primary units count in choosing secondary ones. Default 1. */
  readonly secondaryJoinWeight?: number;
  /** Whether a sentence that was recorded with the very durations asked for takes that recording, with no search. */
  readonly reusesRecordings?: boolean;
  /** Units for which this is true are never chosen. */
  readonly barred?: (unit: number) => boolean;
}
