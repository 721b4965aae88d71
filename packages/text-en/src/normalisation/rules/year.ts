import type { Context } from '../context.js';
import { MONTH } from '../data/calendar.js';
import { isFunctionWord } from '../data/common-words.js';
import { caseless, END, HAS_DIGIT, NUMBER_END, regex } from '../patterns.js';
import type { Rule } from '../rule.js';
import { cardinal, join, pluralOfNumber, year } from '../say/numbers.js';

const YEAR_CUE = caseless`(?:\b(?:in|since|until|till|during|circa|ca?\.|year|born|died|early|late|mid|before|after|the|his|her|their|its|spring|summer|fall|autumn|winter|${MONTH}\.?,?|A\.?D\.?)|©)[ -]$`;
const COUNT_CUE =
  /\b(?:about|approximately|nearly|over|than|only|least|most|total|equals|plus|minus|times|costs?|pay|paid) $/i;

/** Whether four digits are a year, not a count. */
function isYear(written: string, { before, after, next }: Context): boolean {
  if (YEAR_CUE.test(before) || (/\b(?:in|from|until|since) about $/.test(before) && next === '')) return true;
  const countsNext =
    /^(?:people|men|women|children|feet|staff|times|[a-z]{2,}[^su']s)$/.test(next) && !isFunctionWord(next);
  const isRecent = /^(?:19|20)(?!00)/.test(written) && next === '';
  if (countsNext || (COUNT_CUE.test(before) && !isRecent) || /[=+×*÷] ?$/.test(before) || /^ ?[=+×*÷]/.test(after))
    return false;
  return Number(written) >= 1200 || written === '1066';
}

export const YEAR_RULES: readonly Rule[] = [
  {
    name: 'decade',
    needs: HAS_DIGIT,
    pattern: regex`['‘]?(\d{1,4})'?[sS]${END}`,
    read: ([all, written], { british, next }) => {
      if (/^10{1,3}$/.test(written) && next === 'of') return pluralOfNumber(cardinal(written).replace('one ', ''));
      if (written === '00') return 'two thousands';
      const said = written.length === 1 ? cardinal(written) : year(written, british);
      return /\d's$/.test(all) && !written.endsWith('0') ? `${said}'s` : pluralOfNumber(said);
    },
  },
  {
    name: 'year',
    needs: HAS_DIGIT,
    pattern: regex`(1\d{3}|20\d\d)${NUMBER_END}(?! (?:thousand|million|billion))`,
    read: ([written], context) => (isYear(written, context) ? year(written, context.british) : undefined),
  },
  {
    name: 'year',
    needs: HAS_DIGIT,
    pattern: regex`(?:(?<!\w)['‘]|(FY) ?)(\d\d|20\d\d)${NUMBER_END}(?!')`,
    read: ([, fiscal, written], { british }) => join(fiscal && 'fiscal year', year(written, british)),
  },
];
