import { wordsOf } from '@halfphone/utterance';
import { expect, it } from 'vitest';
import { american, sentencesIn } from './reading.js';

// ¦ stands where a sentence should end.
it.each([
  'One.¦ Two!¦ Three?¦ Four',
  'Mr. and Mrs. Day met Prof. J. R. Hart.¦ It rained.',
  'She moved to the U.S.¦ It was hard.',
  'The U.S. Army left.',
  'Bring pens, ink, etc.¦ Paper is free.',
  'Pens, ink, etc. are free.',
  'We close at 5 p.m.¦ Come early.',
  'We close at 5 p.m. Friday.',
  'It is No. 4 on p. 12 of Vol. II.¦ Read it.',
  'I said no.¦ Then I left.',
  'Try plan B.¦ Nobody will mind.',
  'So do I.¦ Paul does too.',
  'It costs $3.50.¦ That is 2.5 times more.',
  'See example.org.¦ It helps.',
  'Born Jan. 5, he lived at 9 N. Elm St. until May.¦ Ann did not.',
  'Acme Inc. Chairman Lee spoke.',
  'It is 6 ft. tall and weighs 9 lbs.¦ Lift it.',
  '"Go away."¦ He went.',
  '"Why?" she asked.¦ "Why not?" Tom said.',
  '(It was late.)¦ We slept.',
  'It ended.[3]¦ More came.',
  'Wait... what?¦ I see…¦ Go on.',
  'that was fun.¦ see you soon!¦ bye',
  'Contents¦\n\nWe begin here.',
  'Contents¦\r\n \r\nWe begin here.',
  'A line that is\nwrapped goes on.',
  'We flew to New\r\nYork with\nAnn.',
  'The United\nStates is large.',
  'Getting Started¦\nThe first step is easy.',
  'Chapter 2¦\nRain fell.',
  '# Notes¦\nplain text follows',
  'Buy these:¦\n- milk¦\n- two large\n  eggs¦\nThen go home.',
  '1. Mix well.¦\n2. Bake¦\n3) Eat',
])('%j', (marked) => {
  expect(sentencesIn(marked.replaceAll('¦', ''))).toEqual(marked.split('¦').map((sentence) => sentence.trim()));
});

it.each([
  ['It is late.', 'statement'],
  ['A heading', 'statement'],
  ['Is it late?', 'yes-no-question'],
  ['You did what I asked?', 'yes-no-question'],
  ['When you are done, will you call?', 'yes-no-question'],
  ['Where is it?', 'wh-question'],
  ["And, Ann, what's that?", 'wh-question'],
  ['To whom did you write?', 'wh-question'],
  ['"Look out!"', 'exclamation'],
  ['The last caller was...', 'unfinished'],
  ['Press 1 for', 'unfinished'],
])('%s is a %s', (text, type) => expect(american.analyze(text).sentences[0].type).toBe(type));

it('marks the ends of headings and paragraphs', () => {
  const { sentences } = american.analyze('Contents\n\nWe begin. We go\non.\n\n# More\nEnd');
  expect(sentences.map(({ endsParagraph = false }) => endsParagraph)).toEqual([true, false, true, true, true]);
});

it('cuts an over-long sentence at its commas, and loses no word', () => {
  const { sentences } = american.analyze(`${'we walked on past 21 old farms, '.repeat(40)}and slept.`);
  expect(sentences.flatMap(wordsOf)).toHaveLength(8 * 40 + 2);
  for (const sentence of sentences.slice(0, -1)) {
    expect(sentence.type).toBe('unfinished');
    expect(wordsOf(sentence).length).toBeLessThanOrEqual(80);
    expect(wordsOf(sentence).at(-1)?.punctuation).toBe(',');
  }
  expect(sentences.at(-1)?.type).toBe('statement');
});
