import { readFileSync } from 'node:fs';
import { decodeText } from '@halfphone/io';
import { loadEnglish } from '@halfphone/text-en';
import { describe, expect, it } from 'vitest';
import { american, british, phones, sentencesIn, spoken, spokenWith, wordsIn } from './reading.js';

// The expected readings are model-labelled.
const rows = readFileSync(new URL('fixtures/normalisation.tsv', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.replaceAll('\t', '\0').replaceAll('\\n', '\n').split('\0'));

it.each(rows)('%s %s: %j', (language, _kind, written, expected) => {
  expect(spoken(written, language === 'en-GB' ? british : american)).toBe(expected);
});

describe('inputs that break other speech systems', () => {
  it.each([
    ['$1.05', 'one dollar and five cents'],
    ['$25', 'twenty five dollars'],
    ['£3.2m', 'three point two million pounds'],
    ['-€40', 'minus forty euros'],
    ['Due 27/03/2019', 'Due March twenty seventh twenty nineteen'],
    ['03/27/2019', 'March twenty seventh twenty nineteen'],
    ['2019-03-27', 'March twenty seventh twenty nineteen'],
    ['03/04/2019', 'March fourth twenty nineteen'],
    [
      'Ref XK90817263544536271809',
      'Ref X K nine zero eight one seven two six three five four four five three six two seven one eight zero nine',
    ],
    ['My nan loves infinity', 'My nan loves infinity'],
    ['constructor', 'constructor'],
    ['__proto__', 'proto'],
    ['toString', 'to String'],
    ['1 kg at 90 km/h', 'one kilogram at ninety kilometers per hour'],
    ['Part Ⅶ, Chapter I', 'Part seven Chapter one'],
    ['Henry VIII', 'Henry the eighth'],
    ['Run vi on x86', 'Run vi on X eighty six'],
    ['See example.org/help.', 'See example dot org slash help'],
    ['Hi 👨‍🍳', 'Hi cook'],
    ['PLEASE CALL THE FBI AND NASA', 'PLEASE CALL THE F B I AND NASA'],
    ['a < b & c', 'A less than B and C'],
    ['Blorvik has 3 cats', 'Blorvik has three cats'],
  ])('%s', (written, expected) => expect(spoken(written)).toBe(expected));

  it('tells doctor from drive, and finds the two sentences', () => {
    const text = 'Ask Dr. Ann B. Cole. She lives on Elm Dr. in St. Paul.';
    expect(sentencesIn(text)).toEqual(['Ask Dr. Ann B. Cole.', 'She lives on Elm Dr. in St. Paul.']);
    expect(spoken(text)).toBe('Ask Doctor Ann B Cole She lives on Elm Drive in Saint Paul');
  });

  it('reads both apostrophes and both forms of accents alike', () => {
    expect(phones('She couldn’t.')).toBe(phones("She couldn't."));
    for (const form of ['NFC', 'NFD']) expect(phones('naïve café'.normalize(form))).toBe('N AY0 IY1 V | K AE0 F EY1');
  });

  it('pronounces each wind by its use', () => {
    expect(phones('Wind the rope before the wind rises').match(/W \w+ N D/g)).toEqual(['W AY1 N D', 'W IH1 N D']);
  });

  it('keeps an ellipsis as a pause inside the sentence', () => {
    expect(wordsIn('Well… maybe.').map((word) => word.punctuation)).toEqual(['…', '.']);
    expect(wordsIn('Well... maybe.')[0].punctuation).toBe('…');
    expect(sentencesIn('Well… maybe.')).toHaveLength(1);
  });

  it.each(['', '  \n ', '?!'])('has nothing to say for %j', (text) =>
    expect(american.analyze(text).sentences).toEqual([]),
  );

  it('points words at what they stand for', () => {
    expect(wordsIn('Pay $12 now').slice(1, 3)).toMatchObject([
      { text: 'twelve', start: 4, end: 7 },
      { text: 'dollars', start: 4, end: 7 },
    ]);
  });
});

it('marks spelled letters, and leaves the article and the pronoun alone', () => {
  const letters = wordsIn('A cat and I got an A').map((word) => word.reading?.alphabet === 'letters');
  expect(letters).toEqual([false, false, false, false, false, false, true]);
});

it("makes no pause of an abbreviation's stop or a hyphen, but one of a dash", () => {
  const marks = wordsIn('Mr. J. Lee is well-known - in the U.S.').map((word) => word.punctuation ?? '');
  expect(marks).toEqual(['', '', '', '', '', '—', '', '', '', '.']);
});

it('reports what it cannot say, with its place', () => {
  const text = 'Say Привет мир to 🦖 at \u0007 once.[2]';
  const reported = american.analyze(text).notices.map(({ code, start, end }) => [code, text.slice(start, end)]);
  expect(reported).toEqual([
    ['unsupported-script', 'Привет мир'],
    ['skipped-emoji', '🦖'],
    ['skipped-character', '\u0007'],
    ['skipped-reference', '[2]'],
  ]);
  expect(spoken(text)).toBe('Say to at once');
});

it("passes over a terminal's colour codes", () => {
  expect(spoken('\x1b[1;32mMr. Lee\x1b[0m left')).toBe('Mister Lee left');
});

it('reads files as people save them like clean ones', () => {
  const clean = 'Menu\n\nThe café’s “best”\ncosts €5.\n';
  const crlf = clean.replaceAll('\n', '\r\n');
  const windows = crlf.replace('’', '\x92').replace('“', '\x93').replace('”', '\x94').replace('€', '\x80');
  const utf16 = Buffer.from(`\ufeff${crlf}`, 'utf16le');
  const files = [Buffer.from(`\ufeff${crlf}`), utf16, Buffer.from(utf16).swap16(), Buffer.from(windows, 'latin1')];
  for (const file of files) expect(american.analyze(decodeText(file))).toEqual(american.analyze(clean));
  expect(spoken(`\ufeff${crlf}`)).toBe(spoken(clean));
  expect(sentencesIn(crlf)).toHaveLength(2);
});

describe('options', () => {
  const ticket = {
    name: 'ticket',
    pattern: /T-(\d+)/,
    read: ([, id]: string[]) => (id === '0' ? undefined : `ticket, ${id}`),
  };

  it("tries the user's rules first, and reads what they give", async () => {
    const english = await loadEnglish({ rules: [ticket] });
    const [, token] = english.analyze('See T-42 now').sentences[0].tokens;
    expect(token).toMatchObject({ kind: 'ticket', start: 4, end: 8 });
    expect(token.words).toMatchObject([{ text: 'ticket', punctuation: ',' }, { text: 'forty' }, { text: 'two' }]);
    expect(spoken('T-0', english)).toBe('T zero');
  });

  it('turns rules off by name', async () => {
    expect(await spokenWith({ without: ['year', 'roman'] }, 'Act IV in 1999')).toBe(
      'Act I V in one thousand nine hundred ninety nine',
    );
    await expect(loadEnglish({ without: ['romans'] })).rejects.toThrow(/No rule "romans".*roman/);
  });

  it("leaves the entries of the user's lexicon whole", async () => {
    const english = await loadEnglish({ lexicon: { SQL: 'S IY1 K W AH0 L', k8s: 'K UW1 B' } });
    expect(english.formatPhones(english.pronounce(english.analyze('SQL, k8s.')))).toBe('S IY1 K W AH0 L | K UW1 B');
  });
});
