import { loadSeedAligner, recognise } from '@halfphone/hmm';
import { expect, test } from 'vitest';
import { randomFrom, randomWords, speak, transcript } from './toy-speech.js';

const seed = await loadSeedAligner();
const random = randomFrom(2);
const clauses = (count: number) => Array.from({ length: count }, () => `${randomWords(4, random).join(' ')},`);
const book = clauses(16);

/** The words that are heard, with `?` for speech that is not in the text. */
function hear(spoken: string[], written: string[]) {
  const words = written.join(' ').split(' ');
  const heard = recognise(seed, { ...speak(spoken.join(' ')), utterance: transcript(written.join(' ')) });
  expect(heard.every(({ start, end }, index) => start < end && start >= (heard[index - 1]?.end ?? 0))).toBe(true);
  return heard.map(({ word }) => (word === undefined ? '?' : words[word])).join(' ');
}

test('hears words that were added, left out and changed', () => {
  const spoken = book.with(3, 'masi tume sata mimi,').with(7, 'tisa mume,').with(11, 'suta misisi tema,');
  const written = book.with(3, 'masi tume mimi,').with(7, 'tisa sesasu mume,').with(11, 'suta tamata tema,');
  expect(hear(spoken, written)).toBe(spoken.with(3, 'masi tume ? mimi,').with(11, 'suta ? tema,').join(' '));
});

test('finds its place again after passages that were not read or not written', () => {
  const spoken = [...book.slice(0, 10), ...clauses(3), ...book.slice(10)];
  const written = [...book.slice(0, 5), ...clauses(60), ...book.slice(5), ...clauses(30)];
  const heard = hear(spoken, written);
  // The first words after a jump may be lost.
  expect(book.filter((clause) => heard.includes(clause)).length).toBeGreaterThanOrEqual(book.length - 3);
  expect(heard).toContain(book.slice(11).join(' '));
  expect(heard).toContain('?');
});

test('hears a passage that was read twice only once', () => {
  const heard = hear([...book.slice(0, 9), ...book.slice(6)], book);
  expect(heard.replace(/\? /g, '')).toBe(book.join(' '));
  expect(heard).toContain('?');
});

test('finds a reading that opens with an announcement and starts in the middle of the text', () => {
  // The toy language has twelve syllables, so chance matches can hold the search up for some clauses.
  expect(hear([...clauses(2), ...book], [...clauses(30), ...book])).toContain(book.slice(6).join(' '));
});
