import { phoneInfo, phoneSetOf, type Span, segmentsOf, type Utterance, wordsOf } from '@halfphone/utterance';
import { type Viseme, visemeOf } from './visemes.js';

interface Timed {
  /** In seconds from the start of the whole speech. */
  readonly time: number;
  readonly duration: number;
}

/** `start` and `end` are offsets in the input. The words of `$12` both point at all of it. */
export type SpeechEvent = Timed &
  (
    | ({ readonly type: 'sentence' } & Span)
    | ({ readonly type: 'word'; readonly text: string } & Span)
    | { readonly type: 'phone'; readonly symbol: string; readonly ipa: string }
    | { readonly type: 'viseme'; readonly viseme: Viseme }
    | { readonly type: 'mark'; readonly name: string }
  );

export interface Interval {
  readonly start: number;
  readonly end: number;
}

/** When each word of a sentence sounds, from the sentence's start. A word with no phones takes no time. */
export function wordTimes(sentence: Utterance<'audio'>['sentences'][number]): Interval[] {
  let clock = sentence.pause?.realised.end ?? 0;
  return wordsOf(sentence).map(({ syllables, pause }) => {
    const phones = syllables.flatMap((syllable) => syllable.phones);
    const times = { start: phones[0]?.realised.start ?? clock, end: phones.at(-1)?.realised.end ?? clock };
    clock = pause?.realised.end ?? times.end;
    return times;
  });
}

function microseconds(seconds: number): number {
  return Math.round(seconds * 1e6) / 1e6;
}

/** The events of a one-sentence utterance that starts at `offset` seconds, in order of time. */
export function eventsOf(utterance: Utterance<'audio'>, offset: number): SpeechEvent[] {
  const [sentence] = utterance.sentences;
  if (!sentence) return [];
  const timed = ({ start, end }: Interval): Timed => ({
    time: microseconds(offset + start),
    duration: microseconds(end - start),
  });
  const times = wordTimes(sentence);
  const spoken = { start: times[0]?.start ?? 0, end: times.at(-1)?.end ?? sentence.pause?.realised.end ?? 0 };
  const events: SpeechEvent[] = [];
  if (times.length > 0) events.push({ type: 'sentence', ...timed(spoken), start: sentence.start, end: sentence.end });
  for (const { name, word } of sentence.marks ?? []) {
    const at = times[word]?.start ?? spoken.end;
    events.push({ type: 'mark', ...timed({ start: at, end: at }), name });
  }
  for (const [index, { text, start, end }] of wordsOf(sentence).entries()) {
    events.push({ type: 'word', ...timed(times[index]), text, start, end });
  }
  const phoneSet = phoneSetOf(utterance);
  for (const { phone } of segmentsOf(sentence)) {
    const info = phoneInfo(phoneSet, phone.symbol);
    events.push({ type: 'phone', ...timed(phone.realised), symbol: info.symbol, ipa: info.ipa });
    events.push({ type: 'viseme', ...timed(phone.realised), viseme: visemeOf(info) });
  }
  return events.sort((a, b) => a.time - b.time);
}
