import type { Context } from '../context.js';
import { isInterjection } from '../data/acronyms.js';
import { END, LATIN, regex } from '../patterns.js';
import type { Outcome, Rule } from '../rule.js';
import { spell, withEnding } from '../say/letters.js';

const asWord = (text: string, length?: number): Outcome => ({ words: [{ text }], length });

/** "sooooo" as "so", "cooool" as "cool". */
function unstretched(word: string, { vocabulary }: Context): string {
  if (!/([a-z])\1\1/i.test(word) || vocabulary.isWord(word)) return word;
  const [single, double] = ['$1', '$1$1'].map((kept) => word.replace(/([a-z])\1{2,}/gi, kept));
  const choices = /(.)\1\1$/.test(word) && !/([lsf])\1\1$/.test(word) ? [single, double] : [double, single];
  return choices.find(vocabulary.isWord) ?? word;
}

/** Entries of the user's lexicon are left whole, whatever they look like. */
export const LEXICON_RULE: Rule = {
  name: 'word',
  pattern: /[^\s"“(['‘][^\s]{0,60}/,
  read: ([chunk], { vocabulary }) => {
    const bare = chunk.replace(/[.,;:!?…"'”)\]]+$/, '');
    const candidates = [chunk, bare, /^[\w+#]+/.exec(chunk)?.[0] ?? ''];
    const entry = candidates.find((text) => text !== '' && vocabulary.isUserWord?.(text));
    if (entry === undefined) return undefined;
    const ending = /^'[a-z]{1,2}\b/.exec(chunk.slice(entry.length))?.[0] ?? '';
    return asWord(entry + ending, entry.length + ending.length);
  },
};

/** Tried before the rules for letters and capitals, which would take "X-ray" and "e-mail" apart. */
export const HYPHENATED_RULE: Rule = {
  name: 'word',
  needs: /[A-Za-z]-\s*[A-Za-z]/,
  pattern: regex`([${LATIN}]{1,30})-([^\S\r\n]{0,8}[\r\n]\s{0,16})?([${LATIN}]{1,30})${END}(?!')`,
  read: ([written, first, lineEnd, second], { vocabulary }) => {
    const joined = first + second;
    if (lineEnd) return /^[a-z]/.test(second) && vocabulary.isWord(joined) ? asWord(joined) : undefined;
    // Only where the parts would be misread alone: the "re" of "re-enter" is not the note.
    if (vocabulary.isWord(written) && (first.length < 3 || second.length < 3) && !vocabulary.isSaidAsLetters(joined)) {
      return first.length === 1 || !/^(?:in|on|up|to|by|of|no|so)$/i.test(first.length < 3 ? first : second)
        ? asWord(written)
        : undefined;
    }
    return /^re$/i.test(first) && second.length > 2 ? asWord(vocabulary.isWord(joined) ? joined : written) : undefined;
  },
};

/** "item(s)" as "items". */
export const OPTIONAL_PLURAL_RULE: Rule = {
  name: 'word',
  needs: /\(e?s\)/,
  pattern: /([A-Za-z]{2,30})\((e?s)\)/,
  read: ([, stem, ending]) => asWord(stem + ending),
};

export const WORD_RULE: Rule = {
  name: 'word',
  pattern: regex`(?:(?<!\w)['‘](?=(?:[Tt]is|[Tt]was|em|til|bout|cause|n)${END}))?[${LATIN}]{1,48}(?:'[${LATIN}]{1,24}){0,3}(?:(?<=in|'n)'(?!\w))?`,
  read: ([written], context) => {
    const word = written.replace('‘', "'");
    const [, host, ending] = /^([a-z]{2,})('s)?$/i.exec(word) ?? [];
    if (host && !/[aeiouy]/i.test(host) && !isInterjection(host.toLowerCase())) {
      return { kind: 'initialism', script: withEnding(spell(host), ending) };
    }
    // The apostrophe after "thinkin" is the word's; the one after "begin" closes a quotation.
    if (word.endsWith("in'") && !context.vocabulary.isWord(word) && context.vocabulary.isWord(word.slice(0, -1))) {
      return asWord(word.slice(0, -1), word.length - 1);
    }
    return asWord(unstretched(word, context));
  },
};
