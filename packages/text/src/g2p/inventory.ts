import { HalfphoneError } from '@halfphone/io';
import type { LexiconEntry } from '../lexicon/compiled.js';
import { LONGEST_WORD } from './g2p.js';
import { alignLetters } from './graphones.js';
import { GRAPHONE_MASK, type Graphones } from './model.js';

const MOST_LETTERS = 500;
const MOST_PHONES = 255;
/** A graphone rarer than this share of its letter's uses comes from a slip or an abbreviation. */
const RAREST_SHARE = 1 / 8000;

interface DividedLexicon {
  readonly graphones: Graphones;
  readonly letterOf: readonly number[];
  /** The entries that could be divided, each with its graphones. */
  readonly words: readonly (LexiconEntry & { readonly sequence: readonly number[] })[];
}

function usable(entries: readonly LexiconEntry[]): LexiconEntry[] {
  const kept = entries.filter(({ word, phones }) => {
    const { length } = [...word];
    return length <= LONGEST_WORD && phones.length > 0 && phones.length <= 2 * length;
  });
  const letters = new Set(kept.flatMap(({ word }) => [...word])).size;
  const phones = new Set(kept.flatMap((entry) => entry.phones)).size;
  if (letters > MOST_LETTERS || phones > MOST_PHONES) {
    throw new HalfphoneError(
      'limit-exceeded',
      `The lexicon has ${letters} letters and ${phones} phones; G2P takes ${MOST_LETTERS} and ${MOST_PHONES}. Spell it in an alphabet, and separate phones by spaces.`,
    );
  }
  if (kept.length > 0) return kept;
  throw new HalfphoneError(
    'invalid-input',
    `The lexicon has no word to learn from. Give words of up to ${LONGEST_WORD} letters, with at most two phones a letter.`,
  );
}

/** Divides each entry into graphones and numbers them, letter by letter. */
export function divideLexicon(all: readonly LexiconEntry[]): DividedLexicon {
  const entries = usable(all);
  const counts = new Map<string, Map<string, number>>();
  const readings = alignLetters(entries).map((lengths, index) => {
    let end = 0;
    return [...entries[index].word].map((letter, at) => {
      end += lengths[at];
      const phones = entries[index].phones.slice(end - lengths[at], end).join(' ');
      const ofLetter = counts.get(letter) ?? new Map<string, number>();
      counts.set(letter, ofLetter.set(phones, (ofLetter.get(phones) ?? 0) + 1));
      return letter + phones;
    });
  });
  const common = [...counts]
    .flatMap(([letter, ofLetter]) => {
      const uses = [...ofLetter.values()].reduce((sum, count) => sum + count);
      return [...ofLetter].map(([phones, count]) => ({ letter, phones, share: count / uses }));
    })
    .filter(({ share }) => share >= RAREST_SHARE)
    .sort((a, b) => b.share - a.share)
    .slice(0, GRAPHONE_MASK);
  const letters = ['', ...[...counts.keys()].sort()];
  const inOrder = letters.flatMap((wanted) =>
    wanted ? common.filter(({ letter }) => letter === wanted) : { letter: '', phones: '' },
  );
  const ids = new Map(inOrder.map(({ letter, phones }, id) => [letter + phones, id]));
  const letterOf = inOrder.map(({ letter }) => letters.indexOf(letter));
  const starts = [...letters, ''].map((_, letter) => letterOf.filter((other) => other < letter).length);
  const words = entries
    .map((entry, index) => ({ ...entry, sequence: readings[index].map((key) => ids.get(key) ?? -1) }))
    .filter(({ sequence }) => !sequence.includes(-1));
  return { graphones: { letters, starts, phones: inOrder.map(({ phones }) => phones) }, letterOf, words };
}
