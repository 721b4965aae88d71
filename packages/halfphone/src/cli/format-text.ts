// An utterance as one line of text, for each stage that has such a form.
import {
  type AnyUtterance,
  type FrontEnd,
  type Segment,
  type SelectedPhone,
  segmentsOf,
  type TargetPhone,
  type Utterance,
  wordsOf,
} from '@halfphone/utterance';

/** Chinese is written without spaces. */
const SPACE_BETWEEN_HAN = /(?<=[\u3007\u3400-\u9fff]) (?=[\u3007\u3400-\u9fff])/g;

function joinSegments<P extends TargetPhone>(sentences: Segment<P>[][], describe: (phone: P) => string): string {
  const words = sentences.flatMap((segments) =>
    segments.map(({ phone, wordIndex, syllable }, index) => {
      const continues = index > 0 && syllable && segments[index - 1].wordIndex === wordIndex;
      return (continues ? ' ' : ' | ') + describe(phone);
    }),
  );
  return words.join('').slice(' | '.length);
}

function describeTarget({ symbol, duration, f0 }: TargetPhone): string {
  const mean = f0.reduce((sum, { value }) => sum + value / f0.length, 0);
  return `${symbol}:${Math.round(1000 * duration)}ms${mean > 0 ? `:${Math.round(mean)}Hz` : ''}`;
}

function describeUnits({ symbol, halves }: SelectedPhone): string {
  return `${symbol}:${halves[0].primary}+${halves[1].primary}`;
}

export async function formatText(utterance: AnyUtterance, frontEnd: () => Promise<FrontEnd>): Promise<string> {
  if (utterance.stage === 'words') {
    const words = utterance.sentences.flatMap((sentence) => wordsOf(sentence).map(({ text }) => text));
    return words.join(' ').replace(/\s+/g, ' ').replace(SPACE_BETWEEN_HAN, '');
  }
  if (utterance.stage === 'phones') return (await frontEnd()).formatPhones(utterance);
  const sentences = (utterance as Utterance<'units'>).sentences.map((sentence) => segmentsOf(sentence));
  return joinSegments(sentences, utterance.stage === 'prosody' ? describeTarget : describeUnits);
}
