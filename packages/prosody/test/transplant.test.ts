import { createProsody, loadProsody, transplantProsody } from '@halfphone/prosody';
import { validateUtterance } from '@halfphone/utterance';
import { expect, test } from 'vitest';
import { hertzOf, mean, perform, phonesOf, seconds, semitones, spoken, text, words } from './speaker.js';

const speak = createProsody(await loadProsody());
const SENTENCE = 'we remember the man and you need money.';
const target = speak(text(SENTENCE));
const source = perform(text(SENTENCE), { hertz: 100, pace: 1.4 });
const middles = (utterance) =>
  spoken(utterance).flatMap(({ f0 }) => f0.filter(({ time }) => time === 0.5).map(({ value }) => value));

test('durations, inner pauses and F0 are the source’s; levels and outer pauses stay', () => {
  const result = transplantProsody(target, source, { pitch: 'source' });
  validateUtterance(result);
  expect(spoken(result).map(({ duration }) => duration)).toEqual(
    spoken(source).map(({ duration }) => expect.closeTo(duration, 9)),
  );
  expect(middles(result)).toEqual(middles(source).map((value) => expect.closeTo(value, 6)));
  expect(spoken(result).map(({ energy }) => energy)).toEqual(spoken(target).map(({ energy }) => energy));
  expect([result.sentences[0].pause.duration, ...words(result).flatMap(({ pause }) => pause?.duration ?? [])]).toEqual([
    0.05, 0.25, 0.3,
  ]);
});

test('by default the tune moves to the target’s register', () => {
  const result = transplantProsody(target, source);
  expect(Math.abs(semitones(mean(hertzOf(spoken(result))), mean(hertzOf(spoken(target)))))).toBeLessThan(0.5);
  expect(middles(result)[3] / middles(result)[9]).toBeCloseTo(middles(source)[3] / middles(source)[9], 6);
});

test('each of duration, F0 and energy can be taken alone', () => {
  const result = transplantProsody(target, source, { duration: false, f0: false, energy: true });
  expect(spoken(result).map(({ duration, f0 }) => [duration, f0])).toEqual(
    spoken(target).map(({ duration, f0 }) => [duration, f0]),
  );
  expect(spoken(result)[1].energy - spoken(result)[0].energy).toBeCloseTo(
    spoken(source)[1].energy - spoken(source)[0].energy,
    6,
  );
});

test('a word that the source says with other phones keeps its phones and takes the word’s length', () => {
  const weak = perform(
    text(SENTENCE, { 4: { syllables: [{ stress: 0, phones: [{ symbol: 'AX' }, { symbol: 'N' }] }] } }),
  );
  const and = phonesOf(words(transplantProsody(target, weak))[4]);
  expect(and.map(({ symbol }) => symbol)).toEqual(['AE', 'N', 'D']);
  expect(seconds(and)).toBeCloseTo(seconds(phonesOf(words(weak)[4])), 9);
});

test('one recording serves a text of two sentences', () => {
  const two = speak({ ...target, sentences: [...text('we ran.').sentences, ...text('you saw.').sentences] });
  const { sentences } = transplantProsody(two, perform(text('we ran. you saw.')));
  expect(sentences[0].tokens[1].words[0].pause.duration + sentences[1].pause.duration).toBeCloseTo(0.25, 9);
});

test('a source with other words is refused, naming the first difference', () => {
  expect(() => transplantProsody(target, perform(text('we remember the cat.')))).toThrow(
    /Word 4 is "man" in the text but "cat"/,
  );
});

test('an octave leap is dropped from a recording, and kept from an edited utterance', () => {
  const leaping = structuredClone(target);
  const vowel = (utterance) => hertzOf([phonesOf(words(utterance)[3])[1]])[2];
  for (const point of phonesOf(words(leaping)[3])[1].f0) point.value *= 2;
  expect(vowel(transplantProsody(target, leaping, { edited: true }))).toBeCloseTo(2 * vowel(target), 6);
  expect(Math.abs(semitones(vowel(target), vowel(transplantProsody(target, leaping))))).toBeLessThan(1);
});
