import { HalfphoneError } from '@halfphone/io';
import { mapPhones, type Notice, type Sentence, type Stage, segmentsOf, wordsOf } from '@halfphone/utterance';
import type { UnitSource } from '@halfphone/voice';
import { type JoinMethod, joinAtClosures, joinByCrossFade } from './joins.js';
import { lengthOf, piecesOf } from './pieces.js';
import { joinPieces, renderPieces } from './render.js';

export interface ConcatenateOptions {
  /** `closure`, the default, cuts at glottal closures (UPC). `cross-fade` blends at the best match (SHRC). */
  readonly join?: 'closure' | 'cross-fade';
}

const METHODS = { closure: joinAtClosures, 'cross-fade': joinByCrossFade };
const NEEDS_MODIFICATION = ['rate', 'pitch', 'range'] as const;

function ignoredControls(sentence: Sentence<'units'>): Notice[] {
  const words = wordsOf(sentence);
  return NEEDS_MODIFICATION.flatMap((control) => {
    const asking = words.filter(({ controls }) => (controls?.[control] ?? 1) !== 1);
    if (asking.length === 0) return [];
    return {
      code: 'control-ignored',
      message: `Concatenation plays units as they were recorded, so the ${control} control only steers which are chosen. Use a system with overlap-add, such as the default, to change the ${control}.`,
      start: asking[0].start,
      end: asking[asking.length - 1].end,
    };
  });
}

function concatenateSentence(sentence: Sentence<'units'>, method: JoinMethod, source: UnitSource): Sentence<'audio'> {
  const { sampleRate } = source;
  const segments = segmentsOf<'units'>(sentence);
  const pieces = piecesOf(segments, source);
  const samples = renderPieces(pieces, joinPieces(pieces, method, source), source);
  const lengths = new Float64Array(segments.length);
  for (const piece of pieces) lengths[piece.segment] += lengthOf(piece);
  let position = 0;
  const timed = mapPhones<'units', 'audio'>(sentence, (phone, index) => {
    const start = position / sampleRate;
    position += lengths[index];
    return { ...phone, realised: { start, end: position / sampleRate } };
  });
  return { ...timed, audio: { sampleRate, samples } };
}

/** Plays the primary units with their own pitch and length. Pauses get their target length, and words their volume. */
export function concatenate(
  source: UnitSource,
  { join = 'closure' }: ConcatenateOptions = {},
): Stage<'units', 'audio'> {
  if (!Object.hasOwn(METHODS, join)) {
    throw new HalfphoneError('usage', `There is no join "${join}". Use ${Object.keys(METHODS).join(' or ')}.`);
  }
  return (utterance) => {
    if (utterance.inventory !== undefined && utterance.inventory !== source.id) {
      throw new HalfphoneError(
        'invalid-input',
        `These units were chosen from another voice (inventory ${utterance.inventory}, not ${source.id}). Use that voice, or select the units again.`,
      );
    }
    return {
      ...utterance,
      stage: 'audio',
      sentences: utterance.sentences.map((sentence) => concatenateSentence(sentence, METHODS[join], source)),
      notices: [...utterance.notices, ...utterance.sentences.flatMap(ignoredControls)],
    };
  };
}
