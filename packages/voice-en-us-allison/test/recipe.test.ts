import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadEnglish } from '@halfphone/text-en';
import { wordsOf } from '@halfphone/utterance';
import { openVoiceFile } from '@halfphone/voice/node';
import * as api from '@halfphone/voice-en-us-allison';
import { expect, it } from 'vitest';
import { LEXICON } from '../src/recipe/lexicon.js';
import { findRecordings } from '../src/recipe/recordings.js';
import { readTranscripts } from '../src/recipe/transcripts.js';

it.each([
  ['press * or #, then 42', 'press star or pound, then four two'],
  ['dial 600 now', 'dial six zero zero now'],
  ['...and so i wait ...', 'and so I wait...'],
  ['colon [:]', 'colon'],
  ['q', 'Q.'],
])('reads "%s" as "%s"', (written, text) => {
  expect(readTranscripts(`; A comment\r\n\r\nsome/name: ${written}\r\n`)).toEqual([{ name: 'some/name', text }]);
});

it('leaves out what is not speech', () => {
  expect(readTranscripts('a: [a tone]\nb: <a beep>\nc: (silence)\nvm-intro: Speech with a tone.')).toEqual([]);
});

it('gives the front end words that it need not guess, and letters as letters', async () => {
  const english = await loadEnglish({ lexicon: LEXICON });
  const prompts = await findRecordings({});
  const said = new Map(prompts.map(({ id, text }) => [id, english.pronounce(english.analyze(text))]));
  const words = [...said.values()].flatMap(({ sentences }) => sentences.flatMap(wordsOf));
  expect(prompts.length).toBeGreaterThan(500);
  expect(words.filter(({ source }) => source === 'guessed').map(({ text }) => text)).toEqual([]);
  const letters = ['a', 'i', 'v', 'x'].map((letter) => english.formatPhones(said.get(`letters-${letter}`)!));
  expect(letters).toEqual(['EY1', 'AY1', 'V IY1', 'EH1 K S']);
});

it('refuses other recordings', async () => {
  const path = mkdtempSync(join(tmpdir(), 'allison-'));
  writeFileSync(join(path, 'hello.g722'), 'something else');
  await expect(findRecordings({ path })).rejects.toThrow(/checksum/);
  rmSync(path, { recursive: true });
});

it('holds a whole voice with its credit and licence', () => {
  expect(Object.keys(api)).toEqual(['voice']);
  const voice = openVoiceFile(fileURLToPath(api.voice.url));
  voice.verify();
  expect(voice.info).toMatchObject({ name: api.voice.name, language: api.voice.language });
  expect(`${voice.info.credit} ${voice.info.licence}`).toMatch(/Allison Smith.*CC BY-SA 3\.0/);
  expect(voice.inventory.recordings.length).toBeGreaterThan(480);
  voice.close();
});
