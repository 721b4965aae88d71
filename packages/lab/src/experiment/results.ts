// What a run finds. It is plain data, and is saved as results.json.
import type { Guards } from '../measures/guards.js';
import type { Estimate, Share } from '../statistics/resampling.js';

export const RESULTS_VERSION = 1;
/** The name under which the test recordings stand among the systems. */
export const NATURAL = 'natural';

interface Measure {
  readonly label: string;
  /** Values are shown times this. */
  readonly scale: number;
  readonly digits: number;
}

export const MEASURES = {
  wordErrors: { label: 'Word errors, %', scale: 100, digits: 1 },
  cepstralDistance: { label: 'Cepstral distance, dB', scale: 1, digits: 2 },
  f0Error: { label: 'F0 error, cents', scale: 1, digits: 0 },
  f0Correlation: { label: 'F0 correlation', scale: 1, digits: 2 },
  durationError: { label: 'Duration error, ms', scale: 1, digits: 1 },
  durationCorrelation: { label: 'Duration correlation', scale: 1, digits: 2 },
  joinsPerSecond: { label: 'Joins a second', scale: 1, digits: 1 },
  spectralSteps: { label: 'Spectral steps beyond, %', scale: 100, digits: 1 },
  f0Steps: { label: 'F0 steps beyond, %', scale: 100, digits: 1 },
  energySteps: { label: 'Energy steps beyond, %', scale: 100, digits: 1 },
  clicks: { label: 'Clicks, % of joins', scale: 100, digits: 2 },
  speed: { label: 'Speed, times real time', scale: 1, digits: 1 },
} as const satisfies Record<string, Measure>;

export type MeasureName = keyof typeof MEASURES;
export type Shares = Partial<Record<MeasureName, Share>>;

/** One system's speech for one sentence. */
export interface Take {
  /** Within the results' folder. */
  readonly audio: string;
  /** Of that file. */
  readonly hash: string;
  readonly heard?: string;
  readonly shares: Shares;
}

export interface Figure extends Estimate {
  /** This system minus the first, on the same sentences. */
  readonly difference?: Estimate & { readonly p: number };
}

export interface SystemResult {
  readonly name: string;
  /** Its description in the experiment, with functions as their source. */
  readonly definition: unknown;
  readonly voice?: { readonly name: string; readonly recordings: number; readonly hash: string };
  /** In the order of the set's sentences, by set. */
  readonly takes: Readonly<Record<string, readonly Take[]>>;
  readonly figures: Readonly<Record<string, Partial<Record<MeasureName, Figure>>>>;
  /** On the test sentences. */
  readonly guards?: Guards;
}

export interface Results {
  readonly version: typeof RESULTS_VERSION;
  readonly title: string;
  readonly language: string;
  readonly seed: number;
  /** Of Node, the recogniser and each package, with `code`, a hash of the packages' contents. */
  readonly versions: Readonly<Record<string, string>>;
  readonly sets: Readonly<Record<string, readonly { readonly id: string; readonly text: string }[]>>;
  readonly systems: readonly SystemResult[];
  readonly notices: readonly string[];
}

/** In the measure's own unit, or a dash if it could not be measured. */
export function formatMeasure(name: MeasureName, value: number | undefined): string {
  const { scale, digits } = MEASURES[name];
  return Number.isFinite(value) ? (Number(value) * scale).toFixed(digits).replace(/^-(?=[0.]+$)/, '') : '–';
}
