import { isFunctionWord } from './data/common-words.js';
import type { RuleContext } from './rule.js';

const REACH = 60;

/** What normalisation asks of the lexicons. */
export interface Vocabulary {
  readonly isWord: (text: string) => boolean;
  /** Whether the dictionary says the word letter by letter. */
  readonly isSaidAsLetters: (text: string) => boolean;
  /** Whether the user's own lexicon has the word. Absent without such a lexicon. */
  readonly isUserWord?: (text: string) => boolean;
}

/** The place of a match. The scanner moves one context along a sentence, and its parts are worked out on demand. */
export class Context implements RuleContext {
  start = 0;
  end = 0;
  /** The kind of the token before this one. */
  previousKind = '';

  constructor(
    readonly text: string,
    readonly british: boolean,
    readonly vocabulary: Vocabulary,
  ) {}

  get before(): string {
    return this.text.slice(Math.max(0, this.start - REACH), this.start);
  }

  get after(): string {
    return this.text.slice(this.end, this.end + REACH);
  }

  /** The word just before, as written; empty if punctuation other than an abbreviation's stop or a label's colon intervenes. */
  get previous(): string {
    return /(?:^|[^\w'])([\w']+)[.:]?\s*#?$/.exec(this.before)?.[1] ?? '';
  }

  /** The word just after, as written; empty if punctuation intervenes. */
  get next(): string {
    return /^\s*([A-Za-z][\w']*)/.exec(this.after)?.[1] ?? '';
  }

  /** Whether no word comes before, in the sentence or in a quotation. */
  get isFirst(): boolean {
    return /^\W*$|(?:[:.!?]\s+|(?:^|\s)["“‘'(])$/.test(this.before);
  }

  /** Whether the words around are in capitals too, so that capitals say nothing about this one. */
  get isShouted(): boolean {
    const isLoud = (word: string): boolean =>
      /^[A-Z']{2,}$/.test(word) &&
      (isFunctionWord(word.toLowerCase()) || (word.length > 3 && this.vocabulary.isWord(word)));
    const around = `${this.before} ${this.after}`;
    if (!/[a-z]/.test(around)) return around.split(/[^A-Z']+/).some((word) => word === 'I' || isLoud(word));
    return isLoud(this.previous) || isLoud(this.next);
  }

  /** Whether the match describes the noun after it, as in "a $5 bill", so that its unit is singular. */
  get isAttributive(): boolean {
    const next = /^\.?\s+([a-z][\w']*)/.exec(this.after)?.[1];
    if (/^-[a-z]/.test(this.after)) return /^an?$/i.test(this.previous);
    return (
      /^(?:an?|the|this|each|every)$/i.test(this.previous) &&
      next !== undefined &&
      !isFunctionWord(next) &&
      !/^(?:per|\w{2,}ed|paid|spent|left|you)$/.test(next)
    );
  }
}
