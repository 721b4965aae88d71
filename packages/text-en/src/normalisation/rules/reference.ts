// What a person reading aloud passes over. It is still reported, as it holds letters or digits.
import { regex } from '../patterns.js';
import type { Outcome, Rule } from '../rule.js';

function skipped(what: string): Outcome {
  return { notice: { code: 'skipped-reference', message: `${what} is not read.` } };
}

const ESCAPE = String.raw`\x1b`;

export const REFERENCE_RULES: readonly Rule[] = [
  {
    name: 'reference',
    needs: /\[[\d;]*[mK]/,
    pattern: regex`${ESCAPE}\[[\d;]{0,30}[mK]`,
    read: () => skipped("A terminal's colour code"),
  },
  { name: 'reference', needs: /\]\(/, pattern: /!?\[(?=[^[\]]{0,200}\]\()/, read: () => ({ kind: 'layout' }) },
  {
    name: 'reference',
    needs: /\[\d/,
    pattern: /(?<=[.,;!?"”\]])\[\d{1,3}\]/,
    read: ([mark]) => skipped(`The note mark ${mark}`),
  },
  {
    name: 'reference',
    needs: /\]\(/,
    pattern: /\]\((?:https?:\/\/|[./#])[^\s()]{1,400}\)/,
    read: () => skipped("A Markdown link's address"),
  },
];
