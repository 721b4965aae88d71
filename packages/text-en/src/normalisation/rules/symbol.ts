import type { Context } from '../context.js';
import { isFunctionWord } from '../data/common-words.js';
import { greekLetter, symbolName } from '../data/symbols.js';
import { HAS_DIGIT, HAS_INNER_DOT, HAS_SYMBOL } from '../patterns.js';
import type { Outcome, Rule, Script } from '../rule.js';

const SILENT: Outcome = { kind: 'layout' };
const KEYPAD = /\b(?:press|dial|enter|hit|the|by|with|then|or)\s*["'“]?$/i;
const OPERAND_BEFORE = /(?:\d|\b[A-Za-z]|\))\s?$/;
const OPERAND_AFTER = /^\s?(?:[-$(]?\d|[A-Za-z]\b|\()/;

function isOperator({ before, after }: Context): boolean {
  return OPERAND_BEFORE.test(before) && OPERAND_AFTER.test(after) && before.endsWith(' ') === after.startsWith(' ');
}

/** The signs whose name depends on their place. Many are only Markdown. */
function readInPlace(symbol: string, context: Context): Script | Outcome | undefined {
  const { before, after, previous, next, british } = context;
  const isLineStart = /(?:^|[\r\n])[\s>]*$/.test(before);
  switch (symbol) {
    case '*':
      if (isOperator(context)) return 'times';
      return (KEYPAD.test(before) && !/^[A-Za-z]/.test(after)) ||
        /^\d\d+\b(?![^*]*\*)/.test(after) ||
        /^(?:key|button)$/.test(next) ||
        context.text.trim() === '*'
        ? 'star'
        : SILENT;
    case '#':
      if (/\b[A-G]$/.test(before)) return 'sharp';
      if (/^\d/.test(after) || (/^ \d/.test(after) && !isLineStart && !KEYPAD.test(before)))
        return /\b(?:number|no\.) $/i.test(before) ? SILENT : 'number';
      if (next === 'of' || (/^:/.test(after) && previous !== '')) return 'number';
      return isLineStart && /^ \S/.test(after) && !/^(?:key|button)$/.test(next) ? SILENT : british ? 'hash' : 'pound';
    case '~':
      return /^ ?[$£€]?\d/.test(after) ? 'about' : SILENT;
    case '_':
      return /[A-Za-z\d]$/.test(before) && /^[A-Za-z\d]/.test(after) ? 'underscore' : SILENT;
    case '/':
      if (/\d $/.test(before) && /^ \d/.test(after)) return 'divided by';
      return isFunctionWord(previous.toLowerCase()) && isFunctionWord(next.toLowerCase()) ? 'or' : 'slash';
    case '^':
      return isOperator(context) ? 'to the power of' : SILENT;
    case '<':
      return /^\/?[A-Za-z][^<>]*>/.test(after) ? SILENT : symbolName(symbol);
    case '>':
      return (isLineStart && !/^\d/.test(after)) || /<\/?[A-Za-z][^<>]*$/.test(before) ? SILENT : symbolName(symbol);
    case '+':
      return isLineStart && /^ [A-Za-z]/.test(after) ? SILENT : 'plus';
    case '×':
      return readTimes(context);
    case '-':
      // A grade.
      if (/\b[ABCD]$/.test(before) && /^(?: (?!and|or)|[.,]|$)/.test(after)) return 'minus';
      return isOperator(context) && before.endsWith(' ') && /=/.test(before + after) ? 'minus' : undefined;
    case '©':
      return /^copyright$/i.test(previous) ? SILENT : 'copyright';
    default:
      return /^(?:[™®†‡`]|`+|[*_#~=<>]{2,})$/.test(symbol) && !(symbolName(symbol) && !isLineStart)
        ? SILENT
        : symbolName(symbol);
  }
}

/** 3 x 4 = 12 is a product; 1920x1080 and 2 x 4 m are sizes. */
function readTimes({ before, after, previousKind }: Context): Script {
  const isSum =
    /=|\b(?:is|equals)\b/.test(after) ||
    /^ ?10(?:\^|[⁻⁰-⁹¹²³])/.test(after) ||
    /(?:=|\bwhat is|what's)[^a-z]*$/i.test(before);
  const isCount = /\d$/.test(before) && after.startsWith(' ');
  return /^ ?\d/.test(after) && !isSum && !isCount && /^(?:number|measure|year|digits|fraction)$/.test(previousKind)
    ? 'by'
    : 'times';
}

/** Tried before the rules for letters. */
export const TIMES_RULE: Rule = {
  name: 'symbol',
  needs: HAS_DIGIT,
  pattern: /(?<=\d|[\d"'] |\d ?[a-z]{1,2} |["'])[xX](?= ?\d)|(?<=\d)x(?!\w)/,
  read: (_, context) => (/^ ?[-+=]/.test(context.after) ? undefined : readTimes(context)),
};

export const SYMBOL_RULES: readonly Rule[] = [
  { name: 'symbol', needs: / --[a-z]/, pattern: /(?<= )--(?=[a-z])/, read: () => 'dash dash' },
  {
    name: 'symbol',
    needs: HAS_INNER_DOT,
    pattern: /(?<=[A-Za-z\d])\.(?=[a-z])/,
    read: () => 'dot',
  },
  {
    name: 'symbol',
    needs: /[Α-ω]/,
    pattern: /(?<![Ͱ-Ͽἀ-῿] ?)[Α-ω](?! ?[Ͱ-Ͽἀ-῿])/,
    read: ([letter]) => greekLetter(letter.toLowerCase()),
  },
  {
    name: 'symbol',
    needs: HAS_SYMBOL,
    pattern: /\+\/-|--?>|=>|[<>]=|!==?|&&|\|\||\+\+|§§|([*_#~=`<>])\1+|[^\w\s](?!\ufe0f)|_/,
    read: ([symbol], context) => readInPlace(symbol, context),
  },
];
