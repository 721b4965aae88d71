import { packModel, unpackModel } from '@halfphone/io';
import { VARIANTS_FORMAT, variantChooser } from '@halfphone/text';
import { wordsOf } from '@halfphone/utterance';
import { expect, test } from 'vitest';

const syllables = (phones: string) => [{ stress: 0, phones: phones.split(' ').map((symbol) => ({ symbol })) }];
const word = (text: string, wordClass: string, forms: string[], variant = 0, more = {}) => ({
  ...{ text, wordClass, start: 0, end: 0, source: 'dictionary', syllables: syllables(forms[variant]) },
  ...(forms.length > 1 && {
    variant,
    variants: forms.map((form, index) => ({ name: index ? 'other' : 'citation', syllables: syllables(form) })),
  }),
  ...more,
});
const utterance = (...words) => ({ phoneSet: 'en-US', sentences: [{ tokens: [{ words }] }] }) as never;
const to = (variant = 0, more = {}) => word('to', 'ADP', ['T UW', 'T AX'], variant, more);
const route = (variant = 0) => word('route', 'NOUN', ['R UW T', 'R AW T'], variant);
const [bed, eat] = [word('bed', 'NOUN', ['B EH D']), word('eat', 'VERB', ['IY T'])];
const times = (count: number, ...words) => Array.from({ length: count }, () => utterance(...words));

function chooser(recordings) {
  const stage = variantChooser.create(
    unpackModel(VARIANTS_FORMAT, packModel(VARIANTS_FORMAT, variantChooser.train(recordings))),
  );
  return (...words) => wordsOf(stage(utterance(...words)).sentences[0])[0];
}

const choose = chooser([...times(20, to(1), bed), ...times(20, to(0), eat)]);

test('asks for what the speaker said in that context', () => {
  expect(choose(to(), word('go', 'NOUN', ['G OW']))).toMatchObject({ variant: 1, syllables: syllables('T AX') });
  expect(choose(to(), word('ask', 'VERB', ['AE S K'])).variant).toBe(0);
});

test.each([
  { source: 'markup' },
  { source: 'user-lexicon' },
  { controls: { emphasis: 'strong' } },
  { syllables: syllables('T IY') },
])('leaves a word alone with %j', (more) => expect(choose(to(0, more), bed)).toEqual(to(0, more)));

test('a content word changes only on strong evidence of its own', () => {
  expect(chooser(times(8, route(1)))(route()).variant).toBe(1);
  expect(chooser(times(2, route(1)))(route()).variant).toBe(0);
  expect(chooser([...times(12, route(1)), ...times(8, route(0))])(route()).variant).toBe(0);
  expect(choose(route(), bed).variant).toBe(0);
});

test('a content word never loses a consonant', () => {
  const pound = (variant = 0) => word('pound', 'NOUN', ['P AW N D', 'P AW N'], variant);
  expect(chooser(times(30, pound(1)))(pound()).variant).toBe(0);
});

test('a corpus with no variants changes nothing', () => {
  expect(chooser([])(to(), bed)).toEqual(to());
});
