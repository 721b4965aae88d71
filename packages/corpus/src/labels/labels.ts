/** Times are in seconds. */
export interface Interval {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Tier {
  readonly name: string;
  readonly intervals: readonly Interval[];
}

/** An alignment as a label file holds it. */
export interface Labels {
  /** In order of time, silences included, under the names that the file gives them. */
  readonly phones: readonly Interval[];
  /** Without silences. Empty if the file has no words. */
  readonly words: readonly Interval[];
}

/** Whether a label is one of the names that aligners give to silence. */
export function isSilence(label: string): boolean {
  return /^(|sil|sp|pau|ssil|brth|h#|#|_|<eps>|<sil>|<p:>|!sil)$/i.test(label.trim());
}

/** A time as any locale types it, or NaN. */
export function parseTime(text: string): number {
  return /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text.replace(',', '.')) : Number.NaN;
}
