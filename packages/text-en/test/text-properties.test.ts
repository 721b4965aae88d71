import { escapeMarkup } from '@halfphone/io';
import { streamSentences } from '@halfphone/text';
import { type Utterance, wordsOf } from '@halfphone/utterance';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { american, spoken } from './reading.js';

const RUNS = { seed: 5, numRuns: Number(process.env.RUNS ?? 250) };
const FRAGMENTS =
  `Dr. St. Mr. No. no. etc. U.S. p.m. a.m. Jan. May Sat. Henry Chapter The the It I A a B. V x in m kg km/h s st
  0 1 5 12 007 2019 1,000 3.5 1/2 ½ 10:30 $ £ % ° - – — . . . ... ! ? , : ; ' " ( ) [ ] # * / & @ _ ^ ² < > = + ~ e é ß Ⅶ ㎧ ﬁ
  FBI NASA word Word example.org http:// 555-0147 👍 👨‍🍳 \u200d \u0301 中 。 я Ω \ud83d 1. ## th 's`.split(/[ \n]+/);
const fragment = fc.tuple(
  fc.constantFrom(...FRAGMENTS),
  fc.constantFrom('', '', ' ', ' ', ' ', ' ', '\n', '\r\n', '\n\n'),
);
const joined = (size: number) =>
  fc.array(fragment, { maxLength: size, size: 'max' }).map((parts) => parts.flat().join(''));
const anyText = fc.oneof(
  joined(30),
  joined(30),
  fc.string({ unit: 'binary' }),
  fc.string({ unit: 'grapheme' }),
  fc.string(),
);

function expectOffsetsInOrder({ sentences, text, notices }: Utterance<'words'>) {
  let position = 0;
  for (const sentence of sentences) {
    expect(sentence.start).toBeGreaterThanOrEqual(position);
    for (const token of sentence.tokens) {
      const isInOrder = position <= token.start && token.start < token.end && token.end <= sentence.end;
      const holdsWords = token.words.every(({ start, end }) => token.start <= start && start < end && end <= token.end);
      if (!isInOrder || !holdsWords) expect.fail(`${JSON.stringify(token)} is out of place`);
      position = token.end;
    }
  }
  expect(Math.max(position, ...notices.map(({ end = 0 }) => end))).toBeLessThanOrEqual(text.length);
}

it('says or reports every letter and digit of any string, with offsets in order', () => {
  const check = (text: string) => {
    const utterance = american.analyze(text, { markup: 'text' });
    expectOffsetsInOrder(utterance);
    const words = utterance.sentences.flatMap(wordsOf);
    const covered = [...words, ...utterance.notices];
    for (const { index, 0: character } of text.matchAll(/[\p{L}\p{N}]/gu)) {
      if (!covered.some(({ start = 0, end = 0 }) => start <= index && index < end)) expect.fail(`${character} is lost`);
    }
    expect(words.filter((word) => !/^[\p{Script=Latin}'-]+$/u.test(word.text) || word.text === 'undefined')).toEqual(
      [],
    );
    american.pronounce(utterance);
  };
  fc.assert(fc.property(anyText, check), RUNS);
});

it('keeps offsets in order through SSML, where a mark changes no word', () => {
  const tags = ['emphasis', 's', 'p', 'sub alias="the W3C"', 'say-as interpret-as="characters"', 'phoneme ph="a"', 'x'];
  const element = fc
    .tuple(fc.constantFrom(...tags), joined(4), joined(4), fc.constantFrom('', '<break/>', '<!-- < -->'))
    .map(
      ([tag, inside, after, extra]) =>
        `<${tag}>${escapeMarkup(inside)}</${tag.split(' ')[0]}>${extra}${escapeMarkup(after)}`,
    );
  const check = (elements: string[]) => {
    const marked = `<speak>${elements.join('<mark name="m"/>')}</speak>`;
    const utterance = american.analyze(marked);
    expectOffsetsInOrder(utterance);
    expect(utterance.sentences.flatMap(({ marks = [] }) => marks)).toHaveLength(elements.length - 1);
    expect(spoken(marked)).toBe(spoken(`<speak>${elements.join('')}</speak>`));
  };
  fc.assert(fc.property(fc.array(element, { minLength: 1, maxLength: 5 }), check), RUNS);
});

it('streams any text, in any pieces, to the sentences and notices of the whole', async () => {
  const unbroken = joined(400).map((text) => text.replace(/[.!?。\r\n]/g, ''));
  const check = async (text: string, size: number) => {
    const pieces = text.match(new RegExp(`[^]{1,${size}}`, 'g')) ?? [];
    const parts = [];
    for await (const { utterance } of streamSentences(pieces, american, { markup: 'text' })) parts.push(utterance);
    const whole = american.analyze(text, { markup: 'text' });
    expect(parts.flatMap(({ sentences }) => sentences)).toEqual(whole.sentences);
    expect(parts.flatMap(({ notices }) => notices)).toEqual(whole.notices);
  };
  const texts = fc.oneof({ arbitrary: joined(40), weight: 12 }, { arbitrary: unbroken, weight: 1 });
  await fc.assert(fc.asyncProperty(texts, fc.integer({ min: 1, max: 9 }), check), RUNS);
});
