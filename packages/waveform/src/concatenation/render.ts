import type { UnitSource } from '@halfphone/voice';
import { checkLength } from '../check.js';
import type { Fade, JoinMethod } from './joins.js';
import { lengthOf, type Piece } from './pieces.js';

/** Seconds of fade where there is nothing to match: beside a pause, at a change of volume, at a sentence's bare end. */
const PLAIN_FADE = 0.0025;
const NO_FADE: Fade = { before: 0, after: 0, likeness: 1 };

/** Moves the pieces' ends to their joins. Fade `i` lies before piece `i`, and one more follows the last. */
export function joinPieces(pieces: readonly Piece[], method: JoinMethod, source: UnitSource): Fade[] {
  const plain = Math.round(PLAIN_FADE * source.sampleRate);
  const fades: Fade[] = [];
  for (let index = 0; index <= pieces.length; index++) {
    const left: Piece | undefined = pieces[index - 1];
    const right: Piece | undefined = pieces[index];
    if (!left || left.kind === 'silence') fades.push({ before: 0, after: plain, likeness: 1 });
    else if (!right || right.kind === 'silence') fades.push({ before: plain, after: 0, likeness: 1 });
    else if (left.recording === right.recording && left.end === right.start) {
      fades.push(left.gain === right.gain ? NO_FADE : { before: plain, after: plain, likeness: 1 });
    } else if (left.kind === 'speech' && right.kind === 'speech') {
      const join = method(left, right, source);
      left.end = join.end;
      right.start = join.start;
      fades.push(join);
    } else fades.push({ before: plain, after: plain, likeness: 1 });
  }
  // No fade reaches past the middle of a piece, so at most two pieces sound at once.
  const room = (index: number): number => (pieces[index] ? lengthOf(pieces[index]) >> 1 : 0);
  return fades.map(({ before, after, likeness }, index) => ({
    before: Math.min(before, room(index - 1)),
    after: Math.min(after, room(index)),
    likeness,
  }));
}

/** Fades `length` samples in, starting at `from` and going in `direction`. */
function fadeIn(samples: Float32Array, from: number, direction: 1 | -1, length: number, likeness: number): void {
  for (let i = 0; i < length; i++) {
    const share = 0.5 - 0.5 * Math.cos((Math.PI * (i + 0.5)) / length);
    samples[from + direction * i] *= share / Math.sqrt(1 - 2 * (1 - likeness) * share * (1 - share));
  }
}

export function renderPieces(pieces: readonly Piece[], fades: readonly Fade[], source: UnitSource): Float32Array {
  const length = pieces.reduce((sum, piece) => sum + lengthOf(piece), 0);
  checkLength(length);
  const out = new Float32Array(length);
  let position = 0;
  pieces.forEach((piece, index) => {
    const opening = fades[index];
    const closing = fades[index + 1];
    const first = position - opening.before;
    position += lengthOf(piece);
    if (piece.kind === 'silence') return;
    const samples = source.samples(piece.recording, piece.start - opening.before, piece.end + closing.after).slice();
    fadeIn(samples, 0, 1, opening.before + opening.after, opening.likeness);
    fadeIn(samples, samples.length - 1, -1, closing.before + closing.after, closing.likeness);
    if (piece.kind === 'onset') fadeIn(samples, 0, 1, opening.before + lengthOf(piece), 1);
    if (piece.kind === 'decay') fadeIn(samples, samples.length - 1, -1, closing.after + lengthOf(piece), 1);
    for (let i = 0; i < samples.length; i++) out[first + i] += piece.gain * samples[i];
  });
  return out;
}
