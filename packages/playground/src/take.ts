// One rendering of a text, with all that the page draws. Times are in seconds from the start of the speech.
import type { UnitExplanation } from '@halfphone/unit-selection';
import type { Span } from '@halfphone/utterance';
import type { Catalogue, SpeechRequest } from './engine.js';

/** The page draws every half-phone, so it is for paragraphs and not for books. */
export const MOST_CHARACTERS = 2000;

export interface TakeRequest extends SpeechRequest {
  /** Semitones to add at each handle of the F0 contour. */
  readonly shifts?: readonly number[];
}

export interface Timed {
  readonly from: number;
  readonly to: number;
}

export interface ContourPoint {
  readonly time: number;
  /** As predicted, before any shift. */
  readonly hertz: number;
  /** Its place among the handles: 2.5 is halfway from the third to the fourth. */
  readonly along: number;
  /** Set where the point is a handle: the word that it is in. */
  readonly handle?: string;
}

export interface Spectrogram {
  readonly frames: number;
  readonly bins: number;
  readonly highestHertz: number;
  /** Frame after frame, lowest bin first. 255 is the loudest. */
  readonly levels: Uint8Array;
}

export interface Take {
  readonly duration: number;
  readonly wav: Uint8Array;
  readonly words: readonly (Timed & Span & { readonly text: string; readonly source: string })[];
  readonly phones: readonly (Timed & { readonly symbol: string; readonly ipa: string })[];
  readonly units: readonly (Timed & UnitExplanation)[];
  /** The F0 that was asked for, from pause to pause. */
  readonly contours: readonly (readonly ContourPoint[])[];
  /** The F0 that came out, tracked in the sound; 0 where unvoiced. */
  readonly pitch: { readonly step: number; readonly f0: Float32Array };
  readonly spectrogram: Spectrogram;
  readonly notices: readonly string[];
}

/** The factor on F0 at a place among the handles. Shifts fade in a straight line from one handle to the next. */
export function factorAt(shifts: readonly number[], along: number): number {
  const before = Math.floor(along);
  const [left, right] = [shifts[before] ?? 0, shifts[before + 1] ?? 0];
  return 2 ** ((left + (right - left) * (along - before)) / 12);
}

/** From the page to the worker. Without a request it asks for the catalogue. */
export interface Question {
  readonly id: number;
  readonly request?: TakeRequest;
}

export type Answer = { readonly id: number } & (
  | { readonly result: Take | Catalogue }
  | { readonly progress: string }
  | { readonly error: string }
);
