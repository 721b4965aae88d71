// Neutral tones that come from grammar. Those that belong to a word are in the dictionary.
import { isOneOf } from '../lexicon/classes.js';
import { NEUTRAL } from '../pinyin/syllable.js';
import type { Place } from './slot.js';

/** Verbs that are doubled to mean "for a moment". Doubled adjectives and nouns (慢慢, 人人) keep their tones. */
const DOUBLED_VERBS = '看想说试听走坐问找瞧聊谈歇逛尝猜玩读写算查闻摸转笑动洗擦帮劝数讲练拍摇点亲抱';

/** 来 and 去 where they only give a verb its direction: 拿出来, 站起来, 走过去. */
function isDirection({ word, index, previousWord }: Place): boolean {
  const followsVerb = word.slots.length > 2 || /^[va]/.test(previousWord?.tag ?? '');
  return followsVerb && index === word.slots.length - 1 && /^.?[起出过下上进回][来去]$/.test(word.text);
}

function isWeakened(place: Place): boolean {
  const { slot, before, after } = place;
  const { character } = slot;
  if (slot.isWeak || isDirection(place)) return true;
  if (character === '哪' && after === '' && before.length > 1 && !/[在去到是从往]$/.test(before)) return true;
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
