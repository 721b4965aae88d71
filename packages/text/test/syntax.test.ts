import {
  createClassifier,
  createParser,
  createTagger,
  phrasesOf,
  trainClassifier,
  trainParser,
  trainTagger,
} from '@halfphone/text';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const sentence = (line: string) =>
  line.split(' ').map((word) => {
    const [text, wordClass, head] = word.split('/');
    return { text, wordClass, tag: wordClass.toLowerCase(), head: Number(head) };
  });
const places = (line: string) => {
  const words = sentence(line);
  return phrasesOf(
    words,
    words.map(({ head }) => head),
  ).map(({ parent, grandparent }) => `${Object.values(parent)} ${Object.values(grandparent)}`);
};

const NOUNS = ['fish', 'duck', 'cat', 'watch'];
const treebank = NOUNS.flatMap((noun) =>
  ['fish', 'duck', 'see', 'watch'].flatMap((verb) => [
    sentence(`we/PRON/1 ${verb}/VERB/-1 the/DET/3 ${noun}/NOUN/1`),
    sentence(`the/DET/1 ${noun}/NOUN/2 ${verb}/VERB/-1 in/ADP/5 the/DET/5 sea/NOUN/2`),
  ]),
);

test('the tagger goes by context, also for unseen words', () => {
  const tagged = createTagger(trainTagger(treebank))(['we', 'duck', 'the', 'blorvik']);
  expect(tagged.map(({ wordClass, tag }) => `${wordClass} ${tag}`)).toEqual([
    'PRON pron',
    'VERB verb',
    'DET det',
    'NOUN noun',
  ]);
});

test('hints decide for words that the treebank lacks', () => {
  const known = Array.from({ length: 40 }, (_, index) => ({
    text: `w${index}x`,
    wordClass: index % 2 ? 'NOUN' : 'VERB',
    tag: '',
  }));
  const hints = [...known, { text: 'p', wordClass: 'NOUN' }, { text: 'q', wordClass: 'VERB' }].map(
    ({ text, wordClass }) => [text, [wordClass]] as const,
  );
  const tagger = createTagger(
    trainTagger(
      known.map((word) => [word]),
      { hints },
    ),
  );
  expect([tagger(['p'])[0].wordClass, tagger(['q'])[0].wordClass]).toEqual(['NOUN', 'VERB']);
});

const parser = createParser(trainParser(treebank));

test('the parser builds a tree that it has not seen whole', () => {
  const words = sentence('we/PRON/1 swim/VERB/-1 in/ADP/4 the/DET/4 lake/NOUN/1');
  expect(parser(words)).toEqual(words.map(({ head }) => head));
});

test('any words get one tree, and phrases that hold them', () => {
  const word = fc
    .constantFrom('NOUN', 'VERB', 'DET', 'ADP', 'AUX', 'CCONJ', 'PRON')
    .map((wordClass) => ({ text: 'x', wordClass, tag: wordClass.toLowerCase() }));
  fc.assert(
    fc.property(fc.array(word, { minLength: 1, maxLength: 20 }), (words) => {
      const heads = parser(words);
      expect(heads.filter((head) => head === -1)).toHaveLength(1);
      for (const [index, { parent, grandparent }] of phrasesOf(words, heads).entries()) {
        expect(Math.min(parent.wordsBefore, parent.wordsAfter)).toBeGreaterThanOrEqual(0);
        expect(grandparent.wordsBefore).toBeGreaterThanOrEqual(parent.wordsBefore);
        expect(grandparent.wordsAfter).toBeGreaterThanOrEqual(parent.wordsAfter);
        expect(grandparent.wordsBefore).toBeLessThanOrEqual(index);
      }
    }),
    { seed: 1 },
  );
});

test('phrases: subject, predicate and preposition, with punctuation uncounted', () => {
  expect(places('the/DET/1 cat/NOUN/2 sat/VERB/-1 on/ADP/5 the/DET/5 mat/NOUN/2 ./PUNCT/2').slice(0, 6)).toEqual([
    'NP,0,1 S,0,5',
    'NP,1,0 S,1,4',
    'VP,0,3 S,2,3',
    'PP,0,2 VP,1,2',
    'NP,0,1 PP,1,1',
    'NP,1,0 PP,2,0',
  ]);
});

test('phrases: joined clauses stand side by side', () => {
  expect(places('I/PRON/1 ran/VERB/-1 and/CCONJ/4 she/PRON/4 hid/VERB/1').slice(0, 3)).toEqual([
    'NP,0,0 S,0,1',
    'VP,0,0 S,1,0',
    'S,0,2 S,2,2',
  ]);
});

test('nothing to learn from is refused', () => {
  expect(() => trainTagger([])).toThrow(/no words/);
  expect(() => trainParser([])).toThrow(/no trees/);
});

test('the classifier keeps to the allowed labels', () => {
  const examples = [
    ['red', 'stop'],
    ['red', 'stop'],
    ['red', 'stop'],
    ['red', 'slow'],
    ['green', 'go'],
  ];
  const classify = createClassifier(
    trainClassifier(examples.map(([feature, label]) => ({ features: [feature], label }))),
  );
  expect([classify(['red']), classify(['green', 'unseen']), classify(['red'], (label) => label !== 'stop')]).toEqual([
    'stop',
    'go',
    'slow',
  ]);
});
