// The last resort. Between them these rules match any character, and report whatever they cannot say.
import { lazy } from '@halfphone/io';
import { LATIN } from '../patterns.js';
import type { Rule } from '../rule.js';
import { digits } from '../say/numbers.js';

const OTHER_LETTERS = String.raw`(?:(?![${LATIN}\d])[\p{L}\p{M}\p{N}]){1,200}`;
const otherScript = lazy(() => new RegExp(`${OTHER_LETTERS}(?: ${OTHER_LETTERS}){0,40}`, 'u'));

function codePoint(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

export const UNKNOWN_RULES: readonly Rule[] = [
  { name: 'digits', pattern: /\d{1,40}/, read: ([written]) => digits(written) },
  {
    name: 'unknown',
    needs: /[^\s -~]/,
    get pattern(): RegExp {
      return otherScript();
    },
    read: ([written]) => ({
      notice: {
        code: 'unsupported-script',
        message: `"${[...written].slice(0, 30).join('')}" is not in the Latin script, and is skipped.`,
      },
    }),
  },
  {
    name: 'unknown',
    pattern: /(.)\1*/su,
    read: ([, character]) => ({
      notice: {
        code: 'skipped-character',
        message: `The character ${codePoint(character)} has no reading, and is skipped.`,
      },
    }),
  },
];
