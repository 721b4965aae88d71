import { followsNumber, NUMBER, readDigits, readInPlace, readNumber } from '../numbers.js';
import { MINUS, type Rule, rule } from '../rule.js';

/** A bare run of this many digits is a reference of some kind, unless it is round. */
const LONG_RUN = 9;

export const CARDINAL_RULES: readonly Rule[] = [
  // A model's number is said whole if it is short (iPhone 15, M16), and otherwise by digits (A380, G1234).
  rule('code', '(?<=[A-Za-z]-?)\\d+(?!\\d|\\.\\d)', ([digits], { after }) => {
    const isWhole = digits[0] !== '0' && (digits.length <= 2 || /^\d00$/.test(digits));
    if (followsNumber(after) && (digits.length <= 2 || !after.startsWith('次'))) return undefined;
    return isWhole ? readNumber(digits) : readDigits(digits, '幺');
  }),
  rule('digits', '\\d+(?:-\\d+){2,}', ([text], { after }) => {
    const groups = text.split('-').map((digits) => readDigits(digits, '幺'));
    return /^\s?[=+]/.test(after) ? undefined : groups.join(text.length > 10 ? ' ' : ' 杠 ');
  }),
  rule('digits', '\\d+(?!\\d|[.,]\\d)', ([digits], { after }) => {
    const isLong = digits.length >= LONG_RUN && !digits.endsWith('000') && !followsNumber(after);
    if (isLong) return readDigits(digits, '幺');
    return /^0\d/.test(digits) ? readDigits(digits) : undefined;
  }),
  rule('cardinal', `${MINUS}${NUMBER}`, ([number], { before, after }) => readInPlace(number, before, after)),
  rule('ordinal', '(?:No|NO|№)\\.?\\s?(\\d{1,4})(?!\\d)', ([, number]) => `第 ${readNumber(number)}`),
  rule('cardinal', '[Ⅰ-Ⅻ]', ([sign]) => readNumber(String(sign.charCodeAt(0) - 0x215f))),
  rule('ordinal', '[①-⒛]', ([sign]) => readNumber(String(((sign.charCodeAt(0) - 0x2460) % 20) + 1))),
];
