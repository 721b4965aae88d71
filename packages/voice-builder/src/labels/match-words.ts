// Deals a label file's phones out to the transcript's words and syllables, by edit distance. The two seldom agree
// exactly: another aligner has another dictionary, and a person corrects what the speaker really said.
import {
  type Phone,
  type PhoneSet,
  phoneDistance,
  phoneInfo,
  type SpokenWord,
  type Syllable,
} from '@halfphone/utterance';
import type { NamedPhone } from './phone-names.js';

export interface HeardPhone extends NamedPhone {
  readonly followsPause: boolean;
  /** Which word the file puts it in, if the file has the transcript's number of words. */
  readonly word?: number;
}

export interface WordMatch {
  /** Which of the word's pronunciations fits best. */
  readonly variant: number;
  /** For each of the word's labels in turn, its syllable in that pronunciation and the phone that it stands for. */
  readonly phones: readonly { readonly syllable: number; readonly symbol: string }[];
}

/** Costs, against 1 for a phone that is added, missing or quite different. */
const PAUSE_INSIDE_WORD = 2;
const WRONG_WORD = 5;
const OTHER_STRESS = 0.01;

/** A path through the words so far, as a list that grows at its head. */
interface Path {
  readonly cost: number;
  readonly before?: Path;
  readonly step?: {
    readonly word: number;
    readonly variant: number;
    readonly syllable: number;
    readonly symbol: string;
  };
}

export function pronunciationsOf(word: SpokenWord<Phone>): (readonly Syllable<Phone>[])[] {
  return word.variants?.map(({ syllables }) => syllables) ?? [word.syllables];
}

const cheaper = (a: Path, b: Path): Path => (b.cost < a.cost ? b : a);

/** `starts[i]` is the best path that has used `i` labels when the word begins; the result is the same at its end. */
function extend(
  starts: readonly Path[],
  heard: readonly HeardPhone[],
  syllables: readonly Syllable<Phone>[],
  place: { word: number; variant: number },
  phoneSet: PhoneSet,
): Path[] {
  const take = (before: Path, label: number, syllable: number, symbol: string, cost: number): Path => {
    const { word = place.word, followsPause } = heard[label];
    const splitsWord = followsPause && before.step?.word === place.word;
    const total = before.cost + cost + (word === place.word ? 0 : WRONG_WORD) + (splitsWord ? PAUSE_INSIDE_WORD : 0);
    return { cost: total, before, step: { ...place, syllable, symbol } };
  };
  const withExtras = (paths: Path[], syllable: number): Path[] => {
    heard.forEach(({ candidates }, label) => {
      paths[label + 1] = cheaper(paths[label + 1], take(paths[label], label, syllable, candidates[0].symbol, 1));
    });
    return paths;
  };
  let paths = withExtras([...starts], 0);
  syllables.forEach(({ phones, stress, tone }, syllable) => {
    for (const { symbol } of phones) {
      const expected = phoneInfo(phoneSet, symbol);
      const previous = paths;
      const matched = previous.map((path, used) => {
        const missing = { ...path, cost: path.cost + 1 };
        if (used === 0) return missing;
        const { candidates, digit = tone ?? stress } = heard[used - 1];
        const phone = candidates.includes(expected) ? expected : candidates[0];
        const cost =
          Math.min(1.2, phoneDistance(phone, expected) / 2) + (digit === (tone ?? stress) ? 0 : OTHER_STRESS);
        return cheaper(take(previous[used - 1], used - 1, syllable, phone.symbol, cost), missing);
      });
      paths = withExtras(matched, syllable);
    }
  });
  return paths;
}

/** One match for each word, and the mean cost of a label: 0 where all agree, about 1 for another sentence. */
export function matchWords(
  heard: readonly HeardPhone[],
  words: readonly SpokenWord<Phone>[],
  phoneSet: PhoneSet,
): { matches: WordMatch[]; mismatch: number } {
  let paths = Array.from(
    { length: heard.length + 1 },
    (_, used): Path => ({ cost: used === 0 ? 0 : Number.POSITIVE_INFINITY }),
  );
  words.forEach((spoken, word) => {
    if (spoken.syllables.length === 0) return;
    const ends = pronunciationsOf(spoken).map((syllables, variant) =>
      extend(paths, heard, syllables, { word, variant }, phoneSet),
    );
    paths = paths.map((_, used) => ends.map((end) => end[used]).reduce(cheaper));
  });
  const matches = words.map(() => ({ variant: 0, phones: [] as WordMatch['phones'][number][] }));
  for (let path: Path | undefined = paths[heard.length]; path?.step; path = path.before) {
    const { word, variant, syllable, symbol } = path.step;
    matches[word].variant = variant;
    matches[word].phones.unshift({ syllable, symbol });
  }
  return { matches, mismatch: paths[heard.length].cost / heard.length };
}
