import type { Context } from '../context.js';
import { CURRENCY_SIGN, currency, magnitude } from '../data/currencies.js';
import { inflect } from '../data/units.js';
import { DASH, END, HAS_DIGIT, NUMBER, regex, SIGN } from '../patterns.js';
import type { Rule, Script } from '../rule.js';
import { cardinal, decimal, join, sign } from '../say/numbers.js';

const CURRENCY = String.raw`(?:[A-Z]{1,2}\$|${CURRENCY_SIGN}|[A-Z]{3}|Rs\.?)`;
const MAGNITUDE = `(?:[kKmMbBtT]|MM|[ -]?(?:[mbt]n|[mb]ln|mil|trn|[Tt]housand|[MmBb]illion|[Tt]rillion|lakh|crore))${END}`;
/** Continental prices have stops between thousands and a comma before the cents. */
const PRICE = String.raw`(?:\d{1,3}(?:\.\d{3}){0,4},\d\d(?![\d,])|\d{1,3}(?:\.\d{3}){2,4}(?!\d)|${NUMBER})`;

function plainPrice(written: string, isEuro: boolean): string {
  // €3.000 is three thousand, but €1.459 the price of a litre.
  if (/\..*\.\d+$/.test(written) || (isEuro && /^[1-9]\d{0,2}\.\d\d0$/.test(written)))
    return written.replaceAll('.', '');
  return /,\d\d$/.test(written) ? written.replaceAll('.', '').replace(',', '.') : written;
}

function sayScaled(price: string, scale: string | undefined, british: boolean): Script {
  return join(decimal(price.replace(/\.0+$/, ''), british), magnitude(scale?.replace(/^[ -]/, '').toLowerCase() ?? ''));
}

function sayMoney(written: string, scale: string | undefined, code: string, context: Context): Script | undefined {
  const { british, isAttributive } = context;
  const [unit, hundredth] = currency(code)?.split('/') ?? [];
  if (!unit) return undefined;
  const price = plainPrice(written, unit === 'euro' && !scale).replace(/(\.\d\d)0+$/, '$1');
  const [whole, cents = ''] = price.split('.');
  const name = (of: string, isPlural: boolean): Script => inflect(of, isPlural && !isAttributive);
  if (scale || cents.length > 2 || (cents && !hundredth))
    return join(sayScaled(price, scale, british), name(unit, true));
  const small = Number(cents.padEnd(2, '0'));
  const hasWhole = small === 0 || /[1-9]/.test(whole);
  return join(
    hasWhole && join(cardinal(whole, british), name(unit, whole !== '1')),
    small > 0 && join(hasWhole && 'and', cardinal(small), name(hundredth, small !== 1)),
  );
}

export const MONEY_RULES: readonly Rule[] = [
  {
    name: 'money',
    needs: HAS_DIGIT,
    // In a range the unit comes once, at the end.
    pattern: regex`(${CURRENCY}) ?(${NUMBER})(${MAGNITUDE})?(?:${DASH}|(?: ${DASH}| to) (?=\1)| to (?=${NUMBER} [mb]illion))\1?(${NUMBER})(${MAGNITUDE})?${END}`,
    read: ([, code, low, lowScale, high, highScale], context) => {
      const end = sayMoney(high, highScale, code, context);
      const start =
        /\.\d\d$/.test(low) && !highScale
          ? sayMoney(low, lowScale, code, context)
          : sayScaled(low, lowScale, context.british);
      return end && join(start, /^between$/i.test(context.previous) ? 'and' : 'to', end);
    },
  },
  {
    name: 'money',
    needs: HAS_DIGIT,
    pattern: regex`${SIGN}(${CURRENCY}) ?([-−])?(${PRICE})(${MAGNITUDE})?(?: (?:([A-Z]{3})|(dollars?|pounds?|euros?))${END})?`,
    read: ([written, before, code, inside, price, scale, codeAfter, repeated], context) => {
      // "$5 CAD" names its currency twice; "$5 OFF" does not.
      const named = codeAfter && currency(codeAfter) ? codeAfter : undefined;
      const money = /^[A-Z]{3}-/.test(written) ? undefined : sayMoney(price, scale, named ?? code, context);
      const tail = codeAfter ?? repeated;
      const isTaken = named || (repeated && money?.includes(repeated.replace(/s$/, '')));
      const length = written.length - (tail && !isTaken ? tail.length + 1 : 0);
      return money && { script: join(sign(before ?? inside), money), length };
    },
  },
  {
    name: 'money',
    needs: HAS_DIGIT,
    pattern: regex`${SIGN}(${PRICE})(${MAGNITUDE})? ?(${CURRENCY_SIGN}(?! ?\d)|¢|[A-Z]{3}${END})`,
    read: ([, before, price, scale, code], context) => {
      const money = sayMoney(price, scale, code, context);
      return money && join(sign(before), money);
    },
  },
  {
    name: 'money',
    needs: HAS_DIGIT,
    pattern: regex`([1-9]\d?)p${END}`,
    read: ([, pence]) => join(cardinal(pence), pence === '1' ? 'penny' : 'pence'),
  },
];
