// The pieces that rules build their patterns from. Repeats are bounded, so that no input makes a rule slow.

/** Builds a pattern from raw text and other pieces. A line break and the indentation after it are left out. */
export function regex(text: TemplateStringsArray, ...pieces: string[]): RegExp {
  return new RegExp(String.raw(text, ...pieces).replace(/\n\s*/g, ''));
}

export function caseless(text: TemplateStringsArray, ...pieces: string[]): RegExp {
  return new RegExp(regex(text, ...pieces).source, 'i');
}

/** The Latin script, for use inside a character class. Unicode properties would take longer to compile. */
export const LATIN = 'A-Za-zÀ-ÖØ-öø-ɏḀ-ỿ';
/** The end of a token. */
export const END = `(?![${LATIN}\\d])`;
/** The end of a number that is not the start of a longer one. */
export const NUMBER_END = `(?![${LATIN}\\d]|[.,:/]\\d)`;
/** A sign, captured. A dash that clings to what came before is none. */
export const SIGN = `((?<![${LATIN}\\d)%°'"-])[-−–+±])?`;
const GROUPED = String.raw`[1-9]\d{0,2}(?:,\d{3}){1,11}(?!\d)|[1-9]\d?(?:,\d\d){1,4},\d{3}(?!\d)`;
/** A whole or decimal number, perhaps with commas in the Western or the Indian places. */
export const NUMBER = String.raw`(?:(?:${GROUPED}|\d{1,36})(?:\.\d{1,40})?|(?<![\w.])\.\d{1,40})`;
export const VULGAR = '[¼-¾⅐-⅞]';
export const DASH = '[-–—]';

// What a sentence must hold for a rule to be tried on it.
export const HAS_DIGIT = /\d/;
export const HAS_AMOUNT = /[\d¼-¾⅐-⅞]/;
export const HAS_CAPITALS = /[A-Z]\.?[A-Z&]/;
export const HAS_INNER_DOT = /\w\.\w/;
export const HAS_SYMBOL = /[^A-Za-z\d\s.,!?']/;
