import type { Rule } from '../rule.js';

export const PUNCTUATION_RULES: readonly Rule[] = [
  {
    name: 'punctuation',
    pattern: /[.…](?:[.…]| \.(?!\w)){1,40}|[.…,;:!?"'‘“”„«»‹›()[\]{}¿¡‽‼⁉。、「」『』《》【】]/,
    read: ([mark], { before }) => {
      // The apostrophe of "the boys' bikes" is part of the word, and no pause.
      if (mark === "'" && /s$/.test(before) && !/(?:^|\s)['‘]/.test(before)) return { kind: 'layout' };
      return { punctuation: mark.length > 1 ? '…' : mark.replace('‽', '?!').replace('‼', '!').replace('⁉', '?!') };
    },
  },
  {
    name: 'punctuation',
    pattern: /[-–—―|•‣◦▪●■·]+/,
    read: ([mark], { before, after }) => {
      const joins =
        /^[-–·]$/.test(mark) && /\S$/.test(before) && (/^\S/.test(after) || /^(?:[\r\n]| (?:and|or|to) )/.test(after));
      if (joins || (mark === '-' && /^\w/.test(after))) return { kind: 'hyphen' };
      return { punctuation: /[-–—―]/.test(mark) ? '—' : ',' };
    },
  },
];
