import { readFileSync } from 'node:fs';
import { loadEnglish } from '@halfphone/text-en';
import { brillTagger } from '@halfphone/text-en/brill';
import { phoneIndex, phoneSetOf, validateUtterance, wordsOf } from '@halfphone/utterance';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { markedUses } from '../scripts/homograph-data.js';
import { homographOf } from '../src/pronunciation/homographs/homographs.js';
import { syllabify } from '../src/pronunciation/phones.js';
import { american, british, phones, wordsIn } from './reading.js';

const say = (text: string, english = american) => english.pronounce(english.analyze(text));
const said = (text: string, english = american) => say(text, english).sentences.flatMap(wordsOf);
const ipa = (text: string, english = american) => english.formatPhones(say(text, english), 'ipa');
const symbols = (syllables) =>
  syllables.map((syllable) => syllable.phones.map(({ symbol }) => symbol).join(' ')).join(' . ');
const variants = (text: string, index: number, english = american) =>
  said(text, english)[index].variants?.map(({ name, syllables }) => `${name}: ${symbols(syllables)}`);

describe('words', () => {
  test('are written in three alphabets', () => {
    const utterance = say('About butter');
    expect(american.formatPhones(utterance)).toBe('AH0 B AW1 T | B AH1 T ER0');
    expect(american.formatPhones(utterance, 'ipa')).toBe('əˈbaʊt ˈbʌtɚ');
    expect(american.formatPhones(utterance, 'sampa')).toBe('@ "b aU t | "b V t @`');
  });

  test.each([
    ['extra', 'EH K . S T R AX'],
    ['sister', 'S IH S . T ER'],
    ['mistake', 'M IH . S T EY K'],
    ['singer', 'S IH NG . ER'],
    ['atlas', 'AE T . L AX S'],
    ['voicemail', 'V OY S . M EY L'],
    ['shh', 'SH'],
  ])('%s has the syllables %s', (word, expected) => expect(symbols(said(word)[0].syllables)).toBe(expected));

  test.each([
    ['sledges', 'S L EH1 JH IH0 Z', 'morphology'],
    ["groom's", 'G R UW1 M Z', 'morphology'],
    ['unmuted', 'AH0 N M Y UW1 T IH0 D', 'morphology'],
    ['passcode', 'P AE1 S K OW2 D', 'morphology'],
    ['vigour', 'V IH1 G ER0', 'dictionary'],
    ['didnt', 'D IH1 D AH0 N T', 'dictionary'],
    ['putting', 'P UH1 T IH0 NG', 'dictionary'],
    ['Blorvik', 'B L AO1 R V IH0 K', 'guessed'],
    ["Blorvik's", 'B L AO1 R V IH0 K S', 'guessed'],
    ['constructor', 'K AH0 N S T R AH1 K T ER0', 'dictionary'],
  ])('%s is %s, from %s', (word, expected, source) => {
    expect(phones(word)).toBe(expected);
    expect(said(word)[0].source).toBe(source);
  });

  test('accents and curly apostrophes change nothing', () => {
    expect(ipa('naïve café')).toBe('naɪˈiv kæˈfeɪ');
    expect(ipa('naïve café'.normalize('NFD'))).toBe('naɪˈiv kæˈfeɪ');
    expect(phones('She couldn’t.')).toBe(phones("She couldn't."));
  });

  test('the articles follow the next sound, and the letter A is no article', () => {
    expect(ipa('the hour, the unit')).toBe('ði ˈaʊɚ ðə ˈjunət');
    expect(ipa('Plan A needs a map')).toBe('ˈplæn ˈeɪ ˈnidz ə ˈmæp');
    expect(ipa('TAKE A SEAT')).toBe('ˈteɪk ə ˈsit');
  });

  test.each([american, british])('any letters give phones of the set, with one main stress ($language)', (english) => {
    const phoneSet = phoneSetOf(english);
    fc.assert(
      fc.property(fc.stringMatching(/^([bcdfghjklmnprstvwz]{1,2}[aeiouy]{1,2}){2,4}[a-z]?$/), (word) => {
        const words = said(word, english);
        validateUtterance(say(word, english), 'phones');
        const syllables = words.flatMap((spoken) => spoken.syllables);
        expect(syllables.length).toBeGreaterThan(0);
        for (const { symbol } of syllables.flatMap((syllable) => syllable.phones))
          expect(phoneIndex(phoneSet, symbol)).toBeGreaterThan(0);
        if (words.length === 1 && words[0].source === 'guessed')
          expect(syllables.filter(({ stress }) => stress === 1)).toHaveLength(1);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  test('a word that English cannot say is reported, and marks keep their places', () => {
    const analysed = structuredClone(american.analyze('<speak>one two <mark name="m"/>three</speak>'));
    Object.assign(wordsOf(analysed.sentences[0])[0], { text: '語' });
    const { sentences, notices } = american.pronounce(analysed);
    expect(notices).toMatchObject([{ code: 'unpronounceable', start: 7, end: 10 }]);
    expect(sentences[0].marks).toEqual([{ name: 'm', word: 1 }]);
  });

  test("a G2P of the user's own reads unknown words only", async () => {
    const english = await loadEnglish({ g2p: () => ['B', 'AH0', 'Z', 'UW1'] });
    expect(english.formatPhones(say('cat blorvik', english))).toBe('K AE1 T | B AH0 Z UW1');
  });
});

describe('phones in markup', () => {
  const marked = (alphabet: string, ph: string) =>
    `<speak><phoneme alphabet="${alphabet}" ph="${ph}">word</phoneme></speak>`;

  test.each([
    ['ipa', 'təˈmɑːtəʊ', 'T AH0 M AA1 T OW0'],
    ['ipa', 'ˈbʌtn̩', 'B AH1 T AH0 N'],
    ['ipa', 't͡ʃɪə', 'CH IH1 R'],
    ['ipa', 'pɪˈkɑn', 'P IH0 K AA1 N'],
    ['x-sampa', 't@&quot;meItoU', 'T AH0 M EY1 T OW0'],
    ['x-arpabet', 'k ae t', 'K AE1 T'],
  ])('%s %s', (alphabet, ph, expected) => expect(phones(marked(alphabet, ph))).toBe(expected));

  test('an unknown symbol is named, and the word is read as written', () => {
    const utterance = say(marked('ipa', 'aʘ'));
    expect(american.formatPhones(utterance)).toBe('W ER1 D');
    expect(utterance.notices[0].message).toContain('"ʘ"');
  });

  test.each([american, british])('what is written as IPA or SAMPA reads back the same ($language)', (english) => {
    for (const word of 'thoroughly judge measure choice outside singer catalogue'.split(' ')) {
      for (const [alphabet, name] of [
        ['ipa', 'ipa'],
        ['sampa', 'x-sampa'],
      ] as const) {
        const written = english.formatPhones(say(word, english), alphabet).replaceAll('"', '&quot;');
        expect(english.formatPhones(say(marked(name, written), english))).toBe(
          english.formatPhones(say(word, english)),
        );
      }
    }
  });
});

describe('a user lexicon', () => {
  test('comes before the dictionary and the homographs, and its words take endings', async () => {
    const english = await loadEnglish({
      lexicon: [
        'tomato T AH0 M AA1 T OW0\nwind W AY1 N D',
        { nginx: { alias: 'engine x' }, Zoë: 'ˈzoʊi', tomato: 'T AA1' },
      ],
    });
    expect(ipa("The wind, Tomato, nginx, Zoë's", english)).toBe('ðə ˈwaɪnd təˈmɑtoʊ ˈɛndʒəˈnɛks ˈzoʊiz');
    expect(said('wind', english)[0]).toMatchObject({ source: 'user-lexicon' });
  });

  test('prefers the entry in the same case', async () => {
    const english = await loadEnglish({ lexicon: { Nice: 'N IY1 S', nice: 'N AY1 S' } });
    expect(ipa('a nice day in Nice', english)).toBe('ə ˈnaɪs ˈdeɪ ɪn ˈnis');
  });

  test('an entry in capitals leaves the common word alone, unless the whole file is in capitals', async () => {
    expect(ipa('it is IT', await loadEnglish({ lexicon: { IT: 'AY2 T IY1' } }))).toBe('ˈɪt ˈɪz ˌaɪˈti');
    expect(ipa('route', await loadEnglish({ lexicon: 'ROUTE  R AW1 T' }))).toBe('ˈɹaʊt');
  });

  test('a phrase is shared out among its words, and only where all of it stands', async () => {
    const english = await loadEnglish({ lexicon: { 'Houston Street': 'ˈhaʊstən ˌstɹit' } });
    expect(ipa('Houston Street in Houston', english)).toBe('ˈhaʊstən ˌstɹit ɪn ˈhjustən');
  });

  test('gives its words no variants', async () => {
    expect(said('go to bed', await loadEnglish({ lexicon: 'to T UW1' }))[1].variants).toBeUndefined();
  });

  test('is refused with the word and the symbol that is wrong', async () => {
    await expect(loadEnglish({ lexicon: 'cat K XX1 T' })).rejects.toThrow(/"cat".*"XX1"/);
  });
});

describe('homographs', () => {
  const uses = markedUses(readFileSync(new URL('everyday-homographs.txt', import.meta.url), 'utf8'));

  test('nineteen in twenty are right in everyday sentences that training never saw', () => {
    const wrong = uses.filter(({ homograph, sentence, start, reading }) => {
      const word = said(sentence).find((other) => other.start === start);
      return JSON.stringify(word?.syllables) !== JSON.stringify(syllabify(homographOf(homograph)!.readings[reading]));
    });
    expect(wrong.length, wrong.map(({ sentence }) => sentence).join('\n')).toBeLessThanOrEqual(uses.length / 20);
  });

  test.each([
    ['Wind the rope before the wind rises', /ˈwaɪnd .* ˈwɪnd /],
    ['I used to swim', /ˈjust/],
    ['It is used to cut wood', /ˈjuzd/],
    ['They résumé', /ˈɹɛzəˌmeɪ/],
  ])('%s', (text, expected) => expect(ipa(text)).toMatch(expected));
});

describe('variants', () => {
  test.each([
    ['go to bed', 1, 'weak: T AX'],
    ['best man', 0, 'stop-elision: B EH S'],
    ['ten boys', 0, 'nasal-assimilation: T EH M'],
    ['did you', 0, 'palatalisation: D IH JH'],
    ['we have to', 1, 'devoicing: HH AE F'],
    ['either one', 0, 'dictionary: AY . DH ER'],
    ['a seasonal job', 1, 'schwa-elision: S IY Z . N AX L'],
  ])('%s offers word %i as %s', (text, index, expected) => expect(variants(text, index)).toContain(expected));

  test('rules do not reach across punctuation, and another word of the same spelling is no variant', () => {
    expect(variants('best, man', 0)?.join() ?? '').not.toContain('stop-elision');
    expect(variants('tell us', 1)).toEqual(['citation: AH S', 'weak: AX S']);
  });

  test('the citation form is first and is the one in use', () => {
    const word = said('bread and butter')[1];
    expect(word.variant).toBe(0);
    expect(word.syllables).toEqual(word.variants?.[0].syllables);
  });
});

describe('British English', () => {
  test.each([
    ['bath', 'ˈbɑːθ'],
    ['hot', 'ˈhɒt'],
    ['father', 'ˈfɑːðə'],
    ['new', 'ˈnjuː'],
    ['near', 'ˈnɪə'],
    ['square', 'ˈskwɛə'],
    ['schedules', 'ˈʃɛdjuːlz'],
    ['Z', 'ˈzɛd'],
  ])('%s is %s', (word, expected) => expect(ipa(word, british)).toBe(expected));

  test('a final r is sounded only before a vowel', () => {
    expect(ipa('far away', british)).toBe('ˈfɑːɹ əˈweɪ');
    expect(ipa('far back', british)).toBe('ˈfɑː ˈbæk');
    expect(ipa('far, away', british)).toBe('ˈfɑː əˈweɪ');
    expect(variants('far away', 0, british)).toContain('no-linking-r: F AA');
    expect(say('far', british).phoneSet).toBe('en-GB');
  });
});

describe('tags and syntax', () => {
  const tags = (text: string, english = american) =>
    wordsIn(text, english).map(({ wordClass, tag }) => `${wordClass}/${tag}`);

  test('a contraction is tagged as its first part', () => {
    expect(tags("She doesn't like Ann's dogs.")).toEqual(['PRON/PRP', 'AUX/VBZ', 'VERB/VB', 'PROPN/NNP', 'NOUN/NNS']);
  });

  test('the Brill tagger can be chosen', async () => {
    const english = await loadEnglish({ tagger: brillTagger() });
    expect(tags('The constructor is running', english)).toEqual(['DET/DT', 'NOUN/NN', 'AUX/VBZ', 'VERB/VBG']);
  });

  test('the parser runs only when asked', async () => {
    const text = 'The old man saw a dog in the park.';
    expect(wordsIn(text)[1].syntax).toBeUndefined();
    const words = wordsIn(text, await loadEnglish({ syntax: true }));
    expect(words[1].syntax).toEqual({
      parent: { type: 'NP', wordsBefore: 1, wordsAfter: 1 },
      grandparent: { type: 'S', wordsBefore: 1, wordsAfter: 7 },
    });
    expect(words[8].syntax?.grandparent).toEqual({ type: 'PP', wordsBefore: 2, wordsAfter: 0 });
  });
});
