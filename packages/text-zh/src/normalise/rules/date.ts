import { DASH, followsNumber, readDigits, readInteger } from '../numbers.js';
import { type Rule, rule } from '../rule.js';

const YEAR = '(1\\d{3}|2[01]\\d\\d)';
const END = '(?![\\d%]|[-/.]\\d)';
/** 2000年 is a year, but 已有2000年 and 2000年的历史 are lengths of time. */
const LENGTH_BEFORE = /(?:[有达近约了]|长达|超过|距今|历时|历经|持续|将近|上下|寿命|相隔)\s?$/;
const LENGTH_AFTER = /^\s?年(?:的?历史|之久|的时间|多)/;

/** Undefined if there is no such month or day. */
export function readDate(year?: string, month?: string, day?: string): string | undefined {
  const outside = (part: string | undefined, most: number): boolean =>
    part !== undefined && !(Number(part) >= 1 && Number(part) <= most);
  if (outside(month, 12) || outside(day, 31)) return undefined;
  const parts = [year && `${readDigits(year)} 年`, month && `${readInteger(month)}月`, day && `${readInteger(day)} 日`];
  return parts.filter(Boolean).join(' ');
}

export const DATE_RULES: readonly Rule[] = [
  rule('date', `${YEAR}([-/.])(\\d\\d?)\\2(\\d\\d?)(?!\\d|\\.\\d)[日号]?`, ([, year, , month, day]) =>
    readDate(year, month, day),
  ),
  rule(
    'date',
    `(\\d\\d?)([-/.])(\\d\\d?)\\2${YEAR}${END}`,
    ([, first, , second, year]) => readDate(year, first, second) ?? readDate(year, second, first),
  ),
  rule('date', `${YEAR}\\s?(?:${DASH}|[/至到])\\s?(\\d{4}|\\d\\d)${END}`, ([text, from, to], { after }) => {
    const isYears = /^\s?(?:年|学年|赛季|财年)/.test(after) || (to.length === 4 && to > from && !followsNumber(after));
    return isYears ? `${readDigits(from)} ${text.includes('到') ? '到' : '至'} ${readDigits(to)}` : undefined;
  }),
  rule('date', `${YEAR}([-/.])(\\d\\d?)${END}`, ([, year, mark, month], { after }) =>
    followsNumber(after) || (mark === '.' && !(month.length === 2 && /^(?:19|20)/.test(year)))
      ? undefined
      : readDate(year, month),
  ),
  rule('date', `(0\\d|1[0-2])([-/.])((?:19|20)\\d\\d)${END}`, ([, month, mark, year]) =>
    mark === '.' && month[0] !== '0' ? undefined : readDate(year, month),
  ),
  // Without a year, only a leading zero tells a date from a range, a fraction or a decimal.
  rule('date', `(0\\d(?=[-/.]\\d\\d)|1[0-2](?=[-/]0\\d))[-/.](\\d\\d)${END}`, ([, month, day], { after }) =>
    followsNumber(after) ? undefined : readDate(undefined, month, day),
  ),
  rule('year', '\\d{4}(?=\\s?(?:年|学年|赛季|财年|届|级|版))', ([year], { before, after }) => {
    const isLength =
      LENGTH_AFTER.test(after) || (LENGTH_BEFORE.test(before) && !/[到]了\s?$/.test(before) && /00$/.test(year));
    return isLength || (year >= '2200' && year.endsWith('00')) ? undefined : readDigits(year);
  }),
  rule('year', '\\d{2,3}(?=\\s?(?:年|赛季))', ([year], { before, after }) => {
    const isYear = year[0] === '0' || /公元前?\s?$/.test(before) || (year > '31' && /^\s?年\d\d?月/.test(after));
    return isYear ? readDigits(year) : undefined;
  }),
  rule('generation', '[05-9][05](?=后(?![面来的]?\\d))', ([years]) => readDigits(years)),
  rule('date', '0[1-9](?=\\s?[月日号])', ([number], { before, after }) =>
    /[年月]\s?$/.test(before) || after.includes('月') ? readInteger(number) : undefined,
  ),
];
