export { type English, type EnglishOptions, loadEnglish } from './load-english.js';
export type { NormalisationRule, RuleContext } from './normalisation/rule.js';
export type { Alphabet } from './pronunciation/format.js';
