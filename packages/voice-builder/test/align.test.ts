import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatLabels, type Labels, readLabels } from '@halfphone/corpus';
import { phoneInfo, phoneSetOf, segmentsOf, type Utterance, validateUtterance, wordsOf } from '@halfphone/utterance';
import { type AlignCorpusOptions, type AlignedCorpus, alignCorpus } from '@halfphone/voice-builder';
import { beforeAll, expect, test } from 'vitest';
import { frontEnd, numbered, PROMPTS, record, SPEECH_START, scratchFolder } from './studio.js';

const root = scratchFolder();
const texts = numbered([...PROMPTS.slice(20, 27), 'Thank you. The cat is about to go.']);
const folder = record(join(root, 'corpus'), texts);
const corpus = Object.entries(texts).map(([id, text]) => ({ id, text, audio: join(folder, `${id}.wav`) }));
const exported = join(root, 'exported');

const align = (options: Partial<AlignCorpusOptions> = {}) =>
  alignCorpus({ corpus, frontEnd, cache: join(root, 'cache'), workers: 1, ...options });
function timesOf({ sentences }: Utterance<'prosody'>, wrap: (time: number) => unknown = (time) => time) {
  let end = 0;
  return segmentsOf(sentences[0]).map(({ phone, word, syllable }) => {
    end += phone.duration;
    return [phone.symbol, word?.text, word?.variant, syllable?.stress, wrap(end)];
  });
}

let aligned: AlignedCorpus;
beforeAll(async () => {
  aligned = await align({ output: exported });
});

test('each recording becomes one valid sentence that starts when the speech does', () => {
  expect(aligned.recordings.map(({ id }) => id)).toEqual(Object.keys(texts));
  for (const { utterance } of aligned.recordings) {
    const [sentence, ...others] = validateUtterance(utterance, 'prosody').sentences;
    expect(others).toEqual([]);
    expect(Math.abs(sentence.pause!.duration - SPEECH_START)).toBeLessThan(0.07);
    expect(segmentsOf(sentence).some(({ phone }) => phone.f0.some(({ value }) => value > 100 && value < 160))).toBe(
      true,
    );
  }
});

test('a held-out recording is aligned, and changes no other', async () => {
  const [held, without] = [await align({ heldOut: ['s07'] }), await align({ exclude: ['s07'] })];
  expect(held.recordings.map(({ heldOut }) => heldOut).indexOf(true)).toBe(7);
  expect(held.recordings.slice(0, 7).map(({ utterance }) => utterance)).toEqual(
    without.recordings.map(({ utterance }) => utterance),
  );
});

test('labels come back in every format and notation, with corrections', async () => {
  const labels = join(root, 'corrected');
  mkdirSync(labels);
  const grids = corpus.map(({ id }) => readLabels(join(exported, `${id}.TextGrid`)));
  const save = (index: number, content: Labels, format: 'textgrid' | 'htk' | 'festival' = 'textgrid') =>
    writeFileSync(
      join(labels, `s0${index}.${format === 'textgrid' ? 'TextGrid' : 'lab'}`),
      formatLabels(content, format),
    );
  const renamed = (index: number, rename: (label: string) => string) => ({
    words: [],
    phones: grids[index].phones.map((phone) => ({ ...phone, text: phone.text && rename(phone.text) })),
  });
  const bare = (label: string) => label.replace(/\d/, '');
  save(0, grids[0]);
  save(1, grids[1], 'htk');
  save(
    2,
    renamed(2, (label) => bare(label).toLowerCase()),
    'festival',
  );
  // The Montreal Forced Aligner's ARPAbet has AH0 for schwa.
  save(
    3,
    renamed(3, (label) => label.replace('AX', 'AH')),
  );
  save(
    4,
    renamed(4, (label) => phoneInfo(phoneSetOf(frontEnd), bare(label)).ipa),
  );
  save(
    5,
    renamed(5, (label) => (label === 'T' ? 'spn' : label)),
  );
  save(6, {
    words: [],
    phones: grids[0].phones.map(({ start, end, text }) => ({ text, start: start / 2, end: end / 2 })),
  });
  // A person hears "tank", and moves its start.
  const [pause, th, ...rest] = grids[7].phones;
  save(7, { words: grids[7].words, phones: [{ ...pause, end: 0.2 }, { ...th, start: 0.2, text: 'T' }, ...rest] });

  const { recordings, notices } = await align({ labels });
  aligned.recordings.slice(0, 7).forEach(({ utterance }, index) => {
    expect(timesOf(recordings[index].utterance)).toEqual(timesOf(utterance, (time) => expect.closeTo(time, 3)));
  });
  const [corrected] = validateUtterance(recordings[7].utterance, 'prosody').sentences;
  expect([corrected.pause?.duration, wordsOf(corrected)[0].syllables[0].phones[0].symbol]).toEqual([0.2, 'T']);
  expect(notices.filter(({ code }) => code.startsWith('labels')).map(({ message }) => message)).toEqual([
    expect.stringMatching(/^s05 was aligned afresh.*"spn" is no phone/),
    expect.stringMatching(/^s06 was aligned afresh.*not those of the transcript/),
    expect.stringContaining('6 recordings'),
  ]);
});

test('an id cannot write outside the folder, nor labels over a transcript', async () => {
  const output = join(root, 'deep', 'labels');
  const options = { corpus: [{ ...corpus[0], id: '../../escaped' }], output, format: 'htk' } as const;
  await align(options);
  const [name] = readdirSync(output);
  expect([name, readdirSync(join(root, 'deep')), readdirSync(root).includes('escaped.lab')]).toEqual([
    '%2E.%2F..%2Fescaped.lab',
    ['labels'],
    false,
  ]);
  writeFileSync(join(output, name), 'A transcript.');
  await expect(align(options)).rejects.toThrow(/holds no alignment/);
  expect(readFileSync(join(output, name), 'utf8')).toBe('A transcript.');
});
