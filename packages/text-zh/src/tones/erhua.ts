// 儿 is a syllable where it means "child" (女儿, 儿童), and otherwise only colours the syllable before it (玩儿).
import { isOneOf } from '../lexicon/classes.js';
import { NEUTRAL } from '../pinyin/syllable.js';
import type { Place } from './slot.js';

/** After these an unlisted 儿 is a child: 患儿, 生儿. */
const BEFORE_CHILD = '女婴幼孤胎男健患宠孙侄妻少小生育养产童弃吾我你他她其的之和与';

/** Whether a 儿 is the suffix, by the dictionary or else by its place. */
export function isSuffix({ slot, word, previous, previousWord }: Place): boolean {
  if (slot.character !== '儿' || slot.fixed || !previous?.character || previous.citation.spelling === 'er')
    return false;
  if (slot.citation.tone === NEUTRAL || slot.isWeak) return true;
  if (word.slots.length > 1) return false;
  return !isOneOf(BEFORE_CHILD, previous.character) && !/^nr[gft]/.test(previousWord?.tag ?? '');
}
