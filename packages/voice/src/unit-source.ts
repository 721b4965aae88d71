/** Where a unit lies in its recording, in samples. */
export interface UnitSpan {
  readonly recording: number;
  readonly start: number;
  readonly end: number;
}

/** Glottal closures where the speech is voiced, and evenly spaced marks elsewhere. */
export interface PitchMarks {
  /** In samples, ascending, over the whole recording. */
  readonly positions: Int32Array;
  readonly voiced: Uint8Array;
}

/**
 * The recorded signal behind unit indices: all that concatenation needs of an inventory.
 *
 * Two units were neighbours when they share a recording and one ends where the other starts. The halves of a long
 * pause are only its two ends, beside the speech; whoever renders a pause fills the rest with silence.
 */
export interface UnitSource {
  readonly id: string;
  readonly sampleRate: number;
  /** The number of units. */
  readonly size: number;
  span(unit: number): UnitSpan;
  pitchMarks(recording: number): PitchMarks;
  /** Samples `from` up to `to`, with zeros beyond the recording's ends. They may be put in `scratch`, if they fit. */
  samples(recording: number, from: number, to: number, scratch?: Float32Array): Float32Array;
}
