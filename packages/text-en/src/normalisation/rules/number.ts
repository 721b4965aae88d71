import { caseless, END, HAS_DIGIT, NUMBER, NUMBER_END, regex, SIGN } from '../patterns.js';
import type { Rule } from '../rule.js';
import { cardinal, decimal, digits, inPairs, join, sign } from '../say/numbers.js';
import { wordSet } from '../tables.js';

const CODE_CUE =
  /(?:\b(?:pin|code|passcode|password|zip|postcode|account|acct|id|ref|reference|serial|order|invoice|ticket|confirmation|tracking|extension|ext|isbn|otp|mailbox|ending(?: in| with)?|dial|case|policy|licen[cs]e)\.?(?: (?:number|no\.?))?(?: is| #)?:? ?#?|#)$/i;
const isNumberedInPairs =
  wordSet(`room rm suite ste apt apartment flight route rte highway hwy interstate bus gate platform box
  boeing airbus porsche peugeot fiat windows xbox rtx gtx error status http rfc port form channel`);
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

export const CODE_RULES: readonly Rule[] = [
  {
    name: 'digits',
    needs: /\d ?[x×]/,
    // The size of a picture.
    pattern: regex`([1-9]\d{2,3}) ?[x×] ?([1-9]\d{2,3})${NUMBER_END}(?! ?=)`,
    read: ([, width, height], { british }) => join(inPairs(width, british), 'by', inPairs(height, british)),
  },
  {
    name: 'digits',
    needs: HAS_DIGIT,
    pattern: regex`\d{3,40}${NUMBER_END}`,
    read: ([written], { before, previous, british, next }) => {
      // "Order 500 chairs" counts.
      const counts = /^[a-z]{2,}[^su]s$/.test(next) && /^(?:order|box|form|ticket)$/i.test(previous);
      if (counts || (/^\d00$/.test(written) && /^(?:dial|ext|extension)$/i.test(previous))) return undefined;
      const isPaired =
        isNumberedInPairs(previous.toLowerCase()) ||
        /\b[A-Z]{1,3}-$|\b[A-Z]\.$|\b(?:US|[Ff]light [A-Z]{2}) $/.test(before);
      if (isPaired && !/^(?:19|20)\d\d$/.test(written)) return inPairs(written, british);
      if (
        written.length > 4 &&
        /\b(?:number|no\.)(?: is|:)? $/i.test(before) &&
        !/\b(?:the|total) number is $/i.test(before)
      )
        return digits(written);
      return CODE_CUE.test(before) && !(before.endsWith('#') && written.length === 3) ? digits(written) : undefined;
    },
  },
];

export const NUMBER_RULES: readonly Rule[] = [
  {
    name: 'number',
    needs: /\d \d{3}/,
    // Thousands set off by spaces, where the groups cannot be numbers in a row.
    pattern: regex`[1-9]\d{0,2}(?: \d{3}){1,5}${NUMBER_END}`,
    read: ([written], { british }) =>
      / 0|^\d\d? \d+ /.test(written) ? cardinal(written.replaceAll(' ', ''), british) : undefined,
  },
  {
    name: 'number',
    needs: /\d[eE][-+−]?\d/,
    pattern: caseless`${SIGN}(\d{1,3}(?:\.\d{1,20})?)e([-+−])?(\d{1,3})${END}`,
    read: ([, signed, written, exponentSign, exponent], { british }) =>
      join(
        sign(signed),
        decimal(written),
        'times ten to the power of',
        exponentSign !== '+' && sign(exponentSign),
        cardinal(exponent, british),
      ),
  },
  {
    name: 'number',
    needs: HAS_DIGIT,
    pattern: regex`${SIGN}(${NUMBER})(?:${END}(?!\.\d+[A-Za-z]+\b(?<!\dx))|(?=[x×]\d|x\b)|(?<=\.\d+)(?=[A-Za-z]))`,
    read: ([, signed, written], { british }) => {
      // A leading zero, or ten digits and no commas, make a label and not a quantity.
      const isLabel = /^0\d+$/.test(written) || (/^\d{10,}$/.test(written) && !written.endsWith('000000'));
      return join(sign(signed), isLabel ? digits(written) : decimal(written, british));
    },
  },
  {
    name: 'number',
    needs: /[\^²³¹⁰-₉]/,
    pattern: regex`(?<=[\w)])(?:\^([-−])?(\d{1,3})(?!\d)|(⁻)?([${SUPERSCRIPTS}]{1,6})|([₀-₉]{1,6}))`,
    read: ([, minus, typed, raisedMinus, raised, lowered], { before }) => {
      const written = (typed ?? raised ?? lowered).normalize('NFKC');
      // After a whole word it is a footnote's number.
      if (lowered || (raised && /[a-z]{3}$/.test(before))) return cardinal(written);
      const isNegative = Boolean(minus ?? raisedMinus);
      if (!isNegative && /^[23]$/.test(written)) return written === '2' ? 'squared' : 'cubed';
      return join('to the power of', isNegative && 'minus', cardinal(written));
    },
  },
];
