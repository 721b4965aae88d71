import type { Reading } from '@halfphone/text';
import type { Context } from './context.js';

/** What a rule may know of the place where its pattern matched. */
export interface RuleContext {
  /** Up to 60 characters of the sentence on either side of the match. */
  readonly before: string;
  readonly after: string;
  /** Whether dates come day first, and numbers have "and". */
  readonly british: boolean;
}

/** Finds one kind of token and says how to read it. */
export interface NormalisationRule {
  /** Becomes the token's `kind`. */
  readonly name: string;
  /** Tried at the start of each token. */
  readonly pattern: RegExp;
  /** The text to say instead, which the built-in rules then read; or undefined to leave the match to other rules. */
  readonly read: (match: RegExpExecArray, context: RuleContext) => string | undefined;
}

/** Words with spaces between them. A lone capital is a letter's name, and a comma after a word is a short pause. */
export type Script = string;

export interface Outcome extends Partial<Pick<Reading, 'words' | 'kind' | 'punctuation' | 'notice'>> {
  readonly script?: Script;
  /** How much of the match the token takes, if not all. */
  readonly length?: number;
}

export interface Rule {
  readonly name: string;
  /** The rule is skipped, and its pattern never compiled, for a sentence that does not match this. */
  readonly needs?: RegExp;
  readonly pattern: RegExp;
  readonly read: (match: RegExpExecArray, context: Context) => Script | Outcome | undefined;
}
