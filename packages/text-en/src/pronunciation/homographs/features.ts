import type { WordText } from '@halfphone/utterance';

/** Homographs of one kind share what they learn, so a verb that training never saw as a verb is still found. */
export type Kind = 'class' | 'name' | 'sense';

/** How far from the homograph a word may stand and still hint at its sense. */
const TOPIC_REACH = 15;
const VERB_REACH = 4;
const TOPIC_CLASSES: readonly string[] = ['NOUN', 'PROPN', 'VERB', 'ADJ', 'ADV'];

interface Neighbour {
  readonly text: string;
  readonly tag: string;
  readonly capital: boolean;
}

const EDGE: Neighbour = { text: '', tag: '', capital: false };

function isCapitalised(text: string): boolean {
  return text[0] !== text[0]?.toLowerCase();
}

/** The nearest two words or punctuation marks on one side. */
function neighbours(words: readonly WordText[], at: number, step: 1 | -1): Neighbour[] {
  const found: Neighbour[] = [];
  for (let index = at + step; found.length < 2; index += step) {
    const mark = words[step > 0 ? index - 1 : index]?.punctuation?.[0];
    if (mark) found.push({ text: mark, tag: mark, capital: false });
    const word = words[index];
    found.push(
      word
        ? { text: word.text.toLowerCase(), tag: word.tag ?? word.wordClass, capital: isCapitalised(word.text) }
        : EDGE,
    );
  }
  return found;
}

/** What the sentence says of the word's grammar. */
export function grammarFeatures(words: readonly WordText[], at: number): string[] {
  const { text, tag, wordClass } = words[at];
  const [before, beforeThat] = neighbours(words, at, -1);
  const [after, afterThat] = neighbours(words, at, 1);
  const shape = at === 0 ? 'first' : text === text.toUpperCase() ? 'upper' : `${isCapitalised(text)}`;
  const form = text.toLowerCase().endsWith('s') && !text.toLowerCase().endsWith('ss') ? 's' : '';
  const verb = words
    .slice(Math.max(0, at - VERB_REACH), at)
    .findLast((word) => word.wordClass === 'AUX' || word.tag === 'TO');
  const otherVerb = words
    .slice(Math.max(0, at - TOPIC_REACH), at + TOPIC_REACH)
    .find((word) => word !== words[at] && /^(VB[DPZ]|MD)/.test(word.tag ?? ''));
  return [
    'any',
    `tag ${tag}`,
    `class ${wordClass}`,
    `shape ${shape}`,
    `shapes ${before.capital} ${shape} ${after.capital}`,
    `-1 ${before.text}`,
    `+1 ${after.text}`,
    `-2 ${beforeThat.text}`,
    `+2 ${afterThat.text}`,
    `-2-1 ${beforeThat.text} ${before.text}`,
    `+1+2 ${after.text} ${afterThat.text}`,
    `t-1 ${before.tag} ${form}`,
    `t+1 ${after.tag}`,
    `t-2-1 ${beforeThat.tag} ${before.tag}`,
    `t+1+2 ${after.tag} ${afterThat.tag}`,
    `t-1+1 ${before.tag} ${after.tag}`,
    `t-1 +1 ${before.tag} ${after.text}`,
    `-1 t+1 ${before.text} ${after.tag}`,
    `auxiliary ${verb?.text.toLowerCase()} ${before.tag}`,
    `other verb ${otherVerb?.tag}`,
    `only verb ${otherVerb === undefined} ${before.tag} ${form}`,
  ];
}

/** A plural counts as its singular, which makes the few examples go further. */
export function topicFeature(text: string): string {
  return `topic ${text.toLowerCase().replace(/s$/, '')}`;
}

export function homographFeatures(spelling: string, kind: Kind, words: readonly WordText[], at: number): string[] {
  const grammar = grammarFeatures(words, at);
  const topics = words
    .slice(Math.max(0, at - TOPIC_REACH), at + TOPIC_REACH + 1)
    .filter((word) => word !== words[at] && TOPIC_CLASSES.includes(word.wordClass))
    .map(({ text }) => topicFeature(text));
  return [
    ...[...grammar, ...new Set(topics)].map((feature) => `${spelling}:${feature}`),
    ...(kind === 'sense' ? [] : grammar.map((feature) => `(${kind}) ${feature}`)),
  ];
}
