// Numbers in words. Spaces in the results separate words.
import { MAGNITUDES, MEASURES } from '../lexicon/classes.js';

const DIGIT_NAMES = '零一二三四五六七八九';
const PLACES = ['千', '百', '十', ''];
/** 9999万亿 is the largest number with a name in everyday use. */
const MOST_NAMED_DIGITS = 16;

/** Matches an unsigned number, with or without thousands separators and decimals. */
export const NUMBER = '(?:[1-9]\\d{0,2}(?:,\\d{3})+(?!\\d)|\\d+)(?:\\.\\d+)?';
export const DASH = '[-~〜–—]{1,2}';

const COUNTED = new RegExp(
  `^\\s?(?:[${MEASURES}百千万亿兆]|小时|公[里斤顷分升]|厘米|毫[米升克秒]|平[方米]|立方|英[里寸尺镑]|[美欧日港]元|星期|摄氏度|倍|成|折|季)`,
);
/** These follow a number that names a place in a series, which is 二 and never 两. */
const ORDERED = /^\s?(?:[月号楼两折]|日(?!元)|年级|年度|季度|等(?![于待])|级|班|路|线|世纪|期工程|号线|次方)/;

/** Whether the text starts with a measure word or unit, so that a number before it counts something. */
export function startsWithMeasure(text: string): boolean {
  return COUNTED.test(text);
}

/** Whether a number before this text is a quantity or a place in a series, as opposed to a label. */
export function followsNumber(text: string): boolean {
  return COUNTED.test(text) || ORDERED.test(text) || /^\s?[多余几]/.test(text);
}

/** Digit by digit, in groups that are easy to say. In telephone and room numbers 1 is 幺. */
export function readDigits(digits: string, one: '一' | '幺' = '一'): string {
  const names = [...digits].map((digit) => (digit === '1' ? one : DIGIT_NAMES[Number(digit)])).join('');
  const groups: string[] = [];
  for (let end = names.length; end > 0; ) {
    const size = end === 5 || end === 6 ? 3 : 4;
    groups.push(names.slice(Math.max(0, end - size), end));
    end -= size;
  }
  return groups.reverse().join(' ');
}

function readBelowWan(digits: string): string {
  const padded = digits.padStart(4, '0');
  const parts = [...padded].map((digit, place) => {
    if (digit === '0') return '零';
    const name =
      digit === '2' && (place === 0 || (place === 1 && padded[0] === '0')) ? '两' : DIGIT_NAMES[Number(digit)];
    return name + PLACES[place] + (place < 2 ? ' ' : '');
  });
  return parts
    .join('')
    .replace(/^零+|零+$/g, '')
    .replace(/零+/, '零')
    .trim();
}

/** `digits` has no leading zero. */
function readPositive(digits: string): string {
  if (digits.length <= 4) return readBelowWan(digits);
  const [size, name] = digits.length > 8 ? [8, '亿'] : [4, '万'];
  const high = digits.slice(0, -size);
  const low = digits.slice(-size).replace(/^0+/, '');
  const head = (high === '2' ? '两' : readPositive(high)) + name;
  return low === '' ? head : `${head} ${low.length < size ? '零' : ''}${readPositive(low)}`;
}

export function readInteger(written: string): string {
  const digits = written.replaceAll(',', '').replace(/^0+/, '');
  if (digits.length > MOST_NAMED_DIGITS) return readDigits(digits);
  return digits === '' ? '零' : readPositive(digits).replace(/^一十/, '十');
}

/** Reads what `NUMBER` matches, with an optional sign. */
export function readNumber(written: string): string {
  const sign = { '-': '负 ', '+': '正 ', '±': '正负 ' }[written[0]] ?? '';
  const [whole, decimals] = written.slice(sign ? 1 : 0).split('.');
  if (decimals === undefined) return sign + readInteger(whole);
  return `${sign}${readInteger(whole)}点${decimals.length > 2 ? ' ' : ''}${readDigits(decimals)}`;
}

/** A number that counts something: 2 is 两. */
export function readQuantity(written: string): string {
  return written === '2' ? '两' : readNumber(written);
}

/** A number as its neighbours call for: 两个, but 第二个, 二月 and 二两. */
export function readInPlace(written: string, before: string, after: string): string {
  const isOrdinal = /[第初]\s?$/.test(before) || ORDERED.test(after);
  const endsLargerNumber = before !== '' && MAGNITUDES.includes(before.slice(-1)) && !/^[百千万]/.test(after);
  return startsWithMeasure(after) && !isOrdinal && !endsLargerNumber ? readQuantity(written) : readNumber(written);
}
