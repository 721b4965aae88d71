// Groups a clause's words into prosodic words, by joining neighbours in the order of how tightly they cling.
import { isOneOf } from '../lexicon/classes.js';
import { NEUTRAL } from '../pinyin/syllable.js';
import type { ToneWord } from './slot.js';

export interface Grouping {
  /** Junction `i` lies after word `i`. These lie inside prosodic words, the tightest first. */
  readonly inner: readonly number[];
  /** The rest, from left to right. */
  readonly outer: readonly number[];
}

const LOCATIVES = '上下里中内外前后间时边旁';
const COMPLEMENTS = '到在给成出上下起开住完好掉走来去于为进回入得满错清';
const SUFFIXES = '们者性化式型率感员家人市省县区镇村队部局界类版期';

function syllableCount({ slots }: ToneWord): number {
  return slots.filter(({ absorbed }) => !absorbed).length;
}

/** How tightly two words cling, and the most syllables that the group may then have. */
function bond(left: ToneWord, right: ToneWord): readonly [strength: number, limit: number] {
  const [leftSize, rightSize] = [syllableCount(left), syllableCount(right)];
  const is = (word: ToneWord, tags: string): boolean => tags.includes(word.tag[0]);
  if (rightSize === 0) return [10, Number.POSITIVE_INFINITY];
  if (rightSize === 1 && right.slots[0].tone === NEUTRAL) return [/^[的地得吗呢吧啊呀]/.test(right.text) ? 5 : 8, 6];
  if (is(left, 'm') && rightSize === 1 && is(right, 'q')) return [9, 5];
  if (leftSize === 1 && left.slots[0].tone === NEUTRAL && !isOneOf('不一', left.text)) return [0, 0];
  if (isOneOf('第这那哪每各某', left.text) && is(right, 'mq')) return [8, 4];
  if (rightSize === 1 && isOneOf(SUFFIXES, right.text) && is(left, 'nrvaj')) return [7, 4];
  if (rightSize === 1 && isOneOf(LOCATIVES, right.text) && is(left, 'nqtsjr')) return [7, 4];
  if (isOneOf('不没很最太更挺', left.text)) return [rightSize === 1 ? 8 : 6, 3];
  if (rightSize === 1 && is(left, 'v') && isOneOf(COMPLEMENTS, right.text)) return [leftSize === 1 ? 7 : 4, 3];
  if (leftSize === 1 && rightSize === 1) {
    if (is(left, 'vp') && is(right, 'rn')) return [6.5, 3];
    return [is(left, 'abd') ? 6 : 5.5, 3];
  }
  if (rightSize === 1) return is(right, 'nkq') || (is(left, 'v') && is(right, 'r')) ? [4, 3] : [0, 0];
  if (leftSize === 1) return is(left, 'abm') ? [4.5, 3] : is(left, 'dv') ? [3, 3] : [0, 0];
  return [0, 0];
}

export function groupWords(clause: readonly ToneWord[]): Grouping {
  const bonds = clause.slice(1).map((right, junction) => bond(clause[junction], right));
  const joined = bonds.map(() => false);
  const sizeAround = (junction: number): number => {
    let first = junction;
    let last = junction + 1;
    while (joined[first - 1]) first--;
    while (joined[last]) last++;
    return clause.slice(first, last + 1).reduce((sum, word) => sum + syllableCount(word), 0);
  };
  const inner: number[] = [];
  for (const junction of [...bonds.keys()].sort((a, b) => bonds[b][0] - bonds[a][0] || a - b)) {
    if (sizeAround(junction) > bonds[junction][1]) continue;
    joined[junction] = true;
    inner.push(junction);
  }
  return { inner, outer: [...bonds.keys()].filter((junction) => !joined[junction]) };
}
