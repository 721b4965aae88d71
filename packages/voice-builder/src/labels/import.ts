// Makes an aligned utterance from a label file's phones and times and the transcript's words.
import { type Interval, isSilence, type Labels, type Recording } from '@halfphone/corpus';
import { alignedUtterance, type TimedSegment } from '@halfphone/hmm';
import { HalfphoneError } from '@halfphone/io';
import {
  mapWords,
  PAUSE,
  type Phone,
  phoneInfo,
  phoneSetOf,
  type SpokenWord,
  type Syllable,
  type Utterance,
  wordsOf,
} from '@halfphone/utterance';
import { type HeardPhone, matchWords, pronunciationsOf, type WordMatch } from './match-words.js';
import { namePhones } from './phone-names.js';

/** Aligners round the length of a recording up to a frame, and encoders pad it. */
const OVERRUN_SECONDS = 0.1;
/** A shorter gap between labels is rounding, not a pause. */
const SHORTEST_PAUSE = 0.005;
/** Another dictionary gives under 0.2, another sentence over 0.6. */
const MOST_MISMATCH = 0.45;
/** Matching takes time in the square of this. It is about four minutes of speech. */
const MOST_PHONES = 3000;

const refuse = (message: string): HalfphoneError => new HalfphoneError('invalid-input', message);

/** The word as the labels have it. It keeps its variants only if it is one of them. */
function respell(
  word: SpokenWord<Phone>,
  { variant, phones }: WordMatch,
  heard: readonly HeardPhone[],
): SpokenWord<Phone> {
  const expected = pronunciationsOf(word)[variant];
  const syllables = expected.flatMap((syllable, index): Syllable<Phone>[] => {
    const own = phones.flatMap((phone, at) =>
      phone.syllable === index ? [{ symbol: phone.symbol, digit: heard[at].digit }] : [],
    );
    const digit = own.find((phone) => phone.digit !== undefined)?.digit;
    const marked =
      syllable.tone === undefined
        ? (digit === 0 || digit === 1 || digit === 2) && { stress: digit }
        : digit && { tone: digit };
    return own.length > 0
      ? [{ ...syllable, ...marked, phones: own.map(({ symbol }) => ({ symbol })) } as Syllable<Phone>]
      : [];
  });
  const spelling = (list: readonly Syllable<Phone>[]): string =>
    JSON.stringify(list.map(({ stress, tone, phones: inner }) => [stress, tone, inner.map(({ symbol }) => symbol)]));
  if (spelling(syllables) === spelling(expected)) return word;
  const { variants: _variants, variant: _variant, ...rest } = word;
  return { ...rest, syllables };
}

/** The intervals that lie in the take, timed from its start. */
function within(intervals: readonly Interval[], span: Recording['span']): Interval[] {
  const { start: from, end: to } = span ?? { start: 0, end: Number.POSITIVE_INFINITY };
  return intervals
    .filter(
      ({ start, end, text }) => end > start && !isSilence(text) && start + end >= 2 * from && start + end <= 2 * to,
    )
    .map(({ start, end, text }) => ({ start: Math.max(0, start - from), end: end - from, text }));
}

export function importLabels(
  labels: Labels,
  transcript: Utterance<'phones'>,
  { seconds, span }: { readonly seconds: number; readonly span?: Recording['span'] },
): Utterance<'prosody'> {
  const phoneSet = phoneSetOf(transcript);
  const words = transcript.sentences.flatMap(wordsOf);
  const spoken = within(labels.phones, span);
  const last = spoken.at(-1);
  if (!last) throw refuse('It has no phones. Add a tier named "phones".');
  if (spoken.length > MOST_PHONES)
    throw refuse(`It has over ${MOST_PHONES} phones. Cut the recording into shorter ones.`);
  if (last.end > seconds + OVERRUN_SECONDS || last.start >= seconds) {
    throw refuse(
      `Its phones run to ${last.end.toFixed(2)} s, but the recording lasts ${seconds.toFixed(2)} s. Check that they belong together.`,
    );
  }
  const written = within(labels.words, span);
  const sameWords =
    written.length === words.length &&
    written.every(({ text }, index) => text.toLowerCase() === words[index].text.toLowerCase());
  const heard = namePhones(
    spoken.map(({ text }) => text),
    phoneSet,
  ).map((named, index): HeardPhone => {
    const { start, end } = spoken[index];
    const word = sameWords ? written.findIndex((interval) => (start + end) / 2 < interval.end) : -1;
    return {
      ...named,
      followsPause: start - (spoken[index - 1]?.end ?? 0) >= SHORTEST_PAUSE,
      ...(word >= 0 && { word }),
    };
  });
  const { matches, mismatch } = matchWords(heard, words, phoneSet);
  const missing = words.find(({ syllables }, index) => syllables.length > 0 && matches[index].phones.length === 0);
  if (!(mismatch <= MOST_MISMATCH))
    throw refuse('Its phones are not those of the transcript. Check that they belong together.');
  if (missing)
    throw refuse(`It has no phones for "${missing.text}". Add them, or take the word out of the transcript.`);

  const segments: TimedSegment[] = [];
  const reached = (): number => segments.at(-1)?.end ?? 0;
  const pauseUntil = (end: number): void => {
    if (end - reached() >= SHORTEST_PAUSE)
      segments.push({ info: PAUSE, word: segments.at(-1)?.word ?? -1, variant: 0, start: reached(), end });
  };
  let label = 0;
  const respelled = matches.map((match, word) => {
    const spelled = respell(words[word], match, heard.slice(label, label + match.phones.length));
    // A pause inside a word, such as a long closure, joins the phone after it.
    if (match.phones.length > 0) pauseUntil(spoken[label].start);
    for (const { symbol } of match.phones) {
      const { end } = spoken[label++];
      const isLast = label === spoken.length && seconds - end < SHORTEST_PAUSE;
      segments.push({
        info: phoneInfo(phoneSet, symbol),
        word,
        variant: spelled.variants ? match.variant : 0,
        start: reached(),
        end: isLast ? seconds : Math.max(end, reached()),
      });
    }
    return spelled;
  });
  pauseUntil(seconds);
  let next = 0;
  const sentences = transcript.sentences.map((sentence) =>
    mapWords<'phones', 'phones'>(sentence, () => respelled[next++]),
  );
  return alignedUtterance({ ...transcript, sentences }, segments);
}
