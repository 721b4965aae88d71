/** The text on either side of a match, in simplified characters and cut to a few dozen. */
export interface Around {
  readonly before: string;
  readonly after: string;
}

/** Reads one kind of token. It sees text in which full-width forms are ASCII. */
export interface Rule {
  readonly kind: string;
  /** Sticky. */
  readonly pattern: RegExp;
  /** The spoken words, separated by spaces, or undefined to leave the text to a later rule. */
  readonly read: (match: readonly string[], around: Around) => string | undefined;
}

export function rule(kind: string, source: string, read: Rule['read']): Rule {
  return { kind, pattern: new RegExp(source, 'y'), read };
}

/** A minus sign, as opposed to a hyphen after a word or number. */
export const MINUS = '(?:(?<![A-Za-z\\d%)])-)?';
