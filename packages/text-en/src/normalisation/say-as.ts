// SSML's say-as (W3C note "SSML 1.0 say-as attribute values", 2005), with the values that engines have added.
import type { SayAs } from '@halfphone/text';
import type { Context } from './context.js';
import { MONTHS } from './data/calendar.js';
import { characterName } from './data/symbols.js';
import { caseless, LATIN, NUMBER, regex, SIGN } from './patterns.js';
import type { Rule, Script } from './rule.js';
import { romanValue } from './rules/roman.js';
import { sayTelephone } from './rules/telephone.js';
import { sayDuration } from './rules/time.js';
import { AMOUNT, amount } from './say/amounts.js';
import { sayDate } from './say/dates.js';
import { spell } from './say/letters.js';
import { cardinal, decimal, digits, join, ordinal, sign, year } from './say/numbers.js';

const ROMAN = String.raw`\b([IVXLCDM]{1,15}|[ivxlcdm]{1,15})\b`;

function readDate(written: string, format: string | undefined, context: Context): Script | undefined {
  const order = (format ?? '')
    .toLowerCase()
    .replace(/[^dmy]/g, '')
    .replace(/(.)\1+/g, '$1');
  const widths = [...order].map((field) => (field === 'y' ? written.length - 2 * (order.length - 1) : 2));
  const packed =
    /^\d{6,8}$/.test(written) && order ? new RegExp(widths.map((width) => `(\\d{${width}})`).join('')) : undefined;
  const fields = packed?.exec(written)?.slice(1) ?? written.split(/\D/);
  if (order === '' && /^\d{4}$/.test(written)) return year(written, context.british);
  if (fields.length !== order.length) return undefined;
  const [day, month, inYear] = [...'dmy'].map((field): string | undefined => fields[order.indexOf(field)]);
  if (day && month) return sayDate({ day: Number(day), month: Number(month), year: inYear }, context);
  const name = month && MONTHS[Number(month) - 1];
  if (month && !name) return undefined;
  return join(day && `the ${ordinal(day)}`, name, inYear && year(inYear, context.british));
}

function rule(pattern: RegExp, read: Rule['read']): Rule {
  return { name: 'say-as', pattern, read };
}

function romanRule(say: (value: number, british: boolean) => Script): Rule {
  return rule(regex`${ROMAN}`, ([written], { british }) => {
    const value = romanValue(written.toUpperCase());
    return value === undefined ? undefined : say(value, british);
  });
}

/** Rules to try before the usual ones; undefined for an unknown kind. */
export function sayAsRules({ interpretAs, format }: SayAs): Rule[] | undefined {
  const kind = interpretAs.toLowerCase().replace(/^vxml:/, '');
  switch (kind === 'number' && /^(?:ordinal|digits|telephone)$/.test(format ?? '') ? format : kind) {
    case 'characters':
    case 'letters':
    case 'spell-out':
    case 'verbatim':
      return [
        rule(regex`[${LATIN}]`, ([letter]) => spell(letter)),
        rule(/[!-~]/, ([character]) => digits(character) || characterName(character)),
      ];
    case 'digits':
      return [
        rule(/\d{1,40}/, ([written]) => digits(written)),
        rule(/(?<=\d)-/, () => ({ kind: 'punctuation', punctuation: ',' })),
      ];
    case 'cardinal':
    case 'number':
      return [
        rule(regex`${SIGN}(${NUMBER})`, ([, signed, written], { british }) =>
          join(sign(signed), decimal(written, british)),
        ),
        romanRule(cardinal),
      ];
    case 'ordinal':
      return [
        rule(caseless`(\d(?:,?\d){0,20})(?:st|nd|rd|th)?`, ([, written], { british }) => ordinal(written, british)),
        romanRule(ordinal),
      ];
    case 'fraction':
      return [
        rule(regex`(?:\d{1,4}\+)?${AMOUNT}(?![\d/])`, ([written], { british }) =>
          amount(written.replace('+', ' '), british),
        ),
      ];
    case 'date':
      return [
        rule(/\d{1,8}(?:[-/.]\d{1,4}){0,2}(?![\da-z])/, ([written], context) => readDate(written, format, context)),
      ];
    case 'telephone':
    case 'phone':
      return [rule(/[+(*#\dA-Z][\w ().*#-]{0,40}(?<=[\w*#])/, ([written], context) => sayTelephone(written, context))];
    case 'duration':
      return [
        rule(/(?:(\d{1,3}):)?(\d{1,3}):(\d\d)/, ([, hours, minutes, seconds]) => sayDuration(hours, minutes, seconds)),
      ];
    case 'time':
      return [rule(/(\d{1,3})'(\d\d?)"/, ([, minutes, seconds]) => sayDuration(undefined, minutes, seconds))];
    default:
      // The usual rules know these when they see them.
      return /^(?:currency|money|unit|measure|address|name|net|url|email|interjection)$/.test(kind) ? [] : undefined;
  }
}
