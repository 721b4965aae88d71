// Copies a corpus with 5% of its transcripts swapped and clicks in another 5%, and lists the damage in damage.json:
// npx tsx scripts/plant-damage.ts CORPUS OUTPUT_FOLDER [IDS_TO_EXCLUDE]
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readAudio, readCorpus, readIdList } from '@halfphone/corpus';
import { createRandom, shuffled } from '@halfphone/learn';
import type { Audio } from '@halfphone/utterance';
import { encodeWav } from '@halfphone/waveform';

export interface Damage {
  readonly swapped: readonly string[];
  /** The time of the click in each recording. */
  readonly clicked: Readonly<Record<string, number>>;
}

const SHARE = 0.05;

/** One click anywhere but at the very ends, from a single sample to 3 ms of noise, at 0.5 to 1.5 times the peak. */
function addClick({ samples, sampleRate }: Audio, random: () => number): number {
  const peak = samples.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const height = peak * (0.5 + random());
  const start = Math.floor((0.1 + 0.8 * random()) * samples.length);
  const length = random() < 0.5 ? 1 : Math.ceil(random() * 0.003 * sampleRate);
  for (let index = 0; index < length; index++) {
    const value = samples[start + index] + height * (index === 0 ? 1 : (2 * random() - 1) * (1 - index / length));
    samples[start + index] = Math.max(-1, Math.min(1, value));
  }
  return start / sampleRate;
}

const [corpus, output, excludePath] = process.argv.slice(2);
if (!output) throw new Error('Give a corpus and a folder to write the damaged copy in.');
const excluded = new Set(excludePath ? readIdList(excludePath) : []);
const random = createRandom(Number(process.env.SEED ?? 1));
const { recordings } = await readCorpus(corpus);
const order = shuffled(
  recordings.filter(({ id }) => !excluded.has(id)),
  random,
);
const count = 2 * Math.ceil((SHARE * order.length) / 2);
const clicked: Record<string, number> = {};
mkdirSync(output, { recursive: true });
for (const [index, { id, audio: path }] of order.entries()) {
  const audio = await readAudio(path);
  if (index >= count && index < 2 * count) clicked[id] = addClick(audio, random);
  writeFileSync(join(output, `${id}.wav`), encodeWav(audio));
  writeFileSync(join(output, `${id}.txt`), order[index < count ? index ^ 1 : index].text);
}
const damage: Damage = { swapped: order.slice(0, count).map(({ id }) => id), clicked };
writeFileSync(join(output, 'damage.json'), JSON.stringify(damage));
