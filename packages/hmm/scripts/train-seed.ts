// Remakes models/seed.bin from a flat start: npx tsx scripts/train-seed.ts ARCTIC_SLT ARCTIC_BDL [OUTPUT]
import { ALIGNER_FORMAT, type AlignerInput, alignmentFeatures, trainAligner } from '@halfphone/hmm';
import { packModel } from '@halfphone/io';
import { writeFileSafely } from '@halfphone/io/node';
import { CEPSTRA } from '../src/acoustics/features.js';
import { isLoud } from '../src/acoustics/observations.js';
import { trainingTakes } from './aligner-inputs.js';

const [slt, bdl, output = new URL('../models/seed.bin', import.meta.url).pathname] = process.argv.slice(2);
if (!bdl) throw new Error('Give the folders of CMU ARCTIC slt and bdl.');

/** Playing a recording slower or faster makes the vocal tract longer or shorter, so two speakers stand for six. */
const SPEEDS = [0.92, 1, 1.08];

/** The mean cepstrum of a speaker's loud frames. */
function meanOf(inputs: readonly AlignerInput[]): Float64Array {
  const sums = new Float64Array(CEPSTRA);
  let frames = 0;
  for (const { features } of inputs) {
    for (let frame = 0; frame < features.count; frame++) {
      if (!isLoud(features, frame)) continue;
      frames++;
      for (let d = 0; d < CEPSTRA; d++) sums[d] += features.cepstra[frame * CEPSTRA + d];
    }
  }
  return sums.map((sum) => sum / frames);
}

const speakers: AlignerInput[][] = [];
for (const [folder, firstTestId] of [
  [slt, 'arctic_a0594'],
  [bdl, 'arctic_a0544'],
]) {
  const bySpeed = SPEEDS.map((): AlignerInput[] => []);
  let index = 0;
  for await (const { audio, utterance } of trainingTakes(folder, firstTestId)) {
    const speed = index++ % SPEEDS.length;
    const played = { samples: audio.samples, sampleRate: Math.round(audio.sampleRate * SPEEDS[speed]) };
    bySpeed[speed].push({ utterance, features: alignmentFeatures(played) });
  }
  speakers.push(...bySpeed);
}

// Moves every speaker to the common mean, as a corpus's normaliser later moves a new speaker there.
const common = meanOf(speakers.flat());
for (const inputs of speakers) {
  const own = meanOf(inputs);
  for (const { cepstra } of inputs.map(({ features }) => features)) {
    for (let index = 0; index < cepstra.length; index++)
      cepstra[index] += common[index % CEPSTRA] - own[index % CEPSTRA];
  }
}

const bytes = packModel(ALIGNER_FORMAT, trainAligner(speakers.flat(), { contexts: false }));
writeFileSafely(output, bytes);
console.log(`${output}: ${bytes.length} bytes from ${speakers.flat().length} recordings`);
