// Lays a sentence out as stretches of recordings and of silence, end to end.
import { HalfphoneError } from '@halfphone/io';
import type { Segment, SelectedPhone } from '@halfphone/utterance';
import type { UnitSource, UnitSpan } from '@halfphone/voice';

export interface Piece {
  /** `decay` and `onset` are the recorded ends of a pause, which fade into and out of its `silence`. */
  readonly kind: 'speech' | 'decay' | 'silence' | 'onset';
  /** The index of its phone among the sentence's segments. */
  readonly segment: number;
  readonly recording: number;
  readonly gain: number;
  /** In samples of the recording. Joins move them. */
  start: number;
  end: number;
}

/** Enough for a last sound to die away, too little for a breath or the room's noise to be heard switching. */
const RECORDED_PAUSE = 0.03;

function spanOf(source: UnitSource, unit: number): UnitSpan {
  if (Number.isInteger(unit) && unit >= 0 && unit < source.size) return source.span(unit);
  throw new HalfphoneError(
    'invalid-input',
    `There is no unit ${unit}: this voice has ${source.size}. Select the units again with this voice.`,
  );
}

function gainOf({ word }: Segment<SelectedPhone>): number {
  return 10 ** ((word?.controls?.volume ?? 0) / 20);
}

function pausePieces(segments: readonly Segment<SelectedPhone>[], segment: number, source: UnitSource): Piece[] {
  const { duration, halves } = segments[segment].phone;
  const length = Math.max(0, Math.round(duration * source.sampleRate));
  const most = Math.min(Math.round(RECORDED_PAUSE * source.sampleRate), Math.floor(length / 2));
  const silence: Piece = { kind: 'silence', segment, recording: -1, gain: 0, start: 0, end: length };
  const pieces = [silence];
  if (segments[segment - 1]?.syllable) {
    const { recording, start, end } = spanOf(source, halves[0].primary);
    const gain = gainOf(segments[segment - 1]);
    pieces.unshift({ kind: 'decay', segment, recording, gain, start, end: Math.min(end, start + most) });
  }
  if (segments[segment + 1]?.syllable) {
    const { recording, start, end } = spanOf(source, halves[1].primary);
    const gain = gainOf(segments[segment + 1]);
    pieces.push({ kind: 'onset', segment, recording, gain, start: Math.max(start, end - most), end });
  }
  for (const piece of pieces) if (piece !== silence) silence.end -= lengthOf(piece);
  return pieces;
}

export function lengthOf({ start, end }: Piece): number {
  return end - start;
}

export function piecesOf(segments: readonly Segment<SelectedPhone>[], source: UnitSource): Piece[] {
  return segments
    .flatMap((item, segment): Piece[] => {
      if (!item.syllable) return pausePieces(segments, segment, source);
      const gain = gainOf(item);
      return item.phone.halves.map(({ primary }) => {
        const { recording, start, end } = spanOf(source, primary);
        return { kind: 'speech', segment, recording, gain, start, end };
      });
    })
    .filter((piece) => lengthOf(piece) !== 0);
}
