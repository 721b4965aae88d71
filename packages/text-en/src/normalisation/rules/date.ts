import type { Context } from '../context.js';
import { MONTH, MONTHS, monthNumber, weekday } from '../data/calendar.js';
import { caseless, DASH, END, HAS_DIGIT, NUMBER_END, regex } from '../patterns.js';
import type { Outcome, Rule, Script } from '../rule.js';
import { sayDate } from '../say/dates.js';
import { spell } from '../say/letters.js';
import { cardinal, join, ordinal, year } from '../say/numbers.js';

const DAY = String.raw`(\d{1,2})(?:st|nd|rd|th)?`;
const YEAR = String.raw`(?:,?\s+(?:([12]\d{3})|'(\d\d))${NUMBER_END}(?! ?(?:hrs|hours)))?`;
/** Stops the 10 of "May 10:30" or "March 10%" from being a day. */
const DAY_END = String.raw`${NUMBER_END}(?!%| ?[ap]\.?m\b)`;
const DATE_CUE =
  /\b(?:on|due|by|until|till|since|from|dated?|before|after|expires?|born|starting|(?:mon|tues|wednes|thurs|fri|satur|sun)day|mon|tue|wed|thu|fri)[:,.]?\s+$/i;

/** Day and month in either order: whichever exists, and the language's own where both do. */
function sayEitherOrder(a: string, b: string, inYear: string | undefined, context: Context): Script | undefined {
  const [day, month] = (context.british ? [a, b] : [b, a]).map(Number);
  return sayDate({ day, month, year: inYear }, context) ?? sayDate({ day: month, month: day, year: inYear }, context);
}

/** "may" and "march" are verbs, unless they have a capital or the date is plain from its other parts. */
function isMonth(name: string, isCertain: boolean): boolean {
  return isCertain || !/^(?:may|march|mar)$/.test(name);
}

function readDayFirst([written, day, lastDay, name, full, short]: string[], context: Context): Script | undefined {
  const inYear = full ?? short;
  if (!isMonth(name, inYear !== undefined || /\d[a-z]|of/i.test(written))) return undefined;
  const date = sayDate({ day: Number(lastDay ?? day), month: monthNumber(name), year: inYear }, context, true);
  if (!date || lastDay === undefined) return date;
  return join(date.startsWith('the') && 'the', ordinal(day), 'to the', date.replace(/^the /, ''));
}

function readMonthFirst([written, name, day, lastDay, full, short]: string[], context: Context): Script | undefined {
  const inYear = full ?? short;
  if (!isMonth(name, inYear !== undefined || /\d[a-z]/i.test(written) || DATE_CUE.test(context.before)))
    return undefined;
  const date = sayDate({ day: Number(day), month: monthNumber(name) }, context, false);
  const until = lastDay && join('to', context.british && 'the', ordinal(lastDay));
  return date && join(date, until, inYear && year(inYear, context.british));
}

