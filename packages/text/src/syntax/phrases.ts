// From dependencies to the phrases above each word (SHRC 3.1.2). A word with dependents heads a phrase named for its
// class. An adposition before a noun phrase wraps it in a PP, and a subject before a predicate wraps that in an S.
import type { PhrasePlace } from '@halfphone/utterance';
import type { TaggedWord } from './conllu.js';

export interface Phrases {
  readonly parent: PhrasePlace;
  readonly grandparent: PhrasePlace;
}

interface Phrase {
  readonly type: string;
  readonly first: number;
  readonly last: number;
  above?: Phrase;
}

const NOMINALS: readonly string[] = ['NOUN', 'PROPN', 'PRON', 'NUM', 'SYM'];
const TYPES: Readonly<Record<string, string>> = { VERB: 'VP', AUX: 'VP', ADJ: 'ADJP', ADV: 'ADVP', ADP: 'PP' };

/** The phrases that one word heads, innermost first, from its left dependents in order. */
function project(
  words: readonly TaggedWord[],
  head: number,
  left: readonly number[],
  firsts: readonly number[],
  last: number,
): Phrase[] {
  const classOf = (index: number): string => words[index].wordClass;
  const nominal = NOMINALS.includes(classOf(head));
  const type = nominal ? 'NP' : (TYPES[classOf(head)] ?? 'XP');
  const after = (position: number): number => (position + 1 < left.length ? firsts[left[position + 1]] : head);
  const phrases: Phrase[] = [];
  let open = type;
  const wrap = (outer: string, position: number): void => {
    if (position < 0) return;
    phrases.push({ type: open, first: after(position), last });
    open = outer;
  };
  const copula = type === 'VP' ? -1 : left.findLastIndex((index) => classOf(index) === 'AUX');
  const adposition = left.findLastIndex((index) => classOf(index) === 'ADP');
  if (nominal && adposition > copula) wrap('PP', adposition);
  wrap('VP', copula);
  const beforePredicate = open === 'VP' ? left.slice(0, copula < 0 ? left.length : copula) : [];
  const subject = beforePredicate.findLastIndex((index) => NOMINALS.includes(classOf(index)));
  wrap('S', subject);
  phrases.push({ type: open, first: firsts[head], last });
  return phrases;
}

/**
 * For each word, the two smallest phrases that hold it. `heads` is a projective tree, as a parser gives it.
 * `counts` says which of the words are counted in places; by default all but punctuation.
 */
export function phrasesOf(
  words: readonly TaggedWord[],
  heads: readonly number[],
  counts: (index: number) => boolean = (index) => words[index].wordClass !== 'PUNCT',
): Phrases[] {
  const [firsts, lasts] = [0, 0].map(() => words.map((_, index) => index));
  const left = words.map((): number[] => []);
  const isHead = words.map(() => false);
  const counted = [0];
  for (const [index, head] of heads.entries()) {
    counted.push(counted[index] + (counts(index) ? 1 : 0));
    if (head >= 0 && words[index].wordClass !== 'PUNCT') isHead[head] = true;
    if (head <= index) continue;
    left[head].push(index);
    firsts[head] = Math.min(firsts[head], firsts[index]);
  }
  for (let index = words.length - 1; index >= 0; index--) {
    if (heads[index] >= 0 && heads[index] < index) lasts[heads[index]] = Math.max(lasts[heads[index]], lasts[index]);
  }
  // A clause joined on with "and" or "but" depends on the first clause's head, but stands beside that clause.
  const ownLasts = [...lasts];
  for (const [index, head] of heads.entries()) {
    const has = (wordClass: string): boolean => left[index].some((other) => words[other].wordClass === wordClass);
    const isJoinedClause =
      head >= 0 && head < index && has('CCONJ') && (words[index].wordClass === 'VERB' || has('AUX'));
    if (isJoinedClause) ownLasts[head] = Math.min(ownLasts[head], firsts[index] - 1);
  }
  const headed = words.map(({ wordClass }, index) => {
    if (!isHead[index] && wordClass !== 'PRON' && wordClass !== 'VERB') return [];
    const phrases = project(words, index, left[index], firsts, ownLasts[index]);
    if (ownLasts[index] < lasts[index]) phrases.push({ ...phrases[phrases.length - 1], last: lasts[index] });
    return phrases;
  });
  const sentence: Phrase = { type: 'ROOT', first: 0, last: words.length - 1 };
  const holding = (index: number): Phrase =>
    headed[heads[index]]?.find(({ first, last }) => first <= index && index <= last) ?? sentence;
  for (const [index, phrases] of headed.entries()) {
    for (const [level, phrase] of phrases.entries()) phrase.above = phrases[level + 1] ?? holding(index);
  }
  return words.map((_, index) => {
    const place = ({ type, first, last }: Phrase): PhrasePlace => ({
      type,
      wordsBefore: counted[index] - counted[first],
      wordsAfter: counted[last + 1] - counted[index + 1],
    });
    const parent = headed[index][0] ?? holding(index);
    return { parent: place(parent), grandparent: place(parent.above ?? sentence) };
  });
}
