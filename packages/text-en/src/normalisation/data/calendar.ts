import { table } from '../tables.js';

export const MONTHS: readonly string[] =
  'January February March April May June July August September October November December'.split(' ');

/** A month's name or abbreviation, for a caseless pattern. */
export const MONTH =
  '(?:january|february|march|april|may|june|july|august|september|october|november|december|jan|feb|mar|apr|jun|jul|aug|sept?|oct|nov|dec)';

/** From 1; 0 for no month. */
export function monthNumber(name: string): number {
  return MONTHS.findIndex((month) => month.slice(0, 3).toLowerCase() === name.slice(0, 3).toLowerCase()) + 1;
}

export const weekday = table(`mon,monday Monday; tue,tues,tuesday Tuesday; wed,weds,wednesday Wednesday;
  thu,thur,thurs,thursday Thursday; fri,friday Friday; sat,saturday Saturday; sun,sunday Sunday`);

export const TIME_ZONE = '(?:[ECMP][SD]?T|GMT|UTC|BST|CES?T|IST|JST|AE[SD]T)';
