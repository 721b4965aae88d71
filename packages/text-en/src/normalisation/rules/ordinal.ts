import { caseless, END, HAS_DIGIT } from '../patterns.js';
import type { Rule } from '../rule.js';
import { ordinal } from '../say/numbers.js';

export const ORDINAL_RULES: readonly Rule[] = [
  {
    name: 'ordinal',
    needs: HAS_DIGIT,
    pattern: caseless`(\d{1,3}(?:,\d{3}){1,6}|\d{1,21})(?:st|nd|rd|th|[ºª])('?s)?${END}`,
    read: ([, written, ending = ''], { british }) => ordinal(written, british) + ending.toLowerCase(),
  },
];
