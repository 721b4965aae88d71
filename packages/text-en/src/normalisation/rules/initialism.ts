// Capitals: initialisms are spelled, acronyms and shouted words are said. Lone letters are here too.
import type { Context } from '../context.js';
import { isInitialism } from '../data/acronyms.js';
import { isFunctionWord, isLabel } from '../data/common-words.js';
import { END, HAS_CAPITALS, HAS_INNER_DOT, regex } from '../patterns.js';
import type { Outcome, Rule, Script } from '../rule.js';
import { sayCapitals, spell, withEnding } from '../say/letters.js';
import { wordSet } from '../tables.js';

/** Initialisms that are everyday words when a whole phrase is in capitals. */
const isWordWhenShouted = wordSet('US IT AM WHO ACT SAT LED RIP COD DOT UPS HI OH AH EH MA PA OX AX GO ME');
const isWordWhenStressed = wordSet('NO DO GO SO MY ME IS OF TO BE WE HE IF ON UP BY AT AN AS IN');

function isShoutedWord(letters: string, context: Context): boolean {
  if (isWordWhenStressed(letters)) return true;
  if (letters === 'OR') return !/^the$/i.test(context.previous);
  if (letters === 'AM' && context.previous === 'I') return true;
  const { isWord, isSaidAsLetters } = context.vocabulary;
  const isRareWord =
    /^[^AEIOU][AEIOU].$/.test(letters) && !isInitialism(letters) && isWord(letters) && !isSaidAsLetters(letters);
  if (!(isWordWhenShouted(letters) || isRareWord) || !context.isShouted) return false;
  return !(/^(?:US|IT|WHO)$/.test(letters) && /^the$/i.test(context.previous));
}

/** "A" and "I" are words unless their place says that they are letters. */
function isLetter(letter: string, context: Context): boolean {
  if (!/[aAIi]/.test(letter)) return true;
  const { after, before, previous, next, isFirst } = context;
  if (/[Ii]/.test(letter)) return /^-\d|^\. [A-Z]/.test(after) || /^letter$/i.test(previous);
  if (/^ ?(?:[<>=+*/&×^²³),;:!?]|\.(?!\.)|$)|^-(?![a-z]+-|[a-z]{4,}ing)/.test(after) || /[<>=+×] ?$/.test(before)) {
    return letter === 'A' || !/\w-$/.test(before);
  }
  if (/^(?:and|or|is|to|was|for|in|of|with|has|through)$/i.test(next)) return true;
  if (letter === 'a' || isFirst) return false;
  if (isLabel(previous.toLowerCase())) return true;
  // In a title or in shouting, the article has a capital like every other word.
  return !(/^[A-Z]/.test(next) && next.length > 1 && /^[A-Z]|^$/.test(previous)) || /^an$/i.test(previous);
}

function readLetter([written, letter, ending, stop]: string[], context: Context): Script | Outcome | undefined {
  if (ending) return /^[AI]s$|^[a-z]s$|^[MUO]s$/.test(written) ? undefined : withEnding(spell(letter), ending);
  if (stop) context.end--;
  const isSpelled = isLetter(letter, context);
  // An initial's stop is no pause.
  const isInitial =
    stop &&
    /[A-Z]/.test(letter) &&
    /^\.(?: ?[A-Z]|\d| [a-z])/.test(context.after) &&
    !isFunctionWord(context.after.slice(2).split(' ')[0]);
  return isSpelled ? { script: spell(letter), length: isInitial ? 2 : 1 } : undefined;
}

export const INITIALISM_RULES: readonly Rule[] = [
  {
    name: 'initialism',
    needs: HAS_INNER_DOT,
    pattern: regex`((?:(?:[A-Za-z]|Ph|LL|Ed)\.){1,8}(?:[A-Za-z]|Sc))(?:${END}\.?('s|s${END})?)`,
    read: ([, letters, ending]) => withEnding(spell(letters), ending),
  },
  {
    name: 'initialism',
    needs: HAS_CAPITALS,
    pattern: regex`([A-Z]{1,3})&([A-Z]{1,2})('?s)?${END}`,
    read: ([, first, second, ending]) => withEnding(`${spell(first)} and ${spell(second)}`, ending),
  },
  {
    name: 'initialism',
    needs: HAS_CAPITALS,
    pattern: regex`([A-Z]{2,40})('?s|'S)?${END}(?!'[A-Z])`,
    read: ([, letters, ending], context) => {
      if ((ending !== 's' && isShoutedWord(letters, context)) || (ending === "'S" && letters === 'IT'))
        return undefined;
      // Drawn out, as in NOOOO.
      if (letters.length > 4 && /([AEIOUY])\1\1/.test(letters)) return undefined;
      const said = sayCapitals(letters, context.vocabulary);
      return said === letters ? { kind: 'word', script: letters + (ending ?? '') } : withEnding(said, ending);
    },
  },
  {
    name: 'letter',
    needs: /(?<![A-Za-z])[A-Za-z]s?(?![A-Za-z])/,
    pattern: regex`([A-Za-z])(?:('?s)${END}|${END}(?!'\w)(\.)?)`,
    read: readLetter,
  },
];
