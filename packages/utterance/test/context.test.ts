import * as api from '@halfphone/utterance';
import * as xml from '@halfphone/utterance/xml';
import { describe, expect, it } from 'vitest';
import { catSentence } from './samples.js';

const { mapPhones, mapWords, phoneContexts, segmentsOf, syllableContexts, withControls, wordContexts, wordsOf } = api;
const [sentence] = catSentence().sentences;
const english = api.phoneSetOf({ phoneSet: 'en-US' });
const place = ({ before, after }: api.Position) => `${before}/${after}`;

it('exports what the README lists', () => {
  expect(Object.keys(api).sort().join(' ')).toBe(
    'MANNERS PAUSE PLACES SENTENCE_TYPES STAGES UTTERANCE_VERSION UtteranceError WORD_CLASSES chain mapPhones mapWords ' +
      'phoneContexts phoneDistance phoneIndex phoneInfo phoneSetOf pitchContour segmentsOf syllableContexts ' +
      'utteranceFromJson utteranceToJson validateUtterance withControls wordContexts wordsOf',
  );
  expect(Object.keys(xml).sort()).toEqual(['utteranceFromXml', 'utteranceToXml']);
});

describe('walking', () => {
  it('lists phones and pauses in spoken order, each with its word', () => {
    expect(segmentsOf(sentence).map(({ phone, wordIndex }) => phone.symbol + wordIndex)).toEqual(
      'pau-1 DH0 AX0 K1 AE1 T1 pau1 S2 L2 IY2 P2 IH2 NG2'.split(' '),
    );
  });

  it('maps phones in the same order, and leaves the original alone', () => {
    const mapped = mapPhones<'prosody', 'prosody'>(sentence, (phone, index) => ({ ...phone, duration: index }));
    expect(segmentsOf(mapped).map(({ phone }) => phone.duration)).toEqual([...Array(13).keys()]);
    expect(sentence).toEqual(catSentence().sentences[0]);
  });

  it('counts words across tokens, and drops the opening pause', () => {
    const mapped = mapWords<'prosody', 'prosody'>(sentence, (word, index) => ({ ...word, tag: `${index}` }));
    expect(wordsOf(mapped).map(({ tag }) => tag)).toEqual(['0', '1', '2']);
    expect(mapped).not.toHaveProperty('pause');
  });
});

describe('contexts', () => {
  it('finds phrases from pauses, and accents from word classes', () => {
    const words = wordContexts(sentence);
    expect(words.map(({ breakAfter }) => breakAfter)).toEqual([1, 3, 4]);
    expect(words.map(({ accent }) => accent)).toEqual([false, true, true]);
    expect(words.map(({ inPhrase }) => place(inPhrase))).toEqual(['0/1', '1/0', '0/0']);
    expect(words.map(({ phraseInSentence }) => place(phraseInSentence))).toEqual(['0/1', '0/1', '1/0']);
  });

  it("prefers a word's own break and accent", () => {
    const marked = mapWords<'prosody', 'prosody'>(sentence, (word) => ({ ...word, break: 0, accent: false }));
    const syllables = syllableContexts(marked);
    expect(syllables.map(({ inProsodicWord }) => place(inProsodicWord))).toEqual(['0/3', '1/2', '2/1', '3/0']);
    expect(syllables.some(({ accent }) => accent)).toBe(false);
  });

  it('places each phone in its syllable and word', () => {
    const phones = phoneContexts(sentence, english);
    expect(phones.map(({ part }) => part[0]).join('')).toBe('pononcpoononc');
    expect(phones.slice(3, 9).map(({ inWord }) => place(inWord))).toEqual(['0/2', '1/1', '2/0', '0/0', '0/5', '1/4']);
    expect([phones[12].previous.symbol, phones[12].next.symbol]).toEqual(['IH', 'pau']);
  });

  it('names a phone that the set lacks', () => {
    expect(() => api.phoneInfo(english, 'QQ')).toThrow('"QQ" is not in the phone set en-US');
  });
});

describe('withControls', () => {
  const phones = api.validateUtterance({ ...catSentence(), stage: 'phones' }, 'phones');

  it('nests around what a word already asks for', () => {
    const inner = withControls(phones, { rate: 2, volume: -6, emphasis: 'strong' });
    const { sentences } = withControls(inner, { rate: 1.5, volume: 2, pitch: 1.1, emphasis: 'none' });
    expect(wordsOf(sentences[0])[2].controls).toEqual({ rate: 3, volume: -4, pitch: 1.1, emphasis: 'strong' });
  });

  it('refuses amounts out of range, and does nothing without any', () => {
    expect(() => withControls(phones, { rate: 0 })).toThrow('Give a rate from 0.1 to 10');
    expect(withControls(phones, { rate: undefined })).toBe(phones);
  });
});
