import type { Context } from '../context.js';
import { MONTHS } from '../data/calendar.js';
import type { Script } from '../rule.js';
import { join, ordinal, year } from './numbers.js';

const LONGEST_MONTHS = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

interface DateParts {
  readonly day: number;
  /** From 1. */
  readonly month: number;
  readonly year?: string;
}

/** Undefined for a day that no calendar has. */
export function sayDate(date: DateParts, context: Context, dayFirst: boolean = context.british): Script | undefined {
  const { british, previous } = context;
  if (!(date.day >= 1 && date.day <= LONGEST_MONTHS[date.month - 1])) return undefined;
  const month = MONTHS[date.month - 1];
  const day = ordinal(date.day);
  const start = dayFirst
    ? join(!/^the$/i.test(previous) && 'the', day, 'of', month)
    : join(month, british && 'the', day);
  return join(start, date.year && year(date.year, british));
}
