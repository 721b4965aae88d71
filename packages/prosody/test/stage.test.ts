import { createProsody, loadProsody, PROSODY_CHOICES } from '@halfphone/prosody';
import { phoneInfo, phoneSetOf, validateUtterance, withControls } from '@halfphone/utterance';
import { describe, expect, test } from 'vitest';
import { hertzOf, mean, phonesOf, seconds, segments, semitones, spoken, spread, text, words } from './speaker.js';

const model = await loadProsody();
const speak = createProsody(model);
const SENTENCE = 'we saw the old man in the village.';
const plain = speak(text(SENTENCE));
const choices = Object.entries(PROSODY_CHOICES).flatMap(([task, names]) => names.map((name) => [task, name]));
const movement = (word) => semitones(hertzOf(phonesOf(word))[2], hertzOf(phonesOf(word)).at(-1));

test.each(choices)('the bundled %s model "%s" gives a valid, plausible sentence', (task, name) => {
  const result = createProsody(model, { [task]: name })(text('when we saw the cat, you ran to the village.'));
  validateUtterance(result);
  expect(seconds(spoken(result))).toBeGreaterThan(1.6);
  expect(seconds(spoken(result))).toBeLessThan(3.4);
  for (const { symbol, f0 } of segments(result))
    expect(f0.length > 0).toBe(phoneInfo(phoneSetOf(result), symbol).voiced);
  expect(Math.min(...hertzOf(spoken(result)))).toBeGreaterThan(120);
  expect(Math.max(...hertzOf(spoken(result)))).toBeLessThan(280);
});

test('the stage changes nothing in its input, and treats each sentence on its own', () => {
  const input = text(SENTENCE);
  const twice = { ...input, sentences: [...text('did you need money?').sentences, ...input.sentences] };
  const copy = structuredClone(twice);
  expect(speak(twice).sentences[1]).toEqual(plain.sentences[0]);
  expect(twice).toEqual(copy);
});

test('content words are accented and articles are not', () => {
  expect([2, 4, 6, 7].map((at) => words(plain)[at].accent)).toEqual([false, true, false, true]);
});

test('phones that the model has never seen are timed by their articulation', () => {
  const cot = { 1: { syllables: [{ stress: 1, phones: [{ symbol: 'K' }, { symbol: 'OH' }, { symbol: 'T' }] }] } };
  const [, vowel] = phonesOf(words(speak({ ...text('the cat ran.', cot), phoneSet: 'en-GB' }))[1]);
  expect(vowel.duration).toBeGreaterThan(0.06);
  expect(vowel.duration).toBeLessThan(0.2);
});

describe('pauses', () => {
  test('a sentence opens and closes with one, and a paragraph ends with a longer one', () => {
    expect([plain.sentences[0].pause.duration, words(plain).at(-1).pause.duration]).toEqual([0.05, 0.3]);
    expect(words(speak(text(SENTENCE, {}, { endsParagraph: true }))).at(-1).pause.duration).toBeGreaterThan(0.4);
  });

  test('a comma makes a short one and an ellipsis a longer one', () => {
    const [comma, ellipsis] = [',', '…'].map((mark) => words(speak(text(`we ran${mark} you saw.`)))[1]);
    expect(comma.break).toBe(3);
    expect(comma.pause.duration).toBeGreaterThanOrEqual(0.08);
    expect(ellipsis.pause.duration).toBeGreaterThan(comma.pause.duration);
  });

  test('a requested one is exact at any rate, and 0 forbids one', () => {
    const input = text(
      'we ran, you saw the cat.',
      { 1: { requestedPause: 0 }, 3: { requestedPause: 0.4 } },
      { requestedPause: 0.7 },
    );
    const result = speak(withControls(input, { rate: 2 }));
    expect(
      segments(result)
        .filter(({ symbol }) => symbol === 'pau')
        .map(({ duration }) => duration),
    ).toEqual([0.7, 0.4, 0.15]);
  });

  test('a sentence may be only a pause, or nothing', () => {
    expect(segments(speak(text('', {}, { requestedPause: 0.7 })))).toMatchObject([{ symbol: 'pau', duration: 0.7 }]);
    expect(segments(speak(text('')))).toEqual([]);
  });

  test('a long sentence without punctuation gets a breath', () => {
    const result = speak(text(new Array(5).fill('we remember the yellow lemons in the old village').join(' and ')));
    expect(words(result).filter(({ pause }) => pause).length).toBeGreaterThanOrEqual(3);
  });

  test('breaks and accents that are already set stand', () => {
    const result = words(
      speak(
        text('we saw, the old man ran.', {
          0: { break: 3 },
          1: { break: 0 },
          2: { accent: true },
          4: { accent: false, break: 2 },
        }),
      ),
    );
    expect(result.map((word) => Boolean(word.pause))).toEqual([true, false, false, false, false, true]);
    expect(result).toMatchObject([
      { break: 3 },
      { break: 0 },
      { accent: true },
      {},
      { accent: false, break: 2 },
      { break: 4 },
    ]);
  });
});

