// A word's pronunciation out of context: the user's lexicon, then the dictionary, then its parts, then a guess.
import type { Phone, SpokenWord } from '@halfphone/utterance';
import { spell } from './letters.js';
import { derive, splitClitic } from './morphology.js';
import { type Accent, isVowel, type Phones, withOneMainStress } from './phones.js';

export interface Citation {
  /** Empty if the word has nothing that English can say. */
  readonly phones: Phones;
  readonly source: SpokenWord<Phone>['source'];
  readonly alternatives?: readonly Phones[];
}

export interface Sources {
  readonly accent: Accent;
  /** This and `guess` give US English. */
  readonly dictionary: (spelling: string) => Phones[];
  readonly guess: (spelling: string) => Phones;
  /** Carries a US pronunciation over into `accent`. */
  readonly toAccent: (spelling: string, phones: Phones) => Phones;
}

/** Longer runs of letters are no words. They are guessed piece by piece, which keeps time linear. */
const LONGEST_WORD = 48;
const PARTS = new RegExp(`[a-z]{1,${LONGEST_WORD}}(?:'[a-z]{1,8}){0,3}|[0-9]`, 'g');

function fromLetters(spelling: string, sources: Sources): Citation {
  const { accent, dictionary, guess, toAccent } = sources;
  const derived = derive(spelling, (part) => dictionary(part)[0]);
  if (derived) return { phones: toAccent(spelling, derived), source: 'morphology' };
  const guessed = /[aeiouy]/.test(spelling) ? guess(spelling) : [];
  if (guessed.some(isVowel)) return { phones: toAccent(spelling, withOneMainStress(guessed)), source: 'guessed' };
  return { phones: spell(spelling, accent), source: 'letters' };
}

/** `spelling` is as `plainSpelling` gives it. */
export function citationOf(spelling: string, sources: Sources): Citation {
  const { accent, dictionary, toAccent } = sources;
  if (/^[b-z0-9]$/.test(spelling)) return { phones: spell(spelling, accent), source: 'dictionary' };
  const [phones, ...alternatives] = dictionary(spelling).map((entry) => toAccent(spelling, entry));
  if (phones) return { phones, alternatives, source: 'dictionary' };
  const parts = spelling.match(PARTS) ?? [];
  if (parts[0] !== spelling) {
    const citations = parts.map((part) => citationOf(part, sources));
    const guessed = citations.some(({ source }) => source === 'guessed');
    return { phones: citations.flatMap((part) => part.phones), source: guessed ? 'guessed' : 'morphology' };
  }
  const clitic = splitClitic(spelling);
  if (clitic) {
    const host = citationOf(clitic.host, sources);
    return { phones: clitic.attach(host.phones), source: host.source === 'dictionary' ? 'morphology' : host.source };
  }
  return fromLetters(spelling, sources);
}
