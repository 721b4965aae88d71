// Postal addresses: house numbers, compass points, states and postcodes. Street types are abbreviations.
import { direction, stateOfAbbreviation, stateOfCode } from '../data/places.js';
import { END, HAS_CAPITALS, HAS_DIGIT, regex } from '../patterns.js';
import type { Rule } from '../rule.js';
import { spell } from '../say/letters.js';
import { digits, inPairs, join } from '../say/numbers.js';

const STREET_TYPE = `(?:St|Street|Ave?|Avenue|Blvd|Boulevard|Rd|Road|Dr|Drive|Ln|Lane|Ct|Court|Pl|Place|Way|Ter|Terrace|Cir
  |Circle|Hwy|Highway|Pkwy|Parkway|Expy|Expressway|Sq|Square|Broadway)${END}`;
const STREET = String.raw`(?:(?:[A-Z][\w']{0,20}\.?|\d{1,3}(?:st|nd|rd|th)) ){1,4}${STREET_TYPE}`;
const AFTER_STREET = regex`\b${STREET_TYPE}\.?,? $`;
/** Codes that are also words or degrees need a ZIP code after them. */
const DOUBTFUL_STATE = /^(?:OK|OR|IN|ME|HI|OH|ID|MD|MS|LA|DE|PR)$/;
const AFTER_TOWN = /\b[A-Z][a-z]+, $/;

export const ADDRESS_RULES: readonly Rule[] = [
  {
    name: 'address',
    needs: /\b[DR]-[A-Z]/,
    // A legislator's party and state.
    pattern: /(?<=\(|, )([DR])-(?:([A-Z][a-z]{1,4})\.|([A-Z]{2})\b)/,
    read: ([, party, short, code]) => {
      const state = short ? stateOfAbbreviation(short) : stateOfCode(code);
      return state && `${party === 'D' ? 'Democrat' : 'Republican'} of ${state}`;
    },
  },
  {
    name: 'address',
    needs: /[a-z] \d{5}/,
    // A ZIP code after a town and its state's full name.
    pattern: /(?<=[a-z], (?:[A-Z][a-z]+ ){1,2})(\d{5})(?:-(\d{4}))?(?![\w,.]?\d| [a-z]{2,}s\b)/,
    read: ([, zip, extra]) => digits(zip) + (extra ? `, ${digits(extra)}` : ''),
  },
  {
    name: 'address',
    needs: HAS_DIGIT,
    pattern: regex`([1-9]\d{0,4})([A-Za-z])?(?= ${STREET})`,
    read: ([, house, letter], { british }) => join(inPairs(house, british), letter && spell(letter)),
  },
  {
    name: 'address',
    needs: /\b[NSEW][EW]?\b/,
    pattern: regex`([NS][EW]?|[EW])\.?(?![\w'.-])(?=( ${STREET})?)`,
    read: ([, point, streetAfter], { before }) => {
      const isInAddress = streetAfter ? /(?:\d|\b(?:on|at|of|to)) $/.test(before) : AFTER_STREET.test(before);
      return isInAddress ? direction(point) : undefined;
    },
  },
  {
    name: 'address',
    needs: HAS_CAPITALS,
    pattern: regex`([A-Z]{2})(?:,? {1,2}(\d{5})(?:-(\d{4}))?)?${END}`,
    read: ([, code, zip, extra], { before, after }) => {
      const state = stateOfCode(code);
      const isBare = AFTER_TOWN.test(before) && !DOUBTFUL_STATE.test(code) && !/^(?:[-'&]| [A-Z])/.test(after);
      if (!state || !(isBare || (zip && /[A-Z][A-Za-z]+,? $/.test(before) && (code !== 'ID' || /, $/.test(before))))) {
        return undefined;
      }
      return join(state, zip && digits(zip) + (extra ? ',' : ''), extra && digits(extra));
    },
  },
  {
    name: 'address',
    needs: /, [A-Z][a-z]{1,4}\./,
    pattern: /([A-Z][a-z]{1,4})\./,
    read: ([, short], { before, next }) =>
      AFTER_TOWN.test(before) && !/^[A-Z]/.test(next) ? stateOfAbbreviation(short) : undefined,
  },
  {
    name: 'address',
    needs: /\d[A-Z]/,
    // British and Canadian postcodes.
    pattern: regex`([A-Z]{1,2}\d[A-Z\d]?) (\d[A-Z][A-Z\d])${END}`,
    read: ([, ...halves], { before }) => {
      if (!/(?:^|[A-Z][a-z]+,? |postcode\W+(?:is )?)$/.test(before)) return undefined;
      const say = (half: string): string =>
        join(...(half.match(/\d+|\D+/g) ?? []).map((part) => (/\d/.test(part) ? inPairs(part) : spell(part))));
      return halves.map(say).join(', ');
    },
  },
];
