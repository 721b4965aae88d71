export { type English, type EnglishOptions, loadEnglish } from './load-english.js';
export type { NormalisationRule, RuleContext } from './normalisation/rule.js';
