// Whether questions on syntax help the HMMs of `ginkgo`: trains them with and without, and scores every tenth sentence.
// Usage: npx tsx packages/unit-selection/scripts/bench-ginkgo-syntax.ts ENGLISH_CORPUS [FIRST_TEST_ID]
import { readAudio, readCorpus } from '@halfphone/corpus';
import { type HmmScores, scoreHmms } from '@halfphone/hmm/synthesis/train';
import { packModel } from '@halfphone/io';
import { labelRecordings, loadProsody } from '@halfphone/prosody';
import { loadEnglish } from '@halfphone/text-en';
import type { Utterance } from '@halfphone/utterance';
import { createInventory, describeRecording, type RecordingUnits } from '@halfphone/voice';
import { alignCorpus } from '@halfphone/voice-builder';
import { GINKGO_FORMAT } from '../src/systems/ginkgo/model.js';
import { recordedSentences } from '../src/systems/ginkgo/observe.js';
import { trainGinkgo } from '../src/systems/ginkgo/train.js';

const STREAMS = [
  ['spectrum', 'frames'],
  ['pitch', 'frames'],
  ['duration', 'states'],
] as const;

const [corpus, firstTestId] = process.argv.slice(2);
if (!corpus) {
  console.error('Usage: bench-ginkgo-syntax.ts ENGLISH_CORPUS [FIRST_TEST_ID]');
  process.exit(2);
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const trained = <T>(items: readonly T[]): T[] => items.filter((_, index) => index % 10 !== 9);
const heldOut = <T>(items: readonly T[]): T[] => items.filter((_, index) => index % 10 === 9);

function withoutSyntax(utterance: Utterance<'prosody'>): Utterance<'prosody'> {
  return JSON.parse(JSON.stringify(utterance, (key, value) => (key === 'syntax' ? undefined : value)));
}

const { recordings } = await alignCorpus({
  corpus: (await readCorpus(corpus)).recordings.filter(({ id }) => !firstTestId || id < firstTestId),
  frontEnd: await loadEnglish({ syntax: true }),
});
const parsed = labelRecordings(
  recordings.map(({ utterance }) => utterance),
  { base: await loadProsody() },
);
const units: RecordingUnits[] = [];
for (const [index, { id, audio }] of recordings.entries())
  units.push(describeRecording({ id, utterance: parsed[index], audio: await readAudio(audio) }));
const [inventory, unseen] = [createInventory(trained(units)), createInventory(heldOut(units))];

const [plain, syntactic] = [parsed.map(withoutSyntax), parsed].map((utterances) => {
  const before = process.cpuUsage();
  const model = trainGinkgo(trained(utterances), inventory);
  const seconds = process.cpuUsage(before).user / 1e6;
  const megabytes = packModel(GINKGO_FORMAT, model).length / 1e6;
  console.error(
    `Trained on ${inventory.recordings.length} sentences in ${seconds.toFixed(1)} CPU s; ${megabytes.toFixed(2)} MB`,
  );
  const sentences = recordedSentences(heldOut(utterances), unseen);
  return { hmms: model.hmms, scores: sentences.map(({ observe }) => scoreHmms(model.hmms, observe())) };
});

console.log('| Stream | Leaves without, with | Log likelihood without | With syntax | Gain ± standard error |');
console.log('| --- | --- | --- | --- | --- |');
for (const [name, per] of STREAMS) {
  const count = sum(plain.scores.map((scores) => scores[per]));
  const mean = (all: readonly HmmScores[]): number => sum(all.map((scores) => scores[name])) / count;
  const gain = mean(syntactic.scores) - mean(plain.scores);
  // Sentences are independent; their frames are not.
  const squares = plain.scores.map(
    (scores, at) => (syntactic.scores[at][name] - scores[name] - gain * scores[per]) ** 2,
  );
  const cells = [
    name,
    [plain, syntactic].map(({ hmms }) => hmms[name].weights.length).join(', '),
    mean(plain.scores).toFixed(3),
    mean(syntactic.scores).toFixed(3),
    `${gain.toFixed(3)} ± ${(Math.sqrt(sum(squares)) / count).toFixed(3)}`,
  ];
  console.log(`| ${cells.join(' | ')} |`);
}
