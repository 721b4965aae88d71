// From dictionary tones to tones as spoken.
import type { Lexicon } from '../lexicon/lexicon.js';
import { NEUTRAL } from '../pinyin/syllable.js';
import { isSuffix } from './erhua.js';
import { groupWords } from './grouping.js';
import { weaken } from './neutral.js';
import { placesOf, type ToneWord } from './slot.js';
import { raiseThirdTones } from './third-tone.js';
import { changeYiAndBu } from './yi-bu.js';

function clausesOf(words: readonly ToneWord[]): ToneWord[][] {
  const clauses: ToneWord[][] = [[]];
  for (const word of words) {
    clauses[clauses.length - 1].push(word);
    if (word.endsClause) clauses.push([]);
  }
  return clauses;
}

/** Changes the slots in place, and gives the words that run on into the same prosodic word. */
export function settleTones(words: readonly ToneWord[], sandhi: boolean, lexicon: Lexicon): Set<ToneWord> {
  const runOn = new Set<ToneWord>();
  for (const clause of clausesOf(words)) {
    const places = placesOf(clause);
    for (const { slot } of places.filter(isSuffix)) {
      slot.tone = NEUTRAL;
      slot.absorbed = sandhi;
    }
    if (sandhi) {
      weaken(places);
      changeYiAndBu(places);
    }
    const grouping = groupWords(clause);
    if (sandhi) raiseThirdTones(clause, grouping, lexicon);
    for (const junction of grouping.inner) runOn.add(clause[junction]);
  }
  return runOn;
}
