import { type AnyUtterance, phoneSetOf, STAGES, type StageName, type Utterance } from '@halfphone/utterance';
import fc from 'fast-check';

/** "The cat, sleeping." with a pause at the start and after the comma. */
export function catSentence(): Utterance<'prosody'> {
  const phone = (symbol: string) => ({ symbol, duration: 0.08, energy: -20, f0: [{ time: 0.5, value: 200 }] });
  const pause = { symbol: 'pau', duration: 0.2, energy: -70, f0: [] };
  const syllable = (stress: 0 | 1, phones: string) => ({ stress, phones: phones.split(' ').map(phone) });
  const token = (text: string, start: number, word: object) => {
    const span = { text, start, end: start + text.length };
    return { ...span, kind: 'word', words: [{ ...span, source: 'dictionary', ...word }] };
  };
  const tokens = [
    token('The', 0, { wordClass: 'DET', syllables: [syllable(0, 'DH AX')] }),
    token('cat', 4, { wordClass: 'NOUN', tag: 'NN', punctuation: ',', syllables: [syllable(1, 'K AE T')], pause }),
    { text: ',', start: 7, end: 8, kind: 'punctuation', words: [] },
    token('sleeping', 9, { wordClass: 'VERB', syllables: [syllable(1, 'S L IY'), syllable(0, 'P IH NG')] }),
  ];
  return {
    version: 1,
    stage: 'prosody',
    language: 'en-US',
    phoneSet: 'en-US',
    text: 'The cat, sleeping.',
    sentences: [{ type: 'statement', start: 0, end: 18, pause, tokens } as never],
    notices: [],
  };
}

const awkward = [
  '<',
  '>',
  '&amp;',
  '"',
  "'",
  '\r\n',
  '\t',
  ' ',
  '\0',
  '\ud800',
  '_x0041_',
  '_x005F',
  ']]>',
  '<!ENTITY',
];
const text = fc
  .array(fc.oneof(fc.constantFrom(...awkward), fc.string({ unit: 'binary', maxLength: 3 })), { maxLength: 4 })
  .map((parts) => parts.join(''));
const few = <T>(item: fc.Arbitrary<T>, minLength = 0) => fc.array(item, { minLength, maxLength: 2 });
const real = (min: number, max: number) => fc.double({ min, max, noNaN: true }).map((value) => value + 0);
const span = { start: fc.nat(9), end: fc.integer({ min: 9, max: 99 }) };
const samples = fc.array(fc.float({ min: -1, max: 1, noNaN: true })).map((all) => Float32Array.from(all, (x) => x + 0));
const shape = (required: object, optional: object = {}) =>
  fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required) as never, noNullPrototype: true });

function utteranceAt(stage: StageName, name: string) {
  const from = (first: StageName, fields: object) => (STAGES.indexOf(stage) >= STAGES.indexOf(first) ? fields : {});
  const phoneSet = phoneSetOf({ phoneSet: name });
  const spoken = fc.constantFrom(...phoneSet.phones.slice(1).map(({ symbol }) => symbol));
  const half = shape({ primary: fc.nat(), secondary: few(fc.nat()) }, { envelope: few(real(-9, 9)) });
  const phone = (symbol: fc.Arbitrary<string>) =>
    shape({
      symbol,
      ...from('prosody', {
        duration: real(0, 20),
        energy: real(-90, 0),
        f0: few(shape({ time: real(0, 1), value: real(50, 500) })).map((f0) =>
          (f0 as { time: number }[]).sort((a, b) => a.time - b.time),
        ),
      }),
      ...from('units', { halves: fc.tuple(half, half) }),
      ...from('cycles', { realised: shape({ start: real(0, 1), end: real(1, 2) }) }),
    });
  const pause = phone(fc.constant('pau'));
  const syllables = (item: fc.Arbitrary<unknown>) =>
    few(shape({ stress: fc.constantFrom(0, 1, 2), phones: few(item, 1) }, { tone: fc.constant(3), text }));
  const place = shape({ type: text, wordsBefore: fc.nat(5), wordsAfter: fc.nat(5) });
  const word = shape(
    {
      text,
      ...span,
      wordClass: fc.constantFrom('X', 'NOUN'),
      ...from('phones', { source: fc.constant('guessed'), syllables: syllables(phone(spoken)) }),
    },
    {
      tag: text,
      punctuation: text,
      language: text,
      reading: shape({ alphabet: fc.constant('ipa'), value: text }),
      syntax: shape({ parent: place, grandparent: place }),
      controls: shape({}, { rate: real(0.5, 2), volume: real(-6, 6), emphasis: fc.constant('none'), voice: text }),
      requestedPause: real(0, 2),
      ...from('phones', {
        variants: few(shape({ name: text, syllables: syllables(shape({ symbol: spoken })) }), 1),
        variant: fc.constant(0),
        break: fc.constantFrom(0, 4),
        accent: fc.boolean(),
        pause,
      }),
    },
  );
  const cycles = samples.map((all) => ({
    sampleRate: 16_000,
    length: 200,
    marks: Int32Array.of(80),
    leads: Int32Array.of(0),
    voiced: Uint8Array.of(1),
    offsets: Int32Array.of(0, all.length),
    samples: all,
  }));
  const sentence = shape(
    {
      type: fc.constantFrom('statement', 'unfinished'),
      ...span,
      tokens: few(shape({ text, ...span, kind: text, words: few(word) })),
      ...(stage === 'cycles' ? { cycles } : {}),
      ...from('audio', { audio: shape({ sampleRate: fc.constant(16_000), samples }) }),
    },
    {
      endsParagraph: fc.boolean(),
      requestedPause: real(0, 2),
      marks: few(shape({ name: text, word: fc.constant(0) })),
      ...from('phones', { pause }),
    },
  );
  return shape(
    {
      version: fc.constant(1),
      stage: fc.constant(stage),
      language: text,
      phoneSet: fc.constantFrom<unknown>(name, { ...phoneSet, name: 'my own' }),
      text,
      sentences: few(sentence),
      notices: few(shape({ code: text, message: text }, span)),
    },
    from('units', { inventory: text }),
  );
}

/** Valid utterances at every stage, with awkward text in every text field. */
export const anyUtterance = fc.oneof(
  ...STAGES.flatMap((stage) => ['en-US', 'en-GB', 'zh-CN'].map((name) => utteranceAt(stage, name))),
) as fc.Arbitrary<AnyUtterance>;
