import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { wordsOf } from '@halfphone/utterance';
import { alignCorpus } from '@halfphone/voice-builder';
import { encodeWav } from '@halfphone/waveform';
import { expect, test } from 'vitest';
import { cutByHearing } from '../dist/audiobook/cut-audiobook.js';
import { findDialogue } from '../dist/audiobook/dialogue.js';
import { formatAudiobookTable } from '../dist/audiobook/index.js';
import { frontEnd, PROMPTS, phonesOf, scratchFolder, speak } from './studio.js';

/** Cuts `text` as if `said` had been heard: its words in order, `?` for a word that it lacks, `|` for a silence. */
function cut(text: string, said: string, dropDialogue = false, wordSeconds = 0.35) {
  const utterance = phonesOf(text);
  const words = utterance.sentences.flatMap(wordsOf).map((word) => word.text.toLowerCase());
  let [time, word] = [0, -1];
  const heard = said.split(' ').flatMap((item) => {
    const start = time;
    time += item === '|' ? 0.4 : wordSeconds;
    if (item === '|') return [];
    if (item === '?') return { start, end: time };
    word = words.indexOf(item, word + 1);
    return { word, start, end: time };
  });
  return cutByHearing(utterance, heard, time, dropDialogue);
}
const rates = ({ sentences }) => sentences.map(({ text, wordErrorRate }) => [text, wordErrorRate]);

test('clean sentences are kept whole, as written, with silence around them', () => {
  const { sentences } = cut('We paid $5,\nthen left. It rained.', '| we paid five dollars | then left | it rained |');
  expect(sentences).toEqual([
    { text: 'We paid $5, then left.', start: 0.15, end: 3.1, wordErrorRate: 0, isDialogue: false, kept: true },
    { text: 'It rained.', start: 3.1, end: 4.25, wordErrorRate: 0, isDialogue: false, kept: true },
  ]);
});

test('a word that is left out, added or changed counts once', () => {
  for (const said of [
    'we saw red',
    'we saw ? red foxes',
    'we saw ? foxes',
    '? we saw red foxes',
    'we saw red foxes ?',
  ]) {
    expect(rates(cut('We saw red foxes.', said))).toEqual([['We saw red foxes.', 0.25]]);
  }
});

test('a faulty sentence loses only its faulty clause, if there is a pause to cut at', () => {
  const text = 'At dawn, we saw red foxes, (two of them).';
  expect(rates(cut(text, 'at dawn | we saw ? foxes | two of them'))).toEqual([
    ['At dawn,', 0],
    ['we saw red foxes,', 0.25],
    ['(two of them).', 0],
  ]);
  expect(rates(cut(text, 'at dawn we saw ? foxes two of them'))).toEqual([[text, 1 / 9]]);
});

test('speech that was not written is cut away, and text that was not read is named', () => {
  const { sentences } = cut('We came, we saw. Nobody knew. They left.', 'we came | ? | we saw | they left');
  expect(sentences.map(({ kept }) => kept)).toEqual([true, true, false, true]);
  expect([sentences[0].end, sentences[1].start]).toEqual([0.9, 1.65]);
  expect(sentences[2]).toMatchObject({ wordErrorRate: 1, reason: 'It was not found in the recording.' });
});

test('a long sentence is cut at a pause', () => {
  const { sentences } = cut('One two, three four, five six.', 'one two | three four | five six', false, 3);
  expect(sentences.map(({ text }) => text)).toEqual(['One two, three four,', 'five six.']);
});

test('dialogue is dropped on request', () => {
  const kept = (drop) =>
    cut('"Go home. Now." She went.', 'go home | now | she went', drop).sentences.map(({ kept }) => kept);
  expect([kept(false), kept(true)]).toEqual([
    [true, true, true],
    [false, false, true],
  ]);
});

test.each([
  ['He said, “Don’t go.” The "pica" type stayed.', ['Don’t go.']],
  ["'It's mine,' said the boys' aunt.", ["It's mine,"]],
  ["'Tis a fine day.\n\nIt is, the dogs' day.", []],
  ['"It runs on,\n\n"and ends." So.', ['It runs on,', 'and ends.']],
  ['他说：「走吧。」', ['走吧。']],
])('the quotations in %j', (text, quoted) => {
  expect(findDialogue(text).map(({ start, end }) => text.slice(start + 1, end))).toEqual(quoted);
});

test('the table adds up speech by word error rate', () => {
  const sentences = [0, 0.04, 0.2, 0.5].map((wordErrorRate) => ({
    start: 0,
    end: 30,
    wordErrorRate,
    kept: wordErrorRate === 0,
  }));
  const rows = formatAudiobookTable([{ duration: 150, sentences }])
    .trim()
    .split('\n')
    .slice(1);
  expect(rows.map((row) => row.split(' ').at(-1)).join(' ')).toBe('0.50 0.50 1.00 1.00 1.50 2.00 0.50 2.50');
});

test('a chapter becomes aligned sentences, less the one that was misread', async () => {
  const folder = scratchFolder();
  const written = [...PROMPTS, ...PROMPTS].slice(0, 36);
  const takes = written.with(9, 'Seven purple monkeys jumped.').map((text) => speak(text).samples);
  const samples = Float32Array.from(takes.flatMap((take) => [...take]));
  writeFileSync(join(folder, 'one.wav'), encodeWav({ sampleRate: 16000, samples }));
  writeFileSync(join(folder, 'one.txt'), written.join(' '));
  const { recordings, leftOut } = await alignCorpus({ corpus: folder, frontEnd, cache: false, workers: 1 });
  const texts = recordings.map(({ utterance }) => utterance.text);
  expect(texts).not.toContain(written[9]);
  expect(written.filter((text) => texts.includes(text)).length).toBeGreaterThan(30);
  expect(leftOut).toContainEqual(expect.objectContaining({ id: 'one-0010', reason: 'misread' }));
});
