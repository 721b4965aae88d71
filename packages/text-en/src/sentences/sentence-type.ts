import type { SentenceType, Token, WordText } from '@halfphone/utterance';

const WH_WORD = /^(?:who|whom|whose|what|which|when|where|why|how)(?:'\w+)?$/i;
const AUXILIARY =
  /^(?:am|is|are|was|were|do|does|did|have|has|had|can|could|will|would|shall|should|may|might|must)(?:n?'t)?$|^won't$/i;
const LEAD_IN = /^(?:and|but|so|or|then|well|now|to|in|on|at|for|from|with|by|of|since|about|just|exactly)$/i;
/** A sentence that stops on one of these with no mark is a fragment, as telephone prompts often are. */
const HANGING = /^(?:the|an|to|for|of|from|with|at|and|or|but|your|my|is|press)$/i;

/** The last clause that opens like a question decides: "When you are done, will you call?" asks yes or no. */
function isWhQuestion(words: readonly WordText[]): boolean {
  let isWh = false;
  let opensClause = true;
  for (const { text, punctuation = '' } of words) {
    if (opensClause && WH_WORD.test(text)) isWh = !isWh || text !== 'which';
    else if (opensClause && AUXILIARY.test(text)) isWh = false;
    else if (opensClause && LEAD_IN.test(text)) continue;
    opensClause = /[,;:—"“]/.test(punctuation);
  }
  return isWh;
}

export function sentenceType(tokens: readonly Token<'words'>[]): SentenceType {
  const words = tokens.flatMap((token) => token.words);
  const last = words.at(-1);
  // An emoji may follow the closing mark.
  const closing = tokens.findLast(({ words, kind }) => words.length > 0 && kind !== 'emoji')?.words.at(-1) ?? last;
  const marks = (closing?.punctuation ?? '') + (last?.punctuation ?? '');
  if (marks.includes('?')) return isWhQuestion(words) ? 'wh-question' : 'yes-no-question';
  if (marks.includes('!')) return 'exclamation';
  if (/[.。]/.test(marks)) return 'statement';
  return /[…,—]/.test(marks) || (marks === '' && words.length > 1 && HANGING.test(last?.text ?? ''))
    ? 'unfinished'
    : 'statement';
}
