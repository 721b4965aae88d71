import { HalfphoneError } from '@halfphone/io';
import { wordsOf } from '@halfphone/utterance';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyze, ssml, words } from './toy-language.js';

const texts = (fragment: string) =>
  ssml(fragment).sentences.map((sentence) =>
    wordsOf(sentence)
      .map(({ text }) => text)
      .join(' '),
  );
const codes = (fragment: string) => ssml(fragment).notices.map(({ code }) => code);

it('takes only speak or a declaration for markup, unless told', () => {
  expect(analyze('<speak>a</speak>').sentences[0].tokens).toHaveLength(1);
  expect(analyze('\ufeff<?xml version="1.0"?>\n<speak>a</speak>').sentences[0]).toMatchObject({ start: 30, end: 31 });
  expect(analyze('<speak>a</speak>', { markup: 'text' }).sentences[0].tokens).toHaveLength(8);
  expect(analyze('a < b & c').sentences[0].tokens.map(({ text }) => text)).toEqual(['a', '<', 'b', '&', 'c']);
});

it('gives offsets in the input, past entities, comments, CDATA and CRLF', () => {
  const input =
    '<speak a=">">\r\n<!-- <s> -->one &#116;wo\r\n<?pi x?><![CDATA[three <]]> <s>fo<mark name="m"/>ur</s></speak>';
  const found = wordsOf(analyze(input).sentences[0]).concat(wordsOf(analyze(input).sentences[1]));
  expect(found.map(({ text, start, end }) => [text, input.slice(start, end)])).toEqual([
    ['one', 'one'],
    ['two', '&#116;wo'],
    ['three', 'three'],
    ['four', 'fo<mark name="m"/>ur'],
  ]);
});

it('ends sentences at p, s and a change of voice, and not inside s or at blank lines', () => {
  const fragment = '<p><s>a. b</s>c\n\nd</p><p>e <voice name="x">f</voice> g</p>';
  expect(texts(fragment)).toEqual(['a b', 'c d', 'e', 'f', 'g']);
  expect(ssml(fragment).sentences.map((sentence) => Boolean(sentence.endsParagraph))).toEqual([
    false,
    true,
    false,
    false,
    true,
  ]);
  expect(
    words(fragment)
      .map(({ controls }) => controls?.voice)
      .join(''),
  ).toBe('x');
});

describe('break', () => {
  it('can come first, or stand alone', () => {
    expect(ssml('<break time="700ms"/>Go').sentences).toMatchObject([{ requestedPause: 0.7 }]);
    expect(ssml('<break time="2s"/>').sentences).toMatchObject([{ requestedPause: 2, tokens: [] }]);
  });

  it('is all the silence between two sentences', () => {
    const { sentences } = ssml('One. <break time="1s"/> Two. Three.');
    expect(sentences.map(({ requestedPause }) => requestedPause)).toEqual([undefined, 0, undefined]);
    expect(wordsOf(sentences[0])[0].requestedPause).toBe(1);
  });

  it('keeps its length at any rate', () => {
    expect(words('<prosody rate="200%">a<break time="400ms"/>b</prosody>')).toMatchObject([
      { requestedPause: 0.4, controls: { rate: 2 } },
      { text: 'b' },
    ]);
  });

  it('adds up, follows the word before it, and can forbid a pause', () => {
    const pauses = words('a. <break time="1s"/><break time=".5s"/> b, <break strength="none"/> c <break/> d');
    expect(pauses.map(({ requestedPause }) => requestedPause)).toEqual([1.5, 0, 0.4, undefined]);
  });
});

it('reports a mark and changes nothing else', () => {
  const mark = '<mark name="m"/>';
  const withoutPlaces = (fragment: string) =>
    JSON.stringify(ssml(fragment).sentences, (key, value) =>
      ['start', 'end', 'marks'].includes(key) ? undefined : value,
    );
  expect(withoutPlaces(`Done.${mark} Next.`)).toBe(withoutPlaces('Done. Next.'));
  const marks = (fragment: string) => ssml(fragment).sentences.map((sentence) => sentence.marks?.[0].word);
  expect(marks(`Done.${mark} Next.`)).toEqual([1, undefined]);
  expect(marks(`Done. ${mark}Next.`)).toEqual([undefined, 0]);
  expect(marks(`<s>Done</s><s>${mark}Next</s>`)).toEqual([undefined, 0]);
  expect(marks(`a b ${mark} c`)).toEqual([2]);
});

