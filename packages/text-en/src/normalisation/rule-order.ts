import type { Rule } from './rule.js';
import { ABBREVIATION_RULES } from './rules/abbreviation.js';
import { ADDRESS_RULES } from './rules/address.js';
import { DATE_RULES } from './rules/date.js';
import { EMOJI_RULES } from './rules/emoji.js';
import { FRACTION_RULES } from './rules/fraction.js';
import { INITIALISM_RULES } from './rules/initialism.js';
import { MEASURE_RULES } from './rules/measure.js';
import { MIXED_RULES } from './rules/mixed.js';
import { MONEY_RULES } from './rules/money.js';
import { CODE_RULES, NUMBER_RULES } from './rules/number.js';
import { ONLINE_RULES } from './rules/online.js';
import { ORDINAL_RULES } from './rules/ordinal.js';
import { PUNCTUATION_RULES } from './rules/punctuation.js';
import { RANGE_RULES } from './rules/range.js';
import { REFERENCE_RULES } from './rules/reference.js';
import { ROMAN_RULES } from './rules/roman.js';
import { SYMBOL_RULES, TIMES_RULE } from './rules/symbol.js';
import { DIGIT_GROUP_RULES, TELEPHONE_RULES } from './rules/telephone.js';
import { TIME_RULES } from './rules/time.js';
import { UNKNOWN_RULES } from './rules/unknown.js';
import { VERSION_RULES } from './rules/version.js';
import { HYPHENATED_RULE, OPTIONAL_PLURAL_RULE, WORD_RULE } from './rules/word.js';
import { YEAR_RULES } from './rules/year.js';

/** The more a pattern pins down, the earlier it comes. */
export const RULES: readonly Rule[] = [
  ...REFERENCE_RULES,
  ...EMOJI_RULES,
  ...ONLINE_RULES,
  ...DATE_RULES,
  ...TELEPHONE_RULES,
  ...DIGIT_GROUP_RULES,
  ...TIME_RULES,
  ...MONEY_RULES,
  ...ADDRESS_RULES,
  ...ORDINAL_RULES,
  ...VERSION_RULES,
  ...MEASURE_RULES,
  ...FRACTION_RULES,
  ...RANGE_RULES,
  ...CODE_RULES,
  ...YEAR_RULES,
  ...NUMBER_RULES,
  TIMES_RULE,
  ...ROMAN_RULES,
  HYPHENATED_RULE,
  OPTIONAL_PLURAL_RULE,
  ...ABBREVIATION_RULES,
  ...INITIALISM_RULES,
  ...MIXED_RULES,
  WORD_RULE,
  ...SYMBOL_RULES,
  ...PUNCTUATION_RULES,
  ...UNKNOWN_RULES,
];

/** The rules that cannot be turned off, because they read whatever the others leave. */
export function isEssential(rule: Rule): boolean {
  return rule.name === 'word' || rule.name === 'punctuation' || UNKNOWN_RULES.includes(rule);
}
