import { segmentsOf, type Utterance, wordsOf } from '@halfphone/utterance';
import { utteranceFromXml, utteranceToXml } from '@halfphone/utterance/xml';
import { expect, it } from 'vitest';
import { catSentence } from './samples.js';

const read = (body: string) => utteranceFromXml(`<tts xml:lang="en">${body}</tts>`) as Utterance<'prosody'>;
const phons = (names: string, more = '') => names.replace(/\S+/g, (name) => `<PHON phoneme="${name}" ${more}/>`);
const oneWord = (content: string) => read(`<s><TOKEN token="hello"><WORD word="hello">${content}</WORD></TOKEN></s>`);
const syllablesOf = ({ sentences }: Utterance<'prosody'>) =>
  wordsOf(sentences[0])[0].syllables.map(({ stress, phones }) => `${stress} ${phones.map((p) => p.symbol).join(' ')}`);

it("writes ECESS's names and SAMPA phones", () => {
  expect(utteranceToXml(catSentence(), { indent: 0 })).toContain(
    '<TOKEN token="cat" start="4" end="7" kind="word">' +
      '<WORD word="cat" start="4" end="7" punctuation="," source="dictionary">' +
      '<POS class="NOUN" tag="NN"/><PHONETIC>&quot;k { t</PHONETIC><syllable stress="1"/>' +
      '<PHON phoneme="k" duration="0.08"><energy><pair time="0.5" value="-20"/></energy>' +
      '<frequency><pair time="0.5" value="200"/></frequency></PHON>',
  );
});

it('keeps text as text', () => {
  expect(utteranceToXml({ ...catSentence(), text: 'a < b & c' })).toContain('text="a &lt; b &amp; c"');
});

it('makes words, offsets and the sentence type from bare tokens', () => {
  const utterance = read('<p><s><TOKEN token="Go"/><TOKEN token="on"/><TOKEN token="?"/></s></p>');
  expect(utterance).toMatchObject({ stage: 'words', text: 'Go on?', phoneSet: 'en-US' });
  expect(utterance.sentences[0]).toMatchObject({ type: 'yes-no-question', endsParagraph: true });
  expect(wordsOf(utterance.sentences[0])[1]).toEqual({
    text: 'on',
    start: 3,
    end: 5,
    wordClass: 'X',
    punctuation: '?',
  });
});

it.each([
  ['PHONETIC alone', `<PHONETIC>h @ - 'l oU</PHONETIC>`],
  ['marks', `<syllable/>${phons('h @')}<syllable stress="1"/>${phons('l oU')}`],
  ['syllables around phones', `<syllable>${phons('h @')}</syllable><syllable stress="1">${phons('l oU')}</syllable>`],
  ['a mark inside a phone', `${phons('h @')}<PHON phoneme="l"><syllable stress="1"/></PHON>${phons('oU')}`],
  ["Festival's symbols with stress digits", phons('hh ax0 l ow1')],
])('reads syllables from %s', (_form, content) => {
  expect(oneWord(content).stage).toBe('phones');
  expect(syllablesOf(oneWord(content))).toEqual(['0 HH AX', '1 L OW']);
});

it('reads milliseconds and loose pauses, and says what it guessed or ignored', () => {
  const pause = phons('pau', 'duration="100"');
  const vowel = '<PHON phoneme="ay" duration="200"><frequency><pair time="50" value="120"/></frequency></PHON>';
  const utterance = read(
    `<s>${pause}<TOKEN token="I" id="1"><WORD><POS>PRON</POS>${vowel}</WORD></TOKEN>${pause}${pause}</s>`,
  );
  expect(segmentsOf(utterance.sentences[0]).map(({ phone }) => phone)).toEqual([
    { symbol: 'pau', duration: 0.1, energy: -70, f0: [] },
    { symbol: 'AY', duration: 0.2, energy: -20, f0: [{ time: 0.25, value: 120 }] },
    { symbol: 'pau', duration: 0.2, energy: -70, f0: [] },
  ]);
  expect(wordsOf(utterance.sentences[0])[0].wordClass).toBe('PRON');
  expect(utterance.notices.map(({ code }) => code)).toEqual(['xml-milliseconds', 'xml-ignored']);
});

it('reports an edit to PHONETIC that PHON overrules', () => {
  const edited = utteranceToXml(catSentence()).replace('k { t', 'k A t');
  expect(utteranceFromXml(edited).notices).toMatchObject([{ code: 'xml-phonetic' }]);
});

it('names what it cannot read', () => {
  expect(() => oneWord(phons('h Q9'))).toThrow(/"Q9" is not in en-US/);
  expect(() => oneWord(phons('h', 'duration="soon"'))).toThrow(/phones\[0\]\.duration must be a number/);
  expect(() => utteranceFromXml('<speak>Hi</speak>')).toThrow(/root is <speak>/);
  expect(() => utteranceFromXml('<tts/>')).toThrow(/language is missing/);
  expect(() => utteranceFromXml('<!DOCTYPE tts [<!ENTITY a "b">]><tts/>')).toThrow(/never expanded/);
});
