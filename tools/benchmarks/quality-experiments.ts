// The experiments behind the quality tables.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readAudio } from '@halfphone/corpus';
import type { Experiment, SystemSpec } from '@halfphone/lab';
import type { Audio } from '@halfphone/utterance';
import { SYSTEMS, type SystemName } from 'halfphone';
import { LEXICON } from '../../packages/voice-en-us-allison/src/recipe/lexicon.js';
import { findRecordings } from '../../packages/voice-en-us-allison/src/recipe/recordings.js';

/** Each system with fusion, and the same with one unit for each half-phone. */
export const UNFUSED = { default: 'default, one unit', toshiba: 'toshiba, one unit' } as const;
export const FESTIVAL = 'Festival HTS slt';
/** Flite's most intelligible voice is another speaker's, so it has no likeness to slt to measure. */
export const OTHER_SPEAKER = 'Flite rms';
export const SIZES = [10, 50, 100, 500];

const TEST_SETS = { slt: ['arctic_b', 440, 100], bdl: ['arctic_a', 544, 50] } as const;
/** A prompt of fewer words has no speaking rate or melody to speak of. */
const LEAST_WORDS = 6;

function flite(voice: string): (text: string) => Promise<Audio> {
  return async (text) => {
    // Flite cannot write to a pipe.
    const folder = mkdtempSync(join(tmpdir(), 'halfphone-flite-'));
    try {
      execFileSync('flite', ['-voice', voice, '-t', text, '-o', join(folder, 'out.wav')]);
      return await readAudio(join(folder, 'out.wav'));
    } finally {
      rmSync(folder, { recursive: true });
    }
  };
}

export const COMPARED: Readonly<Record<string, SystemSpec>> = {
  ...Object.fromEntries(Object.keys(SYSTEMS).map((name) => [name, { system: name as SystemName }])),
  'default, unsharpened': { fusion: { contrast: 0, clarity: 0 } },
  [UNFUSED.default]: { fusion: { units: 1 } },
  [UNFUSED.toshiba]: { system: 'toshiba', fusion: { units: 1 } },
  [FESTIVAL]: { speaker: { command: ['text2wave', '-eval', '(voice_cmu_us_slt_arctic_hts)'] } },
  'Flite slt': { speaker: flite('slt') },
  [OTHER_SPEAKER]: { speaker: flite('rms') },
};

/** The default voice on the Harvard sentences. The other experiments add to this one. */
export function harvard(data: string): Experiment {
  const sentences = { harvard: join(data, 'text', 'harvard.txt') };
  return { version: 1, sentences, recogniser: 'pocketsphinx', systems: { default: {} } };
}

export function arctic(data: string, speaker: keyof typeof TEST_SETS, voice?: string): Experiment {
  const [prefix, first, length] = TEST_SETS[speaker];
  const test = Array.from({ length }, (_, index) => prefix + String(first + index).padStart(4, '0'));
  return { ...harvard(data), corpus: join(data, 'speech', `arctic-${speaker}`), test, voice };
}

/** The default voice holds all of its recordings, so its guards come from a build without some of them. */
export async function allisonHeldOut(): Promise<Experiment> {
  const corpus = await findRecordings({});
  const sentences = corpus.filter(({ text }) => /^[^.?!]+[.?!]$/.test(text) && text.split(' ').length >= LEAST_WORDS);
  const test = sentences.filter((_, index) => index % 3 === 2).map(({ id }) => id);
  return {
    version: 1,
    corpus,
    test,
    lexicon: LEXICON,
    recogniser: 'pocketsphinx',
    joins: false,
    systems: { default: {} },
  };
}
