import type { Notice } from '@halfphone/utterance';

export interface Recording {
  /** Unique in its corpus. It comes from the user's files, so make it safe before using it as a file name. */
  readonly id: string;
  /** The path of the audio file. */
  readonly audio: string;
  readonly text: string;
  /** The part of the file to use, in seconds, if not all of it. */
  readonly span?: { readonly start: number; readonly end: number };
  /** The path of a TextGrid or `.lab` file that aligns it. */
  readonly labels?: string;
  /** For a retake, the id of its prompt. */
  readonly takeOf?: string;
}

export interface LeftOut {
  readonly id: string;
  /** The kind of fault, for programs and for grouping: `no-audio`, `no-transcript` and so on. */
  readonly reason: string;
  readonly message: string;
}

export type Layout = 'festvox' | 'metadata' | 'table' | 'kaldi' | 'json-lines' | 'beside';

export interface Corpus {
  readonly layout: Layout;
  /** In order of id. */
  readonly recordings: readonly Recording[];
  readonly leftOut: readonly LeftOut[];
  readonly notices: readonly Notice[];
}

/** The same order under any locale. */
export function byId(a: { readonly id: string }, b: { readonly id: string }): number {
  return a.id < b.id ? -1 : Number(a.id > b.id);
}
