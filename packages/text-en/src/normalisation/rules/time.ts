import type { Context } from '../context.js';
import { TIME_ZONE } from '../data/calendar.js';
import { isFunctionWord } from '../data/common-words.js';
import { caseless, END, HAS_DIGIT, NUMBER_END, regex } from '../patterns.js';
import type { Rule, Script } from '../rule.js';
import { spell } from '../say/letters.js';
import { cardinal, digits, join, lastPair } from '../say/numbers.js';

const MERIDIEM = String.raw`([ap])(?:\. ?m${END}\.?|m${END})`;
const ZONE = `(?: (${TIME_ZONE})${END})?`;
const ELAPSED = /\b(?:in|took|lasted|lasts|duration|elapsed|time of|record of|lap|length|runtime|finished in)\W+$/i;
const SCRIPTURE =
  /\b(?:Genesis|Exodus|Leviticus|Numbers|Deuteronomy|Psalms?|Proverbs|Isaiah|Jeremiah|Matthew|Mark|Luke|John|Acts|Romans|Corinthians|Galatians|Ephesians|Hebrews|Revelation) $/;

function count(written: string | undefined, unit: string, fraction?: string): Script {
  if (written === undefined || (Number(written) === 0 && !fraction)) return '';
  const isOne = Number(written) === 1 && !fraction;
  return join(cardinal(written), fraction && `point ${digits(fraction)}`, isOne ? unit : `${unit}s`);
}

export function sayDuration(hours: string | undefined, minutes: string, seconds: string, fraction?: string): Script {
  const parts = [count(hours, 'hour'), count(minutes, 'minute'), count(seconds, 'second', fraction)].filter(Boolean);
  const last = parts.pop() ?? 'zero seconds';
  return join(...parts, parts.length > 0 && 'and', last);
}

function sayClock(hour: string, minute: string, hasMeridiem: boolean, { next }: Context): Script {
  const hours = Number(hour);
  if (minute !== '00') return join(cardinal(hour), lastPair(minute));
  if (hasMeridiem || /^(?:o'clock|noon|midnight)$/i.test(next)) return cardinal(hour);
  if (hours === 0 || hours === 24) return 'midnight';
  return join(cardinal(hour), hours > 12 ? 'hundred' : "o'clock");
}

function andSeconds(seconds: string | undefined, fraction?: string): Script {
  const said = count(seconds, 'second', Number(fraction) > 0 ? fraction : undefined);
  return said && `and ${said}`;
}

export const TIME_RULES: readonly Rule[] = [
  {
    name: 'time',
    needs: /\d\.\d[05]/,
    // British timetables part hours and minutes with a stop.
    pattern: regex`(?<=\b(?:at|until|till) )([01]?\d|2[0-3])\.([0-5][05])${NUMBER_END}(?! ?(?:%|per|[ap]\.?m\b))`,
    read: ([, hour, minute], context) => {
      const { british, next } = context;
      return british && (!/^[a-z]/.test(next) || isFunctionWord(next))
        ? sayClock(hour, minute, false, context)
        : undefined;
    },
  },
  {
    name: 'time',
    needs: HAS_DIGIT,
    pattern: caseless`([01]?\d|2[0-3])(?:[:.]?([0-5]\d)(?::([0-5]\d))?)? ?${MERIDIEM}${ZONE}`,
    read: ([, hour, minute = '00', seconds, half, zone], context) =>
      join(sayClock(hour, minute, true, context), spell(`${half}m`), andSeconds(seconds), zone && spell(zone)),
  },
  {
    name: 'time',
    needs: HAS_DIGIT,
    // The start of "9:00-11 am" or "9.30-11am" shares the end's "am".
    pattern: caseless`(1[0-2]|0?\d)[:.]([0-5]\d)(?= ?(?:[-–]|to) ?\d\d?(?:[:.]\d\d)? ?${MERIDIEM})`,
    read: ([, hour, minute], context) => sayClock(hour, minute, true, context),
  },
  {
    name: 'time',
    needs: HAS_DIGIT,
    pattern: regex`(\d{1,3}):([0-5]\d)(?::([0-5]\d))?(?:\.(\d{1,6}))?(Z)?${NUMBER_END}${ZONE}`,
    read: ([, first, second, third, fraction, zulu, zone], context) => {
      const { before, previous, previousKind } = context;
      if (SCRIPTURE.test(before) || /\b(?:ratio|scale|odds)\b/i.test(before + context.after)) return undefined;
      const isClock = zulu || zone || previousKind === 'date' || /^(?:at|until|by|from|to|since|is)$/i.test(previous);
      if (third === undefined && fraction) return sayDuration(undefined, first, second, fraction);
      if (third !== undefined && (!isClock || Number(first) > 24)) return sayDuration(first, second, third, fraction);
      if (Number(first) > 24) return ELAPSED.test(before) ? sayDuration(undefined, first, second) : undefined;
      return join(
        sayClock(first, second, false, context),
        andSeconds(third, fraction),
        spell(zulu ? 'UTC' : (zone ?? '')),
      );
    },
  },
  {
    name: 'time',
    needs: HAS_DIGIT,
    pattern: regex`([01]\d|2[0-3])([0-5]\d) ?(?:hours|hrs)${END}`,
    read: ([, hour, minute], { previous }) => {
      if (!hour.startsWith('0') && !/^(?:at|by|until)$/i.test(previous)) return undefined;
      return join(lastPair(hour), minute === '00' ? 'hundred' : lastPair(minute), 'hours');
    },
  },
  {
    name: 'time',
    needs: HAS_DIGIT,
    pattern: regex`(?=\d{1,3}[hm] ?\d)(?:(\d{1,3})h ?)?(\d\d?)(?:m|min)(?: ?(\d\d?)s)?${END}`,
    read: ([, hours, minutes, seconds]) => (hours || seconds ? sayDuration(hours, minutes, seconds ?? '0') : undefined),
  },
];
