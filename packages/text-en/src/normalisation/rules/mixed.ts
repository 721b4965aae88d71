// Tokens of letters and digits, and words with capitals inside.
import { END, HAS_DIGIT, LATIN, regex } from '../patterns.js';
import type { Rule } from '../rule.js';
import { sayMixed, spell, withEnding } from '../say/letters.js';
import { digits, join, pluralOfNumber } from '../say/numbers.js';

export const MIXED_RULES: readonly Rule[] = [
  {
    name: 'mixed',
    needs: HAS_DIGIT,
    pattern: regex`0x[\dA-Fa-f]{1,32}${END}`,
    read: ([written]) => join(...[...written].map((character) => digits(character) || spell(character))),
  },
  {
    name: 'mixed',
    needs: HAS_DIGIT,
    pattern: regex`(?=[${LATIN}]{0,39}\d)(?=\d{0,39}[${LATIN}])([${LATIN}\d]{2,40})('s${END})?(?:(?<=\D\d+)\.(\d{1,3})(?!\d))?`,
    read: ([, token, ending, decimals], { vocabulary }) => {
      const isPlural = /[A-Z]\d+s$/.test(token);
      const said = sayMixed(isPlural ? token.slice(0, -1) : token, vocabulary);
      return join(isPlural ? pluralOfNumber(said) : withEnding(said, ending), decimals && `point ${digits(decimals)}`);
    },
  },
  {
    name: 'mixed',
    needs: /[a-z][A-Z]|[A-Z]{2}[a-z]/,
    pattern: regex`((?=[A-Za-z]{0,38}(?:[a-z][A-Z]|[A-Z]{2}[a-z]))[A-Za-z]{2,40})('s)?${END}`,
    read: ([, token, ending], { vocabulary }) => {
      const isName = /^(?:Ma?c|De|Di|La|Le|Van)[A-Z][a-z]+$/.test(token);
      if (isName || (token.length > 3 && vocabulary.isWord(token))) return undefined;
      return withEnding(token.length < 4 ? spell(token) : sayMixed(token, vocabulary), ending);
    },
  },
];