/** Jan, Sat and their like are names and words too, so they need a date or another of their kind beside them. */
function readShortName([written, name]: string[], { before, after }: Context): Outcome | undefined {
  const lower = name.toLowerCase();
  const day = weekday(lower);
  const isWord = /^(?:jan|mar|apr|may|jun|aug|sat|sun|wed|mon|dec|sep)$/.test(lower);
  const near = day ? '(?:mon|tues?|wed|thur?s?|fri|sat|sun)' : MONTH;
  const isInSeries =
    caseless`^ ?(?:[-–,/&]|to|and|through) ?${near}\b`.test(after) ||
    caseless`\b${near}\.? ?(?:[-–,/&]|to|and|through) ?$`.test(before);
  const isDated = day ? caseless`^,? (?:the )?(?:\d|${MONTH}\b)`.test(after) : /^,? (?:[12]\d{3}|'\d\d)\b/.test(after);
  const isAnnounced = written.endsWith('.') && /\b(?:in|on|since|until|by|next|last|every|early|late) $/i.test(before);
  const isCapital = name !== lower;
  if (!(isCapital && (isInSeries || isDated || isAnnounced || !isWord)) && !(isDated && !day && isMonth(name, false))) {
    return undefined;
  }
  return { script: day ?? MONTHS[monthNumber(name) - 1] };
}

export const DATE_RULES: readonly Rule[] = [
  {
    name: 'date',
    needs: HAS_DIGIT,
    pattern: regex`([12]\d{3})([-/.])(\d\d?)\2(\d\d?)(?:(T)(?=\d\d:)|(?!-\d)${NUMBER_END})`,
    read: ([, inYear, , month, day, time], context) => {
      const date = sayDate({ day: Number(day), month: Number(month), year: inYear }, context);
      return date && join(date, time && 'at');
    },
  },
  {
    name: 'date',
    needs: HAS_DIGIT,
    pattern: regex`(\d\d?)([-/.])(\d\d?)\2([12]\d{3}|\d\d)(?!-\d)${NUMBER_END}`,
    read: ([written, a, separator, b, inYear], context) => {
      // 1.2.10 is a version and 5-3-10 a record, unless something marks them as dates.
      const isDoubtful = inYear.length === 2 && separator !== '/' && !/^0|\D0\d\D/.test(written);
      return isDoubtful && !DATE_CUE.test(context.before) ? undefined : sayEitherOrder(a, b, inYear, context);
    },
  },
  {
    name: 'date',
    needs: HAS_DIGIT,
    pattern: regex`(\d\d?)/(\d\d?|[12]\d{3})${NUMBER_END}`,
    read: ([written, a, b], context) => {
      const month = MONTHS[Number(a) - 1];
      if (b.length === 4)
        return month && /^(?:19|20)(?!00)/.test(b) ? join(month, year(b, context.british)) : undefined;
      if (/\bexp\w*\W+$/i.test(context.before) && month && b.length === 2) return join(month, year(b));
      const isFraction =
        /^ (?:of|an?|cups?|inch\w*|miles?|scale|stars)\b/.test(context.after) || /^(?:24\/7|9\/11)$/.test(written);
      const isCued =
        DATE_CUE.test(context.before) && !(/^(?:by|from)$/i.test(context.previous) && /^[1-3]\/[2-4]$/.test(written));
      // Nobody counts in twenty-sevenths.
      const isOddFraction =
        /^(?:1[3-57-9]|2[1-9]|31)$/.test(context.british ? a : b) &&
        !/\b(?:page|step|scored?|got)\b/i.test(context.before);
      return /^0|\/0\d/.test(written) || ((isCued || isOddFraction) && !isFraction)
        ? sayEitherOrder(a, b, undefined, context)
        : undefined;
    },
  },
  {
    name: 'date',
    needs: HAS_DIGIT,
    pattern: caseless`(\d\d?)([-/]?)(${MONTH})\2(\d{4}|\d\d)${END}`,
    read: ([, day, , name, inYear], context) =>
      sayDate({ day: Number(day), month: monthNumber(name), year: inYear }, context),
  },
  {
    name: 'date',
    needs: HAS_DIGIT,
    pattern: caseless`${DAY}(?: ?${DASH} ?${DAY})?\s+(?:of\s+)?(${MONTH})${END}(?:(?<=\b\w{3}|sept)(?<!may)\.)?(?! \d\d?(?:,|st|nd|rd|th))${YEAR}`,
    read: readDayFirst,
  },
  {
    name: 'date',
    needs: HAS_DIGIT,
    pattern: caseless`(${MONTH})(?:\.\s*|\s+)(?:the\s+(?=\d\d?[a-z]))?${DAY}(?: ?${DASH} ?${DAY}(?! ${MONTH}))?${DAY_END}${YEAR}`,
    read: readMonthFirst,
  },
  {
    name: 'date',
    needs: /\b(?:jan|feb|mar|apr|jun|jul|aug|sept?|oct|nov|dec|mon|tues?|weds?|thu|thurs?|fri|sat|sun)\b/i,
    pattern: caseless`(jan|feb|mar|apr|jun|jul|aug|sept?|oct|nov|dec|mon|tues?|weds?|thu|thurs?|fri|sat|sun)(?!')${END}\.?`,
    read: readShortName,
  },
  {
    name: 'date',
    needs: HAS_DIGIT,
    pattern: regex`(?:([1-4])([QH])|([QH])([1-4])(?:[ -]|(?=')|(?=\d)))'?((?:19|20)\d\d|\d\d)${NUMBER_END}`,
    read: ([written, a, kindAfter, kindBefore, b, inYear], { previous, british }) => {
      const isHalf = (kindAfter ?? kindBefore) === 'H';
      const part = Number(a ?? b);
      // H264 is a codec, and the 20 of "Q1 20" need not be a year.
      if ((isHalf && part > 2) || /^[QH]\d[ -]?\d\d$/.test(written)) return undefined;
      return join(
        !/^the$/i.test(previous) && 'the',
        ordinal(part),
        isHalf ? 'half' : 'quarter',
        'of',
        year(inYear, british),
      );
    },
  },
  {
    name: 'date',
    needs: HAS_DIGIT,
    pattern: regex`(\d{1,4}) ?(B\.?C\.?E|B\.?C|A\.?D|C\.?E)${END}(?:(?<=\.\w)\.)?`,
    read: ([, inYear, era], { british }) =>
      join(inYear.length < 3 ? cardinal(inYear) : year(inYear, british), spell(era)),
  },
];
