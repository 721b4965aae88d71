// Two numbers with a dash or a colon between them: ranges, scores and ratios.
import { MONTH, weekday } from '../data/calendar.js';
import { caseless, HAS_DIGIT, NUMBER, NUMBER_END, regex } from '../patterns.js';
import type { Rule } from '../rule.js';
import { cardinal, decimal, join, lastPair, year } from '../say/numbers.js';

const CONTEST =
  /\b(?:won|wins?|winning|lost|los[es]s?|beat|beats|defeat\w*|dr[ea]w|tied?|score[ds]?|leads?|led|trail\w*|victory|ended|final|up|down)\b/i;
const NUMERIC = /^(?:number|year|decade|ordinal|fraction|measure|money|time|date|roman|version)$/;
const IS_MONTH = caseless`^${MONTH}$`;
const toOrAnd = (before: string): string => (/\bbetween \S+(?: \S{1,4})? ?$|\bbetween $/i.test(before) ? 'and' : 'to');
const isCalendarName = (word: string): boolean => IS_MONTH.test(word) || weekday(word.toLowerCase()) !== undefined;

export const RANGE_RULES: readonly Rule[] = [
  {
    name: 'range',
    needs: HAS_DIGIT,
    pattern: regex`(1\d{3}|20\d\d)(?: ?[-–] ?|—)(1\d{3}|20\d\d|\d\d)${NUMBER_END}`,
    read: ([, first, last], { british, before }) =>
      join(year(first, british), toOrAnd(before), last.length === 2 ? lastPair(last) : year(last, british)),
  },
  {
    name: 'score',
    needs: HAS_DIGIT,
    pattern: regex`(\d{1,3})[-–](\d{1,3})${NUMBER_END}(?![-–]\d|%)`,
    read: ([written, a, b], { british, before, after }) => {
      if (/^(?:50.50|20.20|24.7|7.11)$/.test(written)) return join(cardinal(a), cardinal(b));
      // A range rises, so a pair that does not is a score whatever stands around it.
      const isScore =
        Number(a) >= Number(b) ||
        (CONTEST.test(before) && /^(?:\W*$|[,.;]| (?:to|in|at|against|on|after|win|loss|defeat)\b)/.test(after));
      const isModel = a.length === 3 && b.length === 3 && !CONTEST.test(before);
      if (!isScore || isModel || /^ ?=/.test(after) || /^0\d/.test(a) || /^0\d/.test(b)) return undefined;
      const points = (score: string): string =>
        score === '0' ? (british ? 'nil' : a === b ? 'zero' : 'nothing') : cardinal(score, british);
      if (british) return join(points(a), a === b && a !== '0' ? 'all' : points(b));
      return join(points(a), 'to', points(b));
    },
  },
  {
    name: 'ratio',
    needs: /\d:\d/,
    pattern: regex`${NUMBER}(?::${NUMBER}){1,3}${NUMBER_END}`,
    read: ([written], { british, before, after }) => {
      // After a name it is chapter and verse.
      const isVerse = /\b[A-Z][a-z]+ $/.test(before) && !/\b(?:ratio|scale|odds|mix|use)\b/i.test(before + after);
      return written
        .split(':')
        .map((part) => decimal(part, british))
        .join(isVerse ? ' ' : ' to ');
    },
  },
  {
    name: 'range',
    needs: /[-–—~]/,
    pattern: /[-–—~]/,
    read: ([dash], { before, after, previous, next, previousKind }) => {
      if (/^[A-Z]/.test(next) && isCalendarName(next) && (previousKind === 'date' || isCalendarName(previous)))
        return 'to';
      if (!NUMERIC.test(previousKind) || !/^ ?(?:[$£€]?\.?\d|present\b|noon\b|midnight\b|[IVX]+\b)/.test(after))
        return undefined;
      const isSpaced = before.endsWith(' ');
      if (isSpaced !== after.startsWith(' ') || (dash === '—' && isSpaced)) return undefined;
      if (dash !== '~' && (/^ ?[\d.]+[^,;a-z]*=/.test(after) || /(?:=|\bwhat is|\bwhat's)[^,;a-z]*$/i.test(before)))
        return 'minus';
      // 1-2-3 counts, and 2-by-4 or 3-2-year-olds are no ranges either.
      if (/\d-\d+$/.test(before) || (/^\d+-\d/.test(after) && previousKind === 'number')) return undefined;
      return toOrAnd(before);
    },
  },
];
