// Agreement with a second aligner, and speed: npx tsx scripts/bench-alignment.ts ARCTIC_SLT PHONE_ENDS.tsv
// The reference is read only for scoring.
import { trackPitch } from '@halfphone/dsp';
import { type AlignerModel, align, alignmentFeatures, loadSeedAligner, trainAligner } from '@halfphone/hmm';
import { cpuSeconds, trainingTakes } from './aligner-inputs.js';
import { formatAgreement, phoneEndsOf, readPhoneEnds, sharedBoundaries } from './reference-agreement.js';

const [folder, referencePath] = process.argv.slice(2);
if (!referencePath) throw new Error('Give the folder of CMU ARCTIC slt and a table of its phone ends.');

function timed<T>(work: () => T): [T, number] {
  const start = cpuSeconds();
  return [work(), cpuSeconds() - start];
}

const all = await (async () => {
  const inputs = [];
  let seconds = 0;
  for await (const { id, audio, utterance } of trainingTakes(folder, 'arctic_b0440')) {
    const [features, spent] = timed(() => alignmentFeatures(audio));
    seconds += spent;
    inputs.push({ id, utterance, features, pitch: trackPitch(audio) });
  }
  console.log(`${inputs.length} recordings; features ${seconds.toFixed(1)} CPU s`);
  return inputs;
})();
const reference = readPhoneEnds(referencePath);

function report(name: string, inputs: typeof all, train: () => AlignerModel, refine = true): AlignerModel {
  const [model, training] = timed(train);
  const [aligned, aligning] = timed(() => inputs.map((input) => align(model, input, { pitch: input.pitch, refine })));
  const boundaries = aligned.flatMap(({ utterance }, index) =>
    sharedBoundaries(phoneEndsOf(utterance), reference.get(inputs[index].id) ?? []),
  );
  console.log(`${name}: ${formatAgreement(boundaries)}; CPU ${training.toFixed(1)} s + ${aligning.toFixed(1)} s`);
  return model;
}

const seed = await loadSeedAligner();
const model = report('From the seed', all, () => trainAligner(all, { seed }));
report('From the seed, unrefined', all, () => model, false);
report('Flat start', all, () => trainAligner(all));
// The seed has heard the `a` sentences, so small corpora come from the `b` ones.
for (const size of [10, 50, 100]) {
  const few = all.filter(({ id }) => id >= 'arctic_b').slice(0, size);
  report(`${size} sentences from the seed`, few, () => trainAligner(few, { seed }));
  report(`${size} sentences, flat start`, few, () => trainAligner(few));
}
