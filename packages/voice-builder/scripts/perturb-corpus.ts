// Makes corpora for the build benchmarks from a real one.
//   npx tsx scripts/perturb-corpus.ts CORPUS FOLDER [--exclude IDS] [--first N] [--copies N] [--home]
// --copies writes each recording N times, each at another speed. --home adds the faults of a recording made at home.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { fileNameOf, matchIds, readAudio, readCorpus, readIdList } from '@halfphone/corpus';
import { resample } from '@halfphone/dsp';
import { createRandom } from '@halfphone/learn';
import type { Audio } from '@halfphone/utterance';
import { encodeWav } from '@halfphone/waveform';

const random = createRandom(1);
const decibels = (level: number): number => 10 ** (level / 20);

/** A furnished room at close range: 200 reflections that die away by 60 dB in 0.35 s and add up to -12 dB. */
const REFLECTIONS = Array.from({ length: 200 }, () => {
  const delay = 0.004 + 0.2 * random();
  return { delay, gain: Math.sign(random() - 0.5) * decibels((-60 * delay) / 0.35) };
});
const ECHO_GAIN = decibels(-12) / Math.hypot(...REFLECTIONS.map(({ gain }) => gain));

/** Echo, a level anywhere within 18 dB, DC offset, 50 Hz hum with three harmonics, and hiss. */
function atHome({ sampleRate, samples }: Audio): Float32Array {
  const wet = samples.slice();
  for (const { delay, gain } of REFLECTIONS) {
    const lag = Math.round(delay * sampleRate);
    for (let index = lag; index < wet.length; index++) wet[index] += ECHO_GAIN * gain * samples[index - lag];
  }
  const level = decibels(-18 * random());
  const phase = 2 * Math.PI * random();
  return wet.map((value, index) => {
    const angle = phase + (2 * Math.PI * 50.05 * index) / sampleRate;
    const hum = [1, 2, 3, 5].reduce((sum, harmonic) => sum + Math.sin(harmonic * angle) / harmonic, 0);
    return level * value + 0.03 + decibels(-42) * hum + decibels(-60) * (random() - 0.5);
  });
}

const text = { type: 'string' } as const;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { exclude: text, first: text, copies: { ...text, default: '1' }, home: { type: 'boolean' } },
});
const [corpus, folder] = positionals;
if (!folder) throw new Error('Give a corpus and a folder to write the new one in.');
const { recordings } = await readCorpus(corpus);
const { matched } = matchIds(recordings, values.exclude ? readIdList(values.exclude) : []);
mkdirSync(folder, { recursive: true });
for (const recording of recordings.filter((entry) => !matched.has(entry)).slice(0, Number(values.first) || undefined)) {
  const { sampleRate, samples: original } = await readAudio(recording.audio);
  for (let copy = 0; copy < Number(values.copies); copy++) {
    // 1, 1.01, 0.99, 1.02 and so on.
    const stretch = 1 + 0.01 * Math.ceil(copy / 2) * (copy % 2 === 1 ? 1 : -1);
    const audio = { sampleRate, samples: resample(original, sampleRate, Math.round(stretch * sampleRate)) };
    const name = join(folder, `${copy}-${fileNameOf(recording.id)}`);
    writeFileSync(`${name}.wav`, encodeWav(values.home ? { sampleRate, samples: atHome(audio) } : audio));
    writeFileSync(`${name}.txt`, recording.text);
  }
}
