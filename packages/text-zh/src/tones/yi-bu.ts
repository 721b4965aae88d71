// 一 and 不 rise before a falling tone. 一 falls before the others, unless it is a digit, an ordinal or a word's end.
import { DIGITS, isOneOf, NUMERALS } from '../lexicon/classes.js';
import { NEUTRAL } from '../pinyin/syllable.js';
import type { Place } from './slot.js';

const ORDINAL_BEFORE = /(?:[第初]|星期|礼拜|分之|[零〇一二三四五六七八九十]点)$/;
const ORDINAL_AFTER =
  /^(?:[月号楼]|日(?![游三千之不])|年级|季度|等[奖功品舱]|[线审战]|把手|级(?!级)|[比到至加减乘][零一二两三四五六七八九十])/;
/** Tokens in which a lone 一 counts what follows it. In a date, a sum or a score it only names a number. */
const COUNTING_KINDS: ReadonlySet<string> = new Set(['word', 'cardinal', 'measure', 'money', 'time', 'sub']);

/** Whether 一 is a digit of a longer number, where it changes only before 百, 千, 万 and 亿. */
function isDigit({ word, index, before, after }: Place): boolean {
  const previous = before.at(-1);
  if (isOneOf('百千万亿', after[0])) return isOneOf('十零', previous);
  if (isOneOf(`${DIGITS}十`, after[0]) || /^点[零一二三四五六七八九](?!点)/.test(after)) return true;
  // After a number, a word such as 一起 or 一样 is not part of it.
  const startsOtherWord = index === 0 && word.tag !== 'm' && word.slots.length > 1;
  return !startsOtherWord && isOneOf(index > 0 ? NUMERALS : `${DIGITS}十`, previous);
}

function keepsFirstTone(place: Place): boolean {
  const { word, index, before, after, nextWord } = place;
  const isLittleByLittle = before.endsWith('点') && after.startsWith('点');
  if ((ORDINAL_BEFORE.test(before) && !isLittleByLittle) || ORDINAL_AFTER.test(after) || isDigit(place)) return true;
  if (isOneOf('百千万亿', after[0])) return false;
  const endsWord = index === word.slots.length - 1 || (index === 1 && /^[统唯单专]一/.test(word.text));
  if (index > 0 && (endsWord || word.tag.startsWith('nr'))) return true;
  return !COUNTING_KINDS.has(word.tokenKind) || (word.slots.length === 1 && nextWord?.tokenKind === 'operator');
}

export function changeYiAndBu(places: readonly Place[]): void {
  for (const place of places) {
    const { slot, next } = place;
    if (slot.fixed || slot.tone === NEUTRAL || !next) continue;
    const beforeFalling = next.citation.tone === 4 || next.character === '个';
    if (slot.character === '不' && slot.tone === 4 && beforeFalling) slot.tone = 2;
    if (slot.character === '一' && !keepsFirstTone(place)) slot.tone = beforeFalling ? 2 : 4;
  }
}
