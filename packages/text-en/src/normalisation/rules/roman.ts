// Most Roman numerals are also words or initials, so each needs evidence.
import type { Context } from '../context.js';
import { isLabel, isRegnalName } from '../data/common-words.js';
import { END, regex } from '../patterns.js';
import type { Rule, Script } from '../rule.js';
import { withEnding } from '../say/letters.js';
import { cardinal, ordinal, year } from '../say/numbers.js';

const WELL_FORMED = /^M{0,3}(?:CM|CD|D?C{0,3})(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})$/;
const VALUES: Readonly<Record<string, number>> = { I: 1, V: 5, X: 10, L: 50, C: 100, D: 500, M: 1000 };
const RULER =
  /\b(?:King|Queen|Pope|Emperor|Empress|Tsar|Czar|Sultan|Prince|Pharaoh|Kaiser|Duke)(?: [A-Z][a-z]+){1,2} $/;
/** Labels that are followed by a letter more often than by a numeral. */
const LETTERED =
  /^(?:plan|vitamin|model|option|gate|row|column|letter|key|press|exhibit|team|group|terminal|side|point|hepatitis|series|wing)$/;

export function romanValue(numeral: string): number | undefined {
  if (numeral === '' || !WELL_FORMED.test(numeral)) return undefined;
  const values = [...numeral].map((letter) => VALUES[letter]);
  return values.reduce((sum, value, index) => sum + (value < values[index + 1] ? -value : value), 0);
}

function isAfterLabel(numeral: string, { previous, before, next }: Context): boolean {
  const label = previous.toLowerCase();
  if (!isLabel(label) || LETTERED.test(label) || /[:.] ?$/.test(before.replace(/\bvol\. $/i, ''))) return false;
  if (numeral.length > 1) return !/^(?:MIX|DC|CD|MD|CV|MC|CM|MM|DI|MI|LI)$/.test(numeral);
  if (numeral !== 'I') return /[VX]/.test(numeral);
  // "the part I like" and "The Book I Love" against "Part I is long".
  if (/\b(?:the|a|this|that|every|which|what|my|first|last|only|best|\w+est) \w+ $/i.test(before)) return false;
  return previous !== label || next === '' || /^(?:of|is|and|diabetes|error|trials?|clinical)$/.test(next);
}

function isRegnal(numeral: string, { previous, before, next, after, text, end }: Context): boolean {
  if (!/^[IVX]+$/.test(numeral) || !/[a-z] $/i.test(before)) return false;
  if (RULER.test(before)) return true;
  const name = previous[0] + previous.slice(1).toLowerCase();
  const firstName = /\b([A-Z][a-z]+)(?: [A-Z]\.?)? [A-Z][a-z]+ $/.exec(before)?.[1] ?? '';
  if (!/^[A-Z]/.test(previous) || !isRegnalName(name)) return /^I[IV]+$/.test(numeral) && isRegnalName(firstName);
  // "John V. Smith" has an initial, and "I told Henry I was late" a pronoun.
  if (numeral.length > 1 || text[end - 1] === 's') return true;
  if (/^\. [A-Z]/.test(after)) return false;
  return (
    numeral !== 'I' ||
    next === '' ||
    /^(?:of|and|is|in)$/.test(next) ||
    /(?:^|\b(?:of|under|by|when) )\w+ $/.test(before)
  );
}

function readCapitals(numeral: string, value: number, isCertain: boolean, context: Context): Script | undefined {
  const { previous, previousKind, next, after, british, vocabulary } = context;
  if (isAfterLabel(numeral, context)) return cardinal(value, british);
  if (isRegnal(numeral, context)) return `the ${ordinal(value)}`;
  if (/^centur/i.test(next) && numeral !== 'I') return ordinal(value);
  if (isCertain || (previousKind === 'range' && /^[IVX]+$/.test(numeral))) return cardinal(value, british);
  if (
    numeral === 'IV' &&
    (/^(?:an|the|by|via|his|her)$/i.test(previous) ||
      /^(?:drip|fluids?|line|bag|drugs?|therapy|antibiotics)$/.test(next))
  ) {
    return undefined;
  }
  if (numeral === 'I') return context.isFirst && /^[.)](?: [A-Z][a-z]|$)/.test(after) ? 'one' : undefined;
  if (/^[IVX]{2,}$/.test(numeral) && !/^XXX?$/.test(numeral)) return cardinal(value);
  if (numeral.length < 4 || vocabulary.isWord(numeral)) return undefined;
  return value > 1000 ? year(String(value), british) : cardinal(value, british);
}

export const ROMAN_RULES: readonly Rule[] = [
  {
    name: 'roman',
    needs: /\b[IVXLCDM]+\b|[Ⅰ-ⅿ]/,
    pattern: regex`([IVXLCDM]{1,15}|[Ⅰ-ⅿ]{1,15})('s)?${END}(?!['&]\w|\.[A-Z]|-[a-z\d])`,
    read: ([, written, ending], context) => {
      const numeral = written.normalize('NFKC').toUpperCase();
      const value = romanValue(numeral);
      const said = value && readCapitals(numeral, value, written !== numeral, context);
      return said ? withEnding(said, ending) : undefined;
    },
  },
  {
    name: 'roman',
    needs: /\b[ivx]+\b/,
    pattern: regex`[ivx]{1,6}${END}(?!')`,
    read: ([written], { before, after, previous, isFirst }) => {
      const value = romanValue(written.toUpperCase());
      const isItem = (/(?:^|\s)\($/.test(before) || isFirst) && /^[.)] /.test(after) && written !== 'x';
      const isNumbered = written.length > 1 && /^(?:chapter|page|part|section|volume|scene|act|pp?)$/i.test(previous);
      const isPlain = /^(?:ii|iii|vii|viii)$/.test(written);
      return value && (isItem || isNumbered || isPlain) ? cardinal(value) : undefined;
    },
  },
  {
    name: 'roman',
    needs: /WW/,
    pattern: regex`WW ?(II?|[12])${END}`,
    read: ([, number]) => (/^[I1]$/.test(number) ? 'World War one' : 'World War two'),
  },
];
