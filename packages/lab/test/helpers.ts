import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Experiment, type Host, type RunOptions, runExperiment } from '@halfphone/lab';
import { encodeWav } from '@halfphone/waveform';
import { afterAll } from 'vitest';

export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'halfphone-lab-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (...names: string[]) => join(folder, ...names);
}

/** A resonance struck once a period, whose pitch and frequency glide. */
export function buzz({ seconds = 0.5, f0 = 150, glide = 0.3, formant = 700, sway = 0.4, gain = 0.4 } = {}) {
  const samples = new Float32Array(Math.round(16_000 * seconds));
  for (let start = 0; start < samples.length; ) {
    const share = start / samples.length - 0.5;
    const frequency = formant * Math.exp(sway * share);
    for (let n = Math.ceil(start); n < Math.min(samples.length, start + 300); n++) {
      samples[n] += gain * Math.exp(-(n - start) / 25) * Math.sin((2 * Math.PI * frequency * (n - start)) / 16_000);
    }
    start += 16_000 / (f0 * Math.exp(glide * share));
  }
  return { sampleRate: 16_000, samples };
}

function absent(): never {
  throw new Error('These tests use only outside speakers.');
}

const host: Host = {
  manifest: fileURLToPath(new URL('../../io/package.json', import.meta.url)),
  SYSTEMS: { default: absent },
  createSynthesizer: absent,
  loadFrontEnd: absent,
  listVoices: () => [],
};

/** Six buzzes as the recordings, and two speakers: one that is like them and one that is flat and slow. */
export function buzzExperiment(folder: string): Experiment {
  mkdirSync(folder, { recursive: true });
  const corpus = [1, 2, 3, 4, 5, 6].map((number) => {
    const audio = join(folder, `${number}.wav`);
    writeFileSync(audio, encodeWav(buzz({ seconds: 0.25, f0: 140 + number })));
    return { id: `r${number}`, audio, text: `Buzz number ${number}.` };
  });
  const systems = {
    alike: { speaker: (text: string) => buzz({ seconds: 0.25, f0: 130 + (text.length % 30) }) },
    flat: {
      speaker: (text: string) => buzz({ seconds: 0.3, f0: 130 + (text.length % 30), glide: 0, sway: 0, formant: 1100 }),
    },
  };
  return { version: 1, corpus, test: corpus.map(({ id }) => id), unpredictable: 4, systems };
}

export function run(experiment: unknown, output: string, options: Partial<RunOptions> = {}) {
  return runExperiment(experiment as Experiment, { host, output, cache: false, ...options });
}
