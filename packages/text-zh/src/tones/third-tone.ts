// Of two third tones the first rises. The rule applies from the innermost structure outward, which is why 小老虎
// (小 + 老虎) has tones 3-2-3 and 演讲稿 (演讲 + 稿) has 2-2-3.
import type { Lexicon } from '../lexicon/lexicon.js';
import { NEUTRAL } from '../pinyin/syllable.js';
import { mainDivision } from '../words/parts.js';
import type { Grouping } from './grouping.js';
import type { Slot, ToneWord } from './slot.js';

/** A third tone that has become neutral still raises the one before it (哪里, 想想), but not in 姐姐 or 椅子. */
function raisesPrevious(slot: Slot): boolean {
  if (slot.tone === 3) return true;
  return slot.tone === NEUTRAL && /^[里想走姐手脚洗写讲点]$/.test(slot.character);
}

function raise(left: Slot | undefined, right: Slot | undefined): void {
  if (!left || !right || left.fixed || left.tone !== 3 || !raisesPrevious(right)) return;
  if (!(right.character === '姐' && left.character === '姐')) left.tone = 2;
}

function withinWord(slots: readonly Slot[], tag: string, lexicon: Lexicon): void {
  if (slots.length < 2 || !slots.some(({ tone }) => tone === 3)) return;
  // A number has no inner words, and is raised straight through: 九九九 is 2-2-3.
  const characters = slots.map(({ character }) => character);
  const isFlat = tag === 'm' || characters.includes('');
  const at = isFlat ? slots.length - 1 : mainDivision({ characters, tag }, lexicon).at;
  withinWord(slots.slice(0, at), isFlat ? tag : '', lexicon);
  withinWord(slots.slice(at), '', lexicon);
  raise(slots[at - 1], slots[at]);
}

export function raiseThirdTones(clause: readonly ToneWord[], { inner, outer }: Grouping, lexicon: Lexicon): void {
  const spoken = clause.map(({ slots }) => slots.filter(({ absorbed }) => !absorbed));
  for (const [index, slots] of spoken.entries()) withinWord(slots, clause[index].tag, lexicon);
  const across = (junction: number): void =>
    raise(spoken[junction].at(-1) ?? spoken[junction - 1]?.at(-1), spoken[junction + 1][0]);
  inner.forEach(across);
  outer.forEach(across);
}
