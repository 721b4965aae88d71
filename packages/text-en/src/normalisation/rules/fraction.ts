import { END, HAS_AMOUNT, HAS_DIGIT, NUMBER, NUMBER_END, regex, SIGN, VULGAR } from '../patterns.js';
import type { Rule } from '../rule.js';
import { amount } from '../say/amounts.js';
import { cardinal, decimal, fraction, join, lastPair, sign, year } from '../say/numbers.js';

const SET_PHRASE = /^(?:24\/7|9\/11|7\/11|50\/50|20\/20|60\/40|70\/30|80\/20)$/;
const RATING = /\b(?:rat(?:ed|ing)|scored?|scores|gave|give|got|marks?|grade|stars)\b/i;

export const FRACTION_RULES: readonly Rule[] = [
  {
    name: 'fraction',
    needs: HAS_AMOUNT,
    pattern: regex`${SIGN}((?:\d{1,4} ?)?${VULGAR}|\d{1,3}[ -](\d\d?)/(\d\d?)(?!/?\d))(?:st|nd|rd|th)?s?${END}`,
    read: ([, signed, written, top, bottom], { british }) =>
      top && Number(top) >= Number(bottom) ? undefined : join(sign(signed), amount(written, british)),
  },
  {
    name: 'fraction',
    needs: HAS_DIGIT,
    pattern: regex`${SIGN}(${NUMBER})/(\d{1,7})(st|nd|rd|th)?s?${NUMBER_END}`,
    read: ([written, signed, top, bottom, suffix], { british, before, after, previous }) => {
      const between = (word: string): string =>
        join(sign(signed), decimal(top, british), word, cardinal(bottom, british));
      if (SET_PHRASE.test(written)) return between('');
      if (/^(?:19|20)\d\d$/.test(top) && (Number(top) + 1) % 100 === Number(bottom) % 100) {
        return join(year(top, british), bottom.length === 2 ? lastPair(bottom) : year(bottom, british));
      }
      if (/^(?:page|step|part|slide|episode|question)$/i.test(previous)) return between('of');
      if (
        /^(?:5|10|20|100)$/.test(bottom) &&
        !suffix &&
        (RATING.test(before + after) || top === bottom || top.includes('.'))
      ) {
        return between('out of');
      }
      const isProper = /^\d+$/.test(top) && (Number(top) < Number(bottom) || (Number(top) < 10 && top !== bottom));
      return isProper ? join(sign(signed), fraction(top, bottom, british)) : between('over');
    },
  },
];
