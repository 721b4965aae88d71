import { createAnalyzer, streamSentences } from '@halfphone/text';
import type { FrontEnd } from '@halfphone/utterance';
import { expect, it } from 'vitest';
import { analyze, frontEnd } from './toy-language.js';

async function collect(pieces: Iterable<string>, used = frontEnd) {
  const parts = [];
  for await (const part of streamSentences(pieces, used)) parts.push(part);
  return parts;
}

it.each([
  ['plain text', 'One two. Three § four\n\nFive. §'],
  ['Chinese', '今天下雨。'.repeat(20)],
  ['a sentence that is too long', 'and on, '.repeat(200)],
  ['a long silence', `a.${' '.repeat(5000)}b.`],
  ['SSML', ' <speak>One. <x/><break time="1s"/>Two.</speak>'],
])('gives the sentences of the whole for %s, one character at a time', async (_name, text) => {
  const parts = await collect([...text]);
  expect(parts.flatMap(({ utterance }) => utterance.sentences)).toEqual(analyze(text).sentences);
  expect(parts.flatMap(({ utterance }) => utterance.notices)).toEqual(analyze(text).notices);
  for (const { offset, utterance } of parts) expect(text.startsWith(utterance.text, offset)).toBe(true);
});

it.each([
  ['One two. Three four five six.', 'One two. Three four '],
  ['Title\n\nText follows here.', 'Title\n\n'],
  ['今天下雨。明天也下雨。', '今天下雨。明天'],
])('yields the first sentence of %j as soon as it is settled', async (text, needed) => {
  let read = '';
  function* trickle() {
    for (const character of text) {
      read += character;
      yield character;
    }
  }
  await streamSentences(trickle(), frontEnd).next();
  expect(read).toBe(needed);
});

const SHAPES = ['A short one. ', 'no stops ', 'x', '!', '. ', ' ', '\n'];

it.each(SHAPES)('holds little and works in linear time on a stream of %j', async (unit) => {
  const lengths: number[] = [];
  const counting = {
    analyze: (text, options) => {
      lengths.push(text.length);
      return analyze(text, options);
    },
  } as FrontEnd;
  const piece = unit.repeat(Math.ceil(50 / unit.length));
  await collect(['Go ', ...Array(600).fill(piece)], counting);
  expect(Math.max(...lengths)).toBeLessThan(4000);
  expect(lengths.reduce((sum, length) => sum + length)).toBeLessThan(8 * 600 * piece.length);
});

it.each(SHAPES)('shows a language each character of a megabyte of %j a bounded number of times', (unit) => {
  let longest = 0;
  let total = 0;
  const count = (text: string) => {
    longest = Math.max(longest, text.length);
    total += text.length;
    return [];
  };
  const text = unit.repeat(1_000_000 / unit.length);
  createAnalyzer({
    language: 'x',
    phoneSet: 'x',
    findSentenceEnds: count,
    readTokens: count,
    sentenceType: () => 'statement',
  })(text);
  expect(longest).toBeLessThanOrEqual(660);
  expect(total).toBeLessThan(3 * text.length);
});

it('refuses bytes', async () => {
  await expect(collect([new Uint8Array(1)] as never)).rejects.toThrow(/Decode its bytes/);
});
