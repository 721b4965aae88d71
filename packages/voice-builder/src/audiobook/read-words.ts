// Sets what was heard against the text, word by word.
import type { HeardWord } from '@halfphone/hmm';
import type { Span, Utterance } from '@halfphone/utterance';

/** About the length of a spoken word in seconds, to count the words in speech that the text lacks. */
const WORD_SECONDS = 0.35;

export interface ReadWord {
  /** The word's token, with the punctuation around it. */
  readonly span: Span;
  readonly sentence: number;
  /** Whether the text may be cut after the word: `12` is one token, however many words it is read as. */
  readonly endsToken: boolean;
  readonly isPunctuated: boolean;
  /** Absent if the word was not read. Silences are the seconds to the nearest other speech. */
  readonly heard?: Span & { readonly silenceBefore: number; readonly silenceAfter: number };
  /** Speech that is not in the text, between this word and the next or the last one that was read. */
  readonly unknownBefore?: Span;
  readonly unknownAfter?: Span;
}

export function wordsIn({ start, end }: Span): number {
  return Math.max(1, Math.round((end - start) / WORD_SECONDS));
}

const OPENING_MARK = /["'“‘„«「『(（[]/;

export function readWords(
  { text, sentences }: Utterance<'phones'>,
  heard: readonly HeardWord[],
  duration: number,
): ReadWord[] {
  const places = new Map(heard.map(({ word }, place) => [word, place]));
  const unknownAt = (place: number): Span | undefined => (heard[place]?.word === undefined ? heard[place] : undefined);
  const hearingOf = (index: number): Pick<ReadWord, 'heard' | 'unknownBefore' | 'unknownAfter'> => {
    const place = places.get(index);
    if (place === undefined) return {};
    const { start, end } = heard[place];
    // Neighbours share a silence, but the recording's ends have nobody to share with.
    const silenceBefore = place > 0 ? start - heard[place - 1].end : 2 * start;
    const silenceAfter = place < heard.length - 1 ? heard[place + 1].start - end : 2 * (duration - end);
    return {
      heard: { start, end, silenceBefore, silenceAfter },
      unknownBefore: unknownAt(place - 1),
      unknownAfter: unknownAt(place + 1),
    };
  };
  let index = 0;
  return sentences.flatMap(({ tokens, start, end }, sentence) => {
    const spoken = tokens.filter(({ words }) => words.length > 0);
    const starts = spoken.map((token, place) => {
      if (place === 0) return start;
      let first = token.start;
      while (first > spoken[place - 1].end && OPENING_MARK.test(text[first - 1])) first--;
      return first;
    });
    return spoken.flatMap(({ words }, place) =>
      words.flatMap((word, inToken): ReadWord[] => {
        const hearing = hearingOf(index++);
        if (word.syllables.length === 0) return [];
        const span = { start: starts[place], end: starts[place + 1] ?? end };
        return [
          {
            span,
            sentence,
            endsToken: inToken === words.length - 1,
            isPunctuated: Boolean(word.punctuation),
            ...hearing,
          },
        ];
      }),
    );
  });
}