describe('prosody', () => {
  it('gives each sentence its own rate', () => {
    const rates = words('<prosody rate="slow">One.</prosody> <prosody rate="fast">Two.</prosody> Three.');
    expect(rates.map(({ controls }) => controls?.rate)).toEqual([0.8, 1.25, undefined]);
  });

  it.each([
    ['rate="+50%"', { rate: 1.5 }],
    ['rate="0.5"', { rate: 0.5 }],
    ['pitch="+12st"', { pitch: 2 }],
    ['pitch="-25%"', { pitch: 0.75 }],
    ['pitch="90Hz"', { pitch: 0.5 }],
    ['range="x-low"', { range: 0.3 }],
    ['volume="-6dB"', { volume: -6 }],
    ['volume="silent"', { volume: -120 }],
  ])('reads %s', (attribute, controls) =>
    expect(words(`<prosody ${attribute}>a</prosody>`)[0].controls).toEqual(controls),
  );

  it('nests', () => {
    const [word] = words(
      '<prosody rate="50%" volume="+3dB"><emphasis><prosody rate="50%" volume="+1dB">a</prosody></emphasis></prosody>',
    );
    expect(word.controls).toEqual({ rate: 0.25, volume: 4, emphasis: 'moderate' });
  });
});

it('reads sub, phoneme, say-as and lang', () => {
  expect(ssml('<sub alias="web. group &amp; co">W3C</sub>').sentences).toMatchObject([
    {
      tokens: [
        { kind: 'sub', text: 'W3C', start: 33, end: 36, words: [{ text: 'web' }, { text: 'group' }, { text: 'co' }] },
      ],
    },
  ]);
  expect(words('<phoneme alphabet="x-sampa" ph="a b">New York</phoneme>')).toMatchObject([
    { text: 'New York', reading: { alphabet: 'sampa', value: 'a b' } },
  ]);
  expect(ssml('1<say-as interpret-as="digits">2</say-as>').sentences[0].tokens.map(({ kind }) => kind)).toEqual([
    'word',
    'digits',
  ]);
  const languages = words('<lang xml:lang="en">a</lang> <lang xml:lang="zh-CN">b</lang>');
  expect(languages.map(({ language }) => language)).toEqual([undefined, 'zh-CN']);
});

it('reads what it does not know as text, with a notice', () => {
  const fragment =
    '<blink>a</blink> <audio src="beep.wav">b<desc>x</desc></audio> <prosody rate="brisk">c</prosody> <sub>d</sub>';
  expect(texts(fragment)).toEqual(['a b c d']);
  expect(codes(fragment)).toEqual(['unknown-element', 'not-fetched', 'ignored-attribute', 'ignored-attribute']);
});

it("expands none of a document's own entities", () => {
  const input = '<!DOCTYPE speak [<!ENTITY e "secret">]><speak>a &e; b</speak>';
  expect(texts(input)).toEqual(['a b']);
  expect(codes(input)).toEqual(['unknown-entity']);
});

it.each([
  ['<speak>a', 'invalid-input', /not well-formed/],
  ['<speak>a & b</speak>', 'invalid-input', /line 1, column 10.*&amp;/],
  ['<speak><s>a</p></speak>', 'invalid-input', /not well-formed/],
  ['<break time="301s"/>', 'limit-exceeded', /between 0 and 300 seconds/],
  ['<break time="300s"/>'.repeat(13), 'limit-exceeded', /add up/],
  ['<prosody rate="0%">a</prosody>', 'limit-exceeded', /rate of 0/],
  ['<prosody volume="+90dB">a</prosody>', 'limit-exceeded', /volume/],
  [`${'<x>'.repeat(5000)}a${'</x>'.repeat(5000)}`, 'limit-exceeded', /64 elements deep/],
  ['!'.repeat(1_500_001), 'limit-exceeded', /1500000 words/],
  ['a'.repeat(8_000_001), 'limit-exceeded', /8000000 characters/],
])('refuses bad input %#', (input, code, message) => {
  expect(() => ssml(input)).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
});

it('reads damaged markup with offsets inside the input, or refuses it with its own error', () => {
  const whole = `<?xml version="1.0"?><!DOCTYPE speak><speak xml:lang="en"><p><s>a &amp; <![CDATA[b]]></s><!-- c -->
    <sub alias="d e">f</sub><break time="1s"/><prosody rate="50%">g<mark name='h'/></prosody></p></speak>`;
  const edit = fc.tuple(
    fc.nat(whole.length),
    fc.nat(12),
    fc.constantFrom('', '', '<', '>', '"', '&', '/', '<s>', '<!', '\r\n'),
  );
  const check = (edits: [number, number, string][]) => {
    const input = edits.reduce(
      (text, [at, length, insert]) => text.slice(0, at) + insert + text.slice(at + length),
      whole,
    );
    let found: ReturnType<typeof words>;
    try {
      found = words(input);
    } catch (error) {
      return error instanceof HalfphoneError;
    }
    return found.every(({ start, end }) => start >= 0 && start < end && end <= input.length);
  };
  fc.assert(fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), check), { seed: 1, numRuns: 1500 });
});
