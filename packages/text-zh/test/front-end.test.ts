import * as api from '@halfphone/text-zh';
import { type FrontEnd, phoneIndex, phoneSetOf, segmentsOf, wordsOf } from '@halfphone/utterance';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { standardSyllables } from '../src/pinyin/inventory.js';
import { mandarin, pinyin, pronounce, unchanged, words } from './helpers.js';

const { loadMandarin } = api;
const symbols = (text: string) =>
  pronounce(text)
    .sentences.flatMap(segmentsOf)
    .map(({ phone }) => phone.symbol);
const phoneme = (alphabet: string, value: string) =>
  `<speak><phoneme alphabet="${alphabet}" ph="${value}">字</phoneme></speak>`;

it('exports the loaders alone', () =>
  expect(Object.keys(api).sort()).toEqual(['loadCharacterReadings', 'loadMandarin']));

it('segments and tags', () => {
  expect(words('他们在中华人民共和国学习').map(({ text, wordClass }) => `${text}/${wordClass}`)).toEqual([
    '他们/PRON',
    '在/ADP',
    '中华/PROPN',
    '人民/NOUN',
    '共和国/PROPN',
    '学习/VERB',
  ]);
});

describe('pinyin', () => {
  it.each([
    ['ni3 hao3', 'ni2 hao3'],
    ['Nǐhǎo ma', 'ni2 hao3 ma5'],
    ['Nǐhǎo'.normalize('NFD'), 'ni2 hao3'],
    ["Xī'ān xiān", 'xi1 an1 xian1'],
    ['lv4 lu:4 lǜ nve4', 'lü4 lü4 lü4 nüe4'],
    ['wanr2 ma0', 'wanr2 ma5'],
    ['我姓shan4', 'wo3 xing4 shan4'],
    ['A4', 'ei1 si4'],
  ])('reads %s as %s', (text, expected) => expect(pinyin(text)).toBe(expected));

  it('has initials and finals as phones', () => {
    expect(symbols('zhi1 si1 yu2 jun1 liu2 wei4 wanr2').join(' ')).toBe('zh iii s ii v j vn l iou uei ua er');
  });

  it.each([
    ['sampa', 'ts`UN_1 u@n_2'],
    ['ipa', 'ʈʂʊŋ˥ uən˧˥'],
  ] as const)('is written in %s and read back, for every syllable', async (notation, expected) => {
    const frontEnd = await loadMandarin({ notation });
    expect(pinyin('中文', frontEnd)).toBe(expected);
    for (const [index, spelling] of [...standardSyllables()].entries()) {
      const syllable = `${spelling}${(index % 5) + 1}`;
      expect(pinyin(phoneme(notation, pinyin(syllable, frontEnd)))).toBe(syllable);
    }
  });

  it('is taken exactly from markup', () => expect(pinyin(phoneme('pinyin', 'ni3 hao3'))).toBe('ni3 hao3'));

  it('falls back to the text, with a notice, when markup is not Mandarin', () => {
    const utterance = pronounce(phoneme('pinyin', 'blorp9'));
    expect(mandarin.formatPhones(utterance)).toBe('zi4');
    expect(utterance.notices).toMatchObject([{ code: 'bad-phoneme' }]);
  });
});

describe('Latin words', () => {
  it('drops nothing', () => {
    expect(pinyin('我用iPhone看NBA')).toBe('wo3 yong4 ai4 feng4 kan4 en1 bi4 ei1');
    expect(pronounce('我用iPhone看NBA').notices).toEqual([]);
  });

  it('guesses unknown ones', () => {
    expect(pinyin('Mike')).toBe('mai4 ke5');
    expect(pronounce('Mike').sentences.flatMap(wordsOf)[0].source).toBe('guessed');
  });

  it('asks an English front end if there is one', async () => {
    const syllables = [{ stress: 1, phones: ['K', 'UW'].map((symbol) => ({ symbol })) }];
    const sentences = [{ tokens: [{ words: [{ syllables }] }] }];
    const english = { analyze: () => ({}), pronounce: () => ({ sentences }) } as unknown as FrontEnd;
    expect(pinyin('coup', await loadMandarin({ english }))).toBe('ku4');
  });

  it('says every run of letters', () => {
    const property = fc.property(fc.stringMatching(/^[A-Za-z]{1,12}$/), (word) => symbols(word).length > 0);
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('a lexicon', () => {
  it('wins over the dictionary, in either script', async () => {
    const frontEnd = await loadMandarin({ lexicon: { 樂長行: 'yue4 chang2 hang2', Zorb: 'zuǒbù' } });
    expect(pinyin('去乐长行zorb', frontEnd)).toBe('qu4 yue4 chang2 hang2 zuo3 bu4');
  });

  it('is checked', async () => {
    await expect(loadMandarin({ lexicon: { 你: 'xyz' } })).rejects.toThrow(/not pinyin/);
    await expect(loadMandarin({ lexicon: { '你 好': 'ni3 hao3' } })).rejects.toThrow(/not one word/);
    await expect(loadMandarin({ notation: 'arpabet' as never })).rejects.toThrow(/Choose pinyin/);
  });
});

it('names what it cannot read', () => {
  const utterance = pronounce('好😀');
  expect(mandarin.formatPhones(utterance)).toBe('hao3');
  expect(utterance.notices).toMatchObject([{ code: 'skipped', start: 1, end: 3 }]);
});

it('gives each character one syllable without sandhi', () => {
  const characters = fc.array(
    fc.integer({ min: 0x4e00, max: 0x9fa5 }).map((code) => String.fromCharCode(code)),
    { minLength: 1 },
  );
  const common = fc.array(fc.constantFrom(...'一不儿了的小老虎行长玩点十百著乾個'), { minLength: 1 });
  const property = fc.property(fc.oneof(characters, common), (some) => {
    const { sentences, notices } = pronounce(some.join(''), unchanged);
    // A few dozen characters that were coined in Japan and Korea have no Mandarin reading.
    expect(sentences.flatMap(wordsOf).flatMap((word) => word.syllables)).toHaveLength(some.length - notices.length);
    expect(notices.length).toBeLessThan(2);
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

it('gives valid words for any text', () => {
  const bits = [
    ...'0129.,:-/%¥+=~ \n一不儿好年个，。？《»（aAvé😀𠮷℃㎡½Ⅳ①α',
    'km',
    'ni3',
    'constructor',
    '__proto__',
    '\ud800',
  ];
  const text = fc.oneof(
    fc.array(fc.constantFrom(...bits), { maxLength: 20, size: 'max' }).map((some) => some.join('')),
    fc.string({ unit: 'binary' }),
  );
  const property = fc.property(text, (input) => {
    const utterance = mandarin.pronounce(mandarin.analyze(input, { markup: 'text' }));
    for (const word of utterance.sentences.flatMap(wordsOf)) {
      expect(word.start >= 0 && word.start <= word.end && word.end <= input.length).toBe(true);
      expect(word.text).not.toMatch(/undefined|^$/);
      expect(word.syllables.length).toBeGreaterThan(0);
      for (const { phones, tone } of word.syllables) {
        expect([1, 2, 3, 4, 5]).toContain(tone);
        expect(phones.length > 0 && phones.every(({ symbol }) => phoneIndex(phoneSetOf(utterance), symbol) > 0)).toBe(
          true,
        );
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});
