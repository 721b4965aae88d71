// Remakes packages/unit-selection/models/envelope-seed.bin from CMU ARCTIC.
// Usage: npx tsx tools/train-envelope-seed.ts ARCTIC_SLT ARCTIC_BDL
import { fileURLToPath } from 'node:url';
import { readAudio } from '@halfphone/corpus';
import { writeFileSafely } from '@halfphone/io/node';
import { type Examples, trainNetwork } from '@halfphone/learn';
import { phoneSetOf } from '@halfphone/utterance';
import { createInventory, describeRecording, type RecordingUnits } from '@halfphone/voice';
import { packSeed } from '../packages/unit-selection/src/envelope-model/seed.js';
import { envelopeExamples, NETWORK } from '../packages/unit-selection/src/envelope-model/train.js';
import { alignTrainingSplit } from './arctic.js';

const EPOCHS = 16;

const corpora = process.argv.slice(2);
if (corpora.length === 0) {
  console.error('Usage: train-envelope-seed.ts ARCTIC_SLT ARCTIC_BDL');
  process.exit(2);
}

/** Each speaker's envelopes are measured from their own mean, so the network learns what the speakers share. */
async function examplesOf(corpus: string): Promise<Examples> {
  const recordings = await alignTrainingSplit(corpus);
  const described: RecordingUnits[] = [];
  for (const { id, utterance, audio } of recordings)
    described.push(describeRecording({ id, utterance, audio: await readAudio(audio) }));
  return envelopeExamples(
    recordings.map(({ utterance }) => utterance),
    createInventory(described),
  ).examples;
}

const speakers: Examples[] = [];
for (const corpus of corpora) speakers.push(await examplesOf(corpus));
const pooled = speakers.reduce((all, more) => ({
  inputs: all.inputs,
  outputs: all.outputs,
  count: all.count + more.count,
  read: (index, input, target) =>
    index < all.count ? all.read(index, input, target) : more.read(index - all.count, input, target),
}));
const bytes = packSeed(trainNetwork(pooled, { ...NETWORK, epochs: EPOCHS }), phoneSetOf({ phoneSet: 'en-US' }));
writeFileSafely(fileURLToPath(new URL('../packages/unit-selection/models/envelope-seed.bin', import.meta.url)), bytes);
console.log(`${pooled.count} phones gave ${bytes.length} bytes`);
