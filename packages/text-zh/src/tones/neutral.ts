// Neutral tones that come from grammar. Those that belong to a word are in the dictionary.
import { isOneOf } from '../lexicon/classes.js';
import { NEUTRAL } from '../pinyin/syllable.js';
import type { Place } from './slot.js';

/** Verbs that are doubled to mean "for a moment". Doubled adjectives and nouns (慢慢, 人人) keep their tones. */
const DOUBLED_VERBS = '看想说试听走坐问找瞧聊谈歇逛尝猜玩读写算查闻摸转笑动洗擦帮劝数讲练拍摇点亲抱';

function isWeakened({ slot, before, after }: Place): boolean {
  const { character } = slot;
  if (isOneOf(DOUBLED_VERBS, character) && before.endsWith(character)) {
    const isFourfold = /(.)\1.$/.test(before) || /^(.)\1/.test(after) || before.endsWith('一点');
    return !isFourfold && !(character === '点' && !after.startsWith('头'));
  }
  // 看一看, 是不是
  const isBetweenTwins = before !== '' && after[0] === before.at(-1) && before.at(-2) !== character;
  if (character === '一') return isBetweenTwins && isOneOf(DOUBLED_VERBS, after[0]);
  return character === '不' && isBetweenTwins;
}

export function weaken(places: readonly Place[]): void {
  for (const place of places) if (!place.slot.fixed && isWeakened(place)) place.slot.tone = NEUTRAL;
}
