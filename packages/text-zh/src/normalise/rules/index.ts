import type { Rule } from '../rule.js';
import { ADDRESS_RULES } from './address.js';
import { ARITHMETIC_RULES } from './arithmetic.js';
import { CARDINAL_RULES } from './cardinal.js';
import { DATE_RULES } from './date.js';
import { FRACTION_RULES } from './fraction.js';
import { MEASURE_RULES } from './measure.js';
import { MONEY_RULES } from './money.js';
import { RANGE_RULES } from './range.js';
import { SCORE_RULES } from './score.js';
import { SYMBOL_RULES } from './symbol.js';
import { TELEPHONE_RULES } from './telephone.js';
import { TIME_RULES } from './time.js';

/** The first rule that reads a place wins, so narrow kinds come before wide ones. */
export const RULES: readonly Rule[] = [
  ...MONEY_RULES,
  ...MEASURE_RULES,
  ...DATE_RULES,
  ...ADDRESS_RULES,
  ...TIME_RULES,
  ...TELEPHONE_RULES,
  ...SCORE_RULES,
  ...FRACTION_RULES,
  ...RANGE_RULES,
  ...ARITHMETIC_RULES,
  ...CARDINAL_RULES,
  ...SYMBOL_RULES,
];
