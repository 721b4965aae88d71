import { mkdtempSync, readdirSync, readFileSync, rmSync, truncateSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HalfphoneError, packModel } from '@halfphone/io';
import { createInventory, describeRecording, ENVELOPE_SIZE, encodeVoice, openVoice } from '@halfphone/voice';
import { openVoiceFile, writeVoiceFile } from '@halfphone/voice/node';
import { afterAll, expect, test } from 'vitest';
import { seeded, toyCorpus } from '../../../test-data/toy-corpus.js';

const FORMAT = { kind: 'toy', version: 1 };
const model = { weights: Float32Array.of(1, 2, 3), name: 'x' };
const inventory = createInventory(toyCorpus(6).map((recording) => describeRecording(recording)));
const parts = {
  info: { name: 'Toy "<&>"', language: 'en-US', credit: 'Nobody' },
  inventory,
  models: { toy: packModel(FORMAT, model) },
};
const bytes = encodeVoice(parts);
const folder = mkdtempSync(join(tmpdir(), 'voice-'));
afterAll(() => rmSync(folder, { recursive: true }));

function contentsOf(opened) {
  const envelopes = new Float32Array(opened.size * ENVELOPE_SIZE);
  for (let unit = 0; unit < opened.size; unit++) opened.envelope(unit, envelopes, unit * ENVELOPE_SIZE);
  const { id, recordings, phones, units } = opened;
  return {
    id,
    recordings,
    phones: { ...phones },
    units: { ...units },
    envelopes,
    marks: opened.pitchMarks(5),
    samples: opened.samples(5, 0, 9000),
    index: opened.unitsOf(0, 1),
  };
}

function codeOf(action) {
  try {
    action();
    return 'none';
  } catch (error) {
    if (error instanceof HalfphoneError) return error.code;
    throw error;
  }
}

test('a voice comes back whole from memory and from a file, and is stored again as the same bytes', () => {
  const path = join(folder, 'toy.hpv');
  writeVoiceFile(path, parts);
  expect(readdirSync(folder)).toEqual(['toy.hpv']);
  expect(readFileSync(path).equals(bytes)).toBe(true);
  const unaligned = new Uint8Array([0, ...bytes]).subarray(1);
  for (const opened of [openVoice(bytes), openVoice(unaligned), openVoiceFile(path)]) {
    expect(opened.info).toEqual(parts.info);
    expect(opened.model(FORMAT)).toEqual(model);
    expect(contentsOf(opened.inventory)).toEqual(contentsOf(inventory));
    expect(Buffer.from(encodeVoice(opened.parts())).equals(bytes)).toBe(true);
    opened.close();
  }
});

test('each way to be unreadable has its own code', () => {
  expect(codeOf(() => openVoice(new TextEncoder().encode('RIFF....WAVEfmt and so on')))).toBe('invalid-input');
  expect(codeOf(() => openVoice(bytes.with(8, 2)))).toBe('newer-version');
  for (const length of [0, 5, 19, 300, bytes.length >> 1, bytes.length - 1])
    expect(codeOf(() => openVoice(bytes.subarray(0, length)))).toBe('truncated');
  expect(codeOf(() => openVoice(bytes).model({ kind: 'other', version: 1 }))).toBe('not-found');
  expect(codeOf(() => openVoiceFile(join(folder, 'absent.hpv')))).toBe('not-found');
  expect(codeOf(() => openVoiceFile(folder))).toBe('invalid-input');
});

test('a file that shrinks while open says so', () => {
  const path = join(folder, 'shrinking.hpv');
  writeVoiceFile(path, parts);
  const opened = openVoiceFile(path);
  truncateSync(path, 20_000);
  expect(codeOf(() => opened.verify())).toBe('truncated');
  opened.close();
});

test('a changed byte gives a typed error, or lay in padding and changes nothing', () => {
  const random = seeded(3);
  let refused = 0;
  for (let trial = 0; trial < 300; trial++) {
    const at = Math.floor(random() ** 3 * bytes.length);
    const changed = bytes.with(at, bytes[at] ^ (1 + Math.floor(255 * random())));
    if (codeOf(() => openVoice(changed).verify()) !== 'none') refused++;
    else expect(Buffer.from(encodeVoice(openVoice(changed).parts())).equals(bytes)).toBe(true);
  }
  expect(refused).toBeGreaterThan(250);
});

test('opening reads no audio: damage there shows when a unit needs it', () => {
  const at = bytes.length - 30_000;
  const opened = openVoice(bytes.with(at, bytes[at] ^ 1));
  expect(opened.inventory.samples(0, 0, 4000)).toEqual(inventory.samples(0, 0, 4000));
  expect(() => inventory.recordings.map((_, recording) => opened.inventory.samples(recording, 0, 99_999))).toThrow(
    /section "signals"/,
  );
});
