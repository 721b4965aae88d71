// Writes timed phones into the transcript, whose sentences become one that covers the whole recording.
import { mapWords, type SentenceBase, type TargetPhone, type Utterance, wordsOf } from '@halfphone/utterance';
import { pronunciationsOf } from '../search/phone-graph.js';
import type { TimedPhone } from './timed-phones.js';

/** A phone or pause with its times, from this aligner or another. */
export type TimedSegment = Pick<TimedPhone, 'info' | 'word' | 'variant' | 'start' | 'end'>;

/** The level of a phone that has not been measured, and of digital silence, in dB. */
export const SILENT = -100;

function merged(sentences: readonly SentenceBase<'phones'>[]): SentenceBase<'phones'> {
  const last = sentences[sentences.length - 1];
  let wordsBefore = 0;
  const marks = sentences.flatMap((sentence) => {
    const shifted = (sentence.marks ?? []).map(({ name, word }) => ({ name, word: word + wordsBefore }));
    wordsBefore += wordsOf(sentence).length;
    return shifted;
  });
  // A sentence's end inside the recording stays known as a break.
  const closed = sentences.map((sentence) => {
    const count = wordsOf(sentence).length;
    if (sentence === last) return sentence;
    return mapWords<'phones', 'phones'>(sentence, (word, index) => (index < count - 1 ? word : { ...word, break: 4 }));
  });
  return {
    start: sentences[0].start,
    end: last.end,
    type: last.type,
    tokens: closed.flatMap(({ tokens }) => tokens),
    ...(last.endsParagraph && { endsParagraph: true }),
    ...(marks.length > 0 && { marks }),
  };
}

function targetOf({ info, start, end }: TimedSegment): TargetPhone {
  // Times are rounded, not durations, so that rounding does not pile up. The last end is kept short of the audio's.
  const ticks = (time: number): number => Math.floor(time * 1e5 + 1e-6);
  return { symbol: info.symbol, duration: (ticks(end) - ticks(start)) / 1e5, energy: SILENT, f0: [] };
}

export function alignedUtterance(
  utterance: Utterance<'phones'>,
  phones: readonly TimedSegment[],
): Utterance<'prosody'> {
  let next = 0;
  const pauseAfter = (word: number): { pause?: TargetPhone } =>
    phones[next]?.word === word && phones[next].info.manner === 'pause' ? { pause: targetOf(phones[next++]) } : {};
  const opening = pauseAfter(-1);
  const sentence = mapWords<'phones', 'prosody'>(merged(utterance.sentences), (given, index) => {
    const { pause: _pause, ...word } = given;
    if (phones[next]?.word !== index) return { ...word, syllables: [] };
    const { variant } = phones[next];
    const syllables = pronunciationsOf(given)[variant].map((syllable) => ({
      ...syllable,
      phones: syllable.phones.map(() => targetOf(phones[next++])),
    }));
    return { ...word, syllables, ...(word.variants && { variant }), ...pauseAfter(index) };
  });
  return { ...utterance, stage: 'prosody', sentences: [{ ...sentence, ...opening }] };
}
