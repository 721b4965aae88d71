import { expect, it } from 'vitest';
import { american, phones, spoken } from './reading.js';

it.each([
  ['characters', '', 'Cat-9.', 'C A T dash nine dot'],
  ['spell-out', '', 'nasa', 'N A S A'],
  ['digits', '', '1984', 'one nine eight four'],
  ['cardinal', '', '1984', 'one thousand nine hundred eighty four'],
  ['cardinal', '', 'XIV', 'fourteen'],
  ['number', 'ordinal', '3', 'third'],
  ['ordinal', '', '22', 'twenty second'],
  ['fraction', '', '1+1/2', 'one and a half'],
  ['fraction', '', '9/11', 'nine elevenths'],
  ['date', 'dmy', '03/04/2019', 'April third twenty nineteen'],
  ['date', 'mdy', '03/04/2019', 'March fourth twenty nineteen'],
  ['date', 'yyyymmdd', '19600910', 'September tenth nineteen sixty'],
  ['date', 'md', '1/2', 'January second'],
  ['date', 'my', '1/2020', 'January twenty twenty'],
  ['date', 'y', '1011', 'ten eleven'],
  ['date', '', '2019-03-27', 'March twenty seventh twenty nineteen'],
  ['time', 'hms12', '2:30pm', 'two thirty P M'],
  ['duration', '', '2:30', 'two minutes and thirty seconds'],
  ['telephone', '', '5550147', 'five five five zero one four seven'],
  ['currency', '', '$4.20', 'four dollars and twenty cents'],
])('say-as %s %s reads %s', (kind, format, text, expected) => {
  const ssml = `<speak><say-as interpret-as="${kind}" ${format && `format="${format}"`}>${text}</say-as></speak>`;
  expect(spoken(ssml)).toBe(expected);
  expect(american.analyze(ssml).notices).toEqual([]);
});

it('reads an unknown kind as usual, with a notice', () => {
  const ssml = '<speak><say-as interpret-as="constructor">12</say-as></speak>';
  expect(spoken(ssml)).toBe('twelve');
  expect(american.analyze(ssml).notices).toMatchObject([{ code: 'ignored-attribute' }]);
});

it('follows lang for dates, and reports a language that it does not speak', () => {
  expect(spoken('<speak><lang xml:lang="en-GB">03/04/2019</lang></speak>')).toBe('the third of April twenty nineteen');
  const { notices } = american.analyze('<speak>Say <lang xml:lang="fr">merci</lang></speak>');
  expect(notices).toMatchObject([{ code: 'other-language' }]);
});

it('takes phoneme through to the phones', () => {
  expect(phones('<speak><phoneme alphabet="ipa" ph="təˈmɑtoʊ">tomato</phoneme></speak>')).toBe('T AH0 M AA1 T OW0');
});

it('reads across inline markup as if it were not there', () => {
  expect(spoken('<speak>Dr. <emphasis>Lee</emphasis> paid $1<mark name="m"/>2 &amp; left</speak>')).toBe(
    'Doctor Lee paid twelve dollars and left',
  );
});
