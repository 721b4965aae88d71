// Records small corpora with a formant synthesiser, so that the tests need nobody's recordings.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadEnglish } from '@halfphone/text-en';
import { PAUSE, type PhoneInfo, PLACES, phoneInfo, phoneSetOf, segmentsOf } from '@halfphone/utterance';
import { encodeWav } from '@halfphone/waveform';
import { afterAll } from 'vitest';

export const frontEnd = await loadEnglish();
export const phonesOf = (text: string) => frontEnd.pronounce(frontEnd.analyze(text));

export const PROMPTS = readFileSync(new URL('../prompts/en.csv', import.meta.url), 'utf8')
  .split('\n')
  .map((line) => line.split('|')[1])
  .filter((text) => text?.length < 42);

const PAUSE_SECONDS = 0.25;
const secondsOf = ({ manner }: PhoneInfo) => ({ pause: PAUSE_SECONDS, vowel: 0.11 })[manner as string] ?? 0.08;

/** Three formants, the level of voicing, and the level and frequency of noise, at `progress` through a phone. */
function targetsOf({ manner, place, voiced, quality }: PhoneInfo, progress: number) {
  const front = PLACES.indexOf(place);
  if (quality) {
    const { height, backness } = progress < 0.6 ? quality.start : quality.end;
    return [
      800 - 500 * height,
      1750 + 550 * height - backness * (650 + 800 * height),
      place === 'retroflex' ? 1650 : 2700,
      1,
      0,
      3000,
    ];
  }
  if (manner === 'nasal') return [250, 900 + 120 * front, 2500, 0.3, 0, 3000];
  if (manner === 'liquid') return [400, 1100, place === 'retroflex' ? 1600 : 2900, 0.6, 0, 3000];
  const isOpen = manner === 'fricative' || (manner !== 'pause' && progress > 0.6);
  const [level, centre] = { alveolar: [1, 6000], postalveolar: [1, 3200], velar: [0.6, 2000], glottal: [0.2, 1500] }[
    place as string
  ] ?? [0.12, 4500];
  return [250, 900 + 120 * front, 2500, voiced ? 0.08 : 0, isOpen ? level : 0, centre];
}

export function speak(text: string, sampleRate = 16000) {
  const utterance = phonesOf(text);
  const spoken = utterance.sentences
    .flatMap(segmentsOf)
    .map(({ phone }) => phoneInfo(phoneSetOf(utterance), phone.symbol));
  const samples: number[] = [];
  const state = targetsOf(PAUSE, 0);
  const memories = [0, 1, 2, 3].map(() => [0, 0]);
  const resonate = (input: number, index: number, hz: number, width: number) => {
    const radius = Math.exp((-Math.PI * width) / sampleRate);
    const pull = 2 * radius * Math.cos((2 * Math.PI * hz) / sampleRate);
    const [last, older] = memories[index];
    memories[index] = [(1 - pull + radius ** 2) * input + pull * last - radius ** 2 * older, last];
    return memories[index][0];
  };
  let [phase, seed] = [0, text.length];
  for (const phone of [PAUSE, ...spoken, PAUSE]) {
    const length = Math.round(secondsOf(phone) * sampleRate);
    for (let n = 0; n < length; n++) {
      const targets = targetsOf(phone, n / length);
      for (let index = 0; index < state.length; index++)
        state[index] += ((targets[index] - state[index]) * (index < 3 ? 120 : 400)) / sampleRate;
      phase = (phase + (150 - (12 * samples.length) / sampleRate) / sampleRate) % 1;
      seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
      const noise = seed / 2 ** 31;
      // The derivative of a glottal pulse, which ends sharply as the glottis closes.
      const open = phase / 0.6;
      const source = open < 1 ? 0.08 * state[3] * (2 * open - 3 * open ** 2) : 0;
      const voice = [0, 1, 2].reduce((signal, index) => resonate(signal, index, state[index], 80 + 40 * index), source);
      samples.push(voice + 0.012 * state[4] * resonate(noise, 3, state[5], 1200) + 0.0002 * noise);
    }
  }
  return { sampleRate, samples: Float32Array.from(samples) };
}

/** When speech starts in every take. */
export const SPEECH_START = PAUSE_SECONDS;

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'halfphone-builder-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Writes `ID.wav` and `ID.txt` for each text. */
export function record(folder: string, texts: Record<string, string>, sampleRate?: number) {
  mkdirSync(folder, { recursive: true });
  for (const [id, text] of Object.entries(texts)) {
    writeFileSync(join(folder, `${id}.wav`), encodeWav(speak(text, sampleRate)));
    writeFileSync(join(folder, `${id}.txt`), text);
  }
  return folder;
}

export const numbered = (texts: readonly string[]) =>
  Object.fromEntries(texts.map((text, index) => [`s${String(index).padStart(2, '0')}`, text]));
