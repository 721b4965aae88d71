// Telephone numbers and other groups of digits that name something and count nothing.
import type { Context } from '../context.js';
import { HAS_DIGIT, NUMBER_END, regex } from '../patterns.js';
import type { Rule, Script } from '../rule.js';
import { sayLetters } from '../say/letters.js';
import { cardinal, digits, join } from '../say/numbers.js';

const CALLING = /\b(?:call|dial|phone|tel|telephone|fax|mobile|cell|text|ring|number|reach|contact)\b[^\d]{0,20}$/i;

function sayGroup(group: string, { british, vocabulary }: Context): Script {
  if (!/\d/.test(group)) return group.length > 1 && vocabulary.isWord(group) ? group : sayLetters(group, vocabulary);
  if (/^0?[89]00$/.test(group)) return join(group.length === 4 && 'oh', cardinal(group));
  return digits(group, british ? 'oh' : 'zero');
}

/** Digit by digit, with a pause after each group. */
export function sayTelephone(written: string, context: Context): Script {
  const grouped = written.replace(/^(\+?1)?(\d{3})(\d{3})(\d{4})$/, '$1 $2 $3 $4');
  const groups = (grouped.match(/\d+|[A-Za-z]+|[*#]/g) ?? []).map((group) => {
    if (group === '*' || group === '#') return group === '*' ? 'star' : context.british ? 'hash' : 'pound';
    if (/^(?:x|ext)$/.test(group)) return 'extension';
    return sayGroup(group, context) + (/\d/.test(group) ? ',' : '');
  });
  return join(written.startsWith('+') && 'plus', ...groups).replace(/,$/, '');
}

function rule(name: string, pattern: RegExp, applies?: (written: string, context: Context) => boolean): Rule {
  return {
    name,
    needs: HAS_DIGIT,
    pattern,
    read: ([written], context) => (applies?.(written, context) === false ? undefined : sayTelephone(written, context)),
  };
}

const EXTENSION = String.raw`(?: ?x\d{1,5})?${NUMBER_END}`;
const countDigits = (written: string): number => written.replace(/\D/g, '').length;

export const TELEPHONE_RULES: readonly Rule[] = [
  rule('telephone', regex`\+\d{1,15}(?:[ .-]?\(\d{1,4}\)\d{0,4}|[ .-]\d{1,10}){0,6}${EXTENSION}`, (written) => {
    return countDigits(written) >= 8 && !/^\+\d+\.\d+$/.test(written);
  }),
  rule('telephone', regex`(?:1[ .-]?)?(?:\(\d{3}\)[ -]?|\d{3}[./-])\d{3}[ .-]\d{4}(?!-\d)${EXTENSION}`),
  rule('telephone', regex`(?:1 )?\d{3} \d{3}[ -]\d{4}${EXTENSION}`),
  rule('telephone', /1-8\d\d(?:-[A-Z\d]{1,10}){1,4}(?!\w)/),
  rule(
    'telephone',
    regex`(?:\(0\d{1,4}\)|0\d{1,4})(?:[ -]\d{2,8}){1,4}${EXTENSION}`,
    (written) => countDigits(written) >= 9,
  ),
  // 555-1234 is a telephone number, but 500-1000 a range.
  rule('telephone', regex`[2-9]\d\d-\d{4}(?!-\d)${EXTENSION}`, (written, { before }) => {
    return CALLING.test(before) || !(/0-\d+0$/.test(written) || /\b(?:from|between|pages|pp\.)\s*$/i.test(before));
  }),
  rule('telephone', regex`(?:\(\d{1,4}\) ?)?\d{2,11}(?: \d{2,6}){0,4}${EXTENSION}`, (written, { before }) => {
    return countDigits(written) >= 7 && !written.endsWith('000 000') && CALLING.test(before);
  }),
  rule('telephone', regex`(?:[2-9]11|999|112|111|101|000)(?!-\d)${NUMBER_END}`, (written, { before, after }) => {
    if (/\b(?:call|dial|ring|phone)\w*\s+$/i.test(before)) return true;
    return written === '911' && /^ (?:call|operator|dispatch|emergency)/.test(after);
  }),
];

export const DIGIT_GROUP_RULES: readonly Rule[] = [
  rule('digits', regex`\d{4}(?: \d{4}){3}${NUMBER_END}`, (written) => !/^(?:(?:19|20)\d\d ?)+$/.test(written)),
  rule('digits', regex`\d{1,10}(?:-\d{1,10}){2,7}${NUMBER_END}`, (written) => /\d{3}/.test(written)),
];
