import { HalfphoneError, packModel, unpackModel } from '@halfphone/io';
import { compileLexicon, createLexicon, LEXICON_FORMAT, readConllu, readLexicon } from '@halfphone/text';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const PLS = `<?xml version="1.0" encoding="UTF-8"?>
<lexicon version="1.0" xmlns="http://www.w3.org/2005/01/pronunciation-lexicon" alphabet="ipa" xml:lang="en-US">
  <lexeme><grapheme>colour</grapheme><grapheme>color</grapheme><phoneme>kʌl&#601;</phoneme></lexeme>
  <lexeme><grapheme>R&amp;D</grapheme><alias>research</alias><phoneme prefer="true" alphabet="x-sampa">Ar</phoneme></lexeme>
</lexicon>`;
const TEXT = ';;; a comment\r\nREAD  R IY1 D\r\nREAD(2)  R EH1 D # past\r\n\r\nnew york\tN UW1\r\nFAST, f ˈɑː s t\r\n';
const JSON_TEXT = '{"__proto__": "P R OW1", "a": ["AH0", {"ipa": "eɪ"}], "b": {"alias": "bee"}}';
const TREEBANK =
  "# text\n1-2\tdon't\t_\t_\t_\t_\t_\t_\t_\t_\n1\tdo\t_\tAUX\tVB\t_\t0\troot\t_\t_\n2\tn't\t_\tPART\tRB\t_\t1\tadvmod\t_\t_\n";

test('a compiled lexicon gives back exactly its entries, in order', () => {
  const entry = fc.record({
    word: fc.string({ unit: 'grapheme', maxLength: 3 }),
    phones: fc.array(fc.constantFrom('a', 'bb', 'ɑ1')),
  });
  fc.assert(
    fc.property(fc.array(entry, { maxLength: 60 }), fc.string(), (entries, other) => {
      const lexicon = createLexicon(unpackModel(LEXICON_FORMAT, packModel(LEXICON_FORMAT, compileLexicon(entries))));
      for (const word of [other, ...entries.map((found) => found.word)]) {
        expect(lexicon(word)).toEqual(entries.filter((found) => found.word === word).map(({ phones }) => phones));
      }
    }),
    { seed: 1 },
  );
});

test('a word that is too long is refused, and is never found', () => {
  expect(() => compileLexicon([{ word: 'a'.repeat(256), phones: [] }])).toThrow(/255 bytes/);
  expect(createLexicon(compileLexicon([{ word: 'a'.repeat(255), phones: ['A'] }]))('a'.repeat(256))).toEqual([]);
});

test('reads CMUdict-style text, also as UTF-16', () => {
  expect(readLexicon(TEXT)).toEqual([
    { word: 'READ', pronunciation: 'R IY1 D' },
    { word: 'READ', pronunciation: 'R EH1 D' },
    { word: 'new york', pronunciation: 'N UW1' },
    { word: 'FAST', pronunciation: 'f ˈɑː s t' },
  ]);
  expect(readLexicon(Buffer.from(`\ufeff${TEXT}`, 'utf16le'))).toEqual(readLexicon(TEXT));
});

test.each(['cat,K AE1 T,note\n,,', 'cat;K AE1 T;', '"cat","K AE1 T"', 'cat , K AE1 T', 'cat\tK AE1 T\tnote'])(
  'reads the spreadsheet row %j',
  (row) => expect(readLexicon(row)).toEqual([{ word: 'cat', pronunciation: 'K AE1 T' }]),
);

test('reads JSON', () => {
  expect(readLexicon(JSON_TEXT)).toEqual([
    { word: '__proto__', pronunciation: 'P R OW1' },
    { word: 'a', pronunciation: 'AH0' },
    { word: 'a', pronunciation: 'eɪ', alphabet: 'ipa' },
    { word: 'b', pronunciation: 'bee', alias: true },
  ]);
});

test('reads PLS, the preferred pronunciation first', () => {
  expect(readLexicon(PLS)).toEqual([
    { word: 'colour', pronunciation: 'kʌlə', alphabet: 'ipa' },
    { word: 'color', pronunciation: 'kʌlə', alphabet: 'ipa' },
    { word: 'R&D', pronunciation: 'Ar', alphabet: 'sampa' },
    { word: 'R&D', pronunciation: 'research', alias: true },
  ]);
});

test("a document's own entities are not expanded", () => {
  const xml =
    '<!DOCTYPE lexicon [<!ENTITY e "boom">]><lexicon><lexeme><grapheme>a</grapheme><alias>&e;</alias></lexeme></lexicon>';
  expect(readLexicon(xml)[0].pronunciation).toBe('&e;');
});

test.each([
  ['cat K AE1 T\ndog', /Line 2 .* no pronunciation/],
  ['{"cat": 3}', /"cat" is not a pronunciation/],
  ['{"cat": {"kana": "x"}}', /alphabet "kana"/],
  ['{"cat"', /not valid JSON/],
  ['[]', /not an object/],
  [`cat ${'K '.repeat(600)}`, /more than 1000/],
  ['<lexicon><lexeme></lexicon>', /not well-formed/],
  ['<lexicon><lexeme><grapheme>a</grapheme></lexeme></lexicon>', /Lexeme 1/],
  [`<lexicon>${'<a>'.repeat(99)}${'</a>'.repeat(99)}</lexicon>`, /nested/],
])('refuses bad lexicon %#', (text, message) => expect(() => readLexicon(text)).toThrow(message));

test('reads CoNLL-U without its multiword lines', () => {
  expect(readConllu(TREEBANK)).toEqual([
    [
      { text: 'do', wordClass: 'AUX', tag: 'VB', head: -1 },
      { text: "n't", wordClass: 'PART', tag: 'RB', head: 0 },
    ],
  ]);
  expect(() => readConllu(TREEBANK.replace('\t1\tadvmod', '\t9\tadvmod'))).toThrow(/head outside/);
  expect(() => readConllu('one two')).toThrow(/Line 1/);
});

test.each([
  [readLexicon, PLS],
  [readLexicon, TEXT],
  [readLexicon, JSON_TEXT],
  [readConllu, TREEBANK],
])('damaged file %# is read or refused clearly', (read, sample) => {
  fc.assert(
    fc.property(fc.nat(sample.length), fc.nat(8), fc.string({ maxLength: 4 }), (at, cut, added) => {
      try {
        read(sample.slice(0, at) + added + sample.slice(at + cut));
      } catch (error) {
        expect(error).toBeInstanceOf(HalfphoneError);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});