describe('controls', () => {
  const changed = (controls) => spoken(speak(withControls(text(SENTENCE), controls)));

  test('rate scales durations and leaves the tune', () => {
    expect(seconds(changed({ rate: 2 }))).toBeCloseTo(seconds(spoken(plain)) / 2, 8);
    expect(hertzOf(changed({ rate: 2 }))).toEqual(hertzOf(spoken(plain)));
  });

  test('pitch, range and volume do what they say', () => {
    expect(mean(hertzOf(changed({ pitch: 1.5 })))).toBeCloseTo(1.5 * mean(hertzOf(spoken(plain))), 6);
    expect(spread(hertzOf(changed({ range: 2 })))).toBeCloseTo(2 * spread(hertzOf(spoken(plain))), 6);
    expect(changed({ volume: -6 })[3].energy).toBeCloseTo(spoken(plain)[3].energy - 6, 6);
  });

  test.each([0, 1, 4, 7])('emphasis on word %i shows in duration, F0 and energy, by its strength', (at) => {
    const [reduced, usual, moderate, strong] = ['reduced', undefined, 'moderate', 'strong'].map((emphasis) =>
      phonesOf(words(speak(text(SENTENCE, { [at]: { controls: { emphasis } } })))[at]),
    );
    const level = (phones) => mean(phones.map(({ energy }) => energy));
    const peak = (phones) => Math.max(...hertzOf(phones));
    expect(seconds(reduced)).toBeLessThan(seconds(usual));
    expect(seconds(moderate)).toBeGreaterThan(1.08 * seconds(usual));
    expect(seconds(strong)).toBeGreaterThan(1.08 * seconds(moderate));
    expect(semitones(peak(usual), peak(moderate))).toBeGreaterThan(1.5);
    expect(semitones(peak(moderate), peak(strong))).toBeGreaterThan(1);
    expect(level(moderate) - level(usual)).toBeGreaterThan(1);
    expect(level(reduced) - level(usual)).toBeLessThan(-1);
  });
});

describe.each(PROSODY_CHOICES.f0)('with the F0 model "%s"', (f0) => {
  const say = (input, sentence?) => words(createProsody(model, { f0 })(text(input, {}, sentence)));

  test('a yes/no question rises, and a statement and a wh-question end low', () => {
    expect(movement(say('did you need money?').at(-1))).toBeGreaterThan(4);
    expect(movement(say('did you need money, man?')[3])).toBeGreaterThan(4);
    expect(movement(say('money?').at(-1))).toBeGreaterThan(4);
    for (const said of [say('you need money.'), say('when did you need money?', { type: 'wh-question' })]) {
      expect(semitones(mean(hertzOf(said.flatMap(phonesOf))), hertzOf(phonesOf(said.at(-1))).at(-1))).toBeLessThan(-1);
    }
  });

  test('the items of a list rise, and a comma ends higher than the full stop', () => {
    const list = say('we need lemons, limes, beans, and money.');
    for (const item of list.slice(2, 5)) expect(movement(item)).toBeGreaterThan(1.5);
    const [comma, stop] = [3, 8].map((at) =>
      hertzOf(phonesOf(say('when we need money, you remember the old money.')[at])).at(-1),
    );
    expect(semitones(stop, comma)).toBeGreaterThan(1);
  });
});

test('the default contour has no jumps', () => {
  const values = hertzOf(spoken(speak(text('we remember the yellow money in a village.'))));
  expect(Math.max(...values.slice(1).map((value, at) => Math.abs(semitones(values[at], value))))).toBeLessThan(2.5);
});

describe('parts of your own', () => {
  test('replace the built-in ones', () => {
    const result = createProsody(model, {
      phrasing: (all) => all.map((_, at) => at === 1),
      pauses: (all) => all.map(() => 0.5),
      duration: ({ phones }) => phones.map(() => 0.1),
      f0: () => () => 100,
    })(text(SENTENCE, {}, { type: 'unfinished' }));
    expect(words(result)[1].pause.duration).toBe(0.5);
    expect(spoken(result).every(({ duration }) => duration === 0.1)).toBe(true);
    expect(mean(hertzOf(spoken(result)))).toBeCloseTo(100, 6);
  });

  test.each([
    [{ duration: () => [0.1] }, /duration model gave 1 values/],
    [{ duration: ({ phones }) => phones.map(() => -1) }, /duration model gave -1/],
    [{ f0: () => () => Number.NaN }, /f0 model gave NaN/],
    [{ f0: 'constructor' }, /No f0 model is named "constructor". Use one of best, /],
    [{ pitch: 'best' }, /"pitch" is no prosody task/],
  ])('%o is refused', (options, message) => {
    expect(() => createProsody(model, options)(text(SENTENCE))).toThrow(message);
  });
});
