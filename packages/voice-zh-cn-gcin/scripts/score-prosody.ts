// Usage: tsx scripts/score-prosody.ts AISHELL_FOLDER BAKER.txt
// Remakes Toshiba's Table 1, and UPC's comparison of JEMA with SEMA. Nothing that is learned here is kept.
import { PROSODY_MODELS } from '@halfphone/prosody';
import { scoreProsody } from '@halfphone/prosody/score';
import { loadMandarin } from '@halfphone/text-zh';
import {
  type BreakLevel,
  mapWords,
  type SpokenWord,
  type TargetPhone,
  type Utterance,
  wordsOf,
} from '@halfphone/utterance';
import { labelled, readBaker, TEST_SENTENCES } from '../../text-zh/scripts/baker.js';
import { alignedSplit } from './aishell.js';

type Layers = (words: readonly SpokenWord<TargetPhone>[]) => readonly BreakLevel[];

const [corpus, baker] = process.argv.slice(2);
if (!baker) throw new Error('Give the AISHELL folder and the Baker prosody file.');
const { train, test } = await alignedSplit(corpus);
const frontEnd = await loadMandarin();
const texts = readBaker(baker)
  .slice(0, -TEST_SENTENCES)
  .map((sentence) => labelled(sentence, frontEnd));
const { crf } = PROSODY_MODELS.prosodicWords;
const { glm } = PROSODY_MODELS.phrasing;
const endsWord = crf.create(crf.train(texts));
const endsPhrase = glm.create(glm.train(texts));

/** In each of these the speaker's own pauses are added as major breaks, as the paper's baseline has them. */
const CONDITIONS: Readonly<Record<string, Layers>> = {
  'no layers': (words) => words.map(() => 1),
  'CRF words, GLM phrases': (words) => {
    const phrases = endsPhrase(words);
    return endsWord(words).map((ends, at) => (phrases[at] ? 2 : ends ? 1 : 0));
  },
  'words by rule': (words) => words.map((word) => (word.break === 0 ? 0 : 1)),
};

function withLayers(utterance: Utterance<'prosody'>, layers: Layers): Utterance<'prosody'> {
  const sentences = utterance.sentences.map((sentence) => {
    const levels = layers(wordsOf(sentence));
    return { ...sentence, ...mapWords<'prosody', 'prosody'>(sentence, (word, at) => ({ ...word, break: levels[at] })) };
  });
  return { ...utterance, sentences };
}

console.log(`${train.length} training and ${test.length} test sentences\n`);
console.log('| Model | Layers | RMSE | Correlation |\n| --- | --- | --- | --- |');
for (const [condition, layers] of Object.entries(CONDITIONS)) {
  const [training, testing] = [train, test].map((some) => some.map(({ utterance }) => withLayers(utterance, layers)));
  const { duration, f0 } = scoreProsody({ train: training, test: testing });
  const rows = [
    ...duration.map(({ name, vowels }) => ({ name: `duration of finals, ${name}`, unit: 'ms', ...vowels })),
    ...f0.map((score) => ({ ...score, name: `F0, ${score.name}`, unit: 'Hz' })),
  ];
  for (const { name, unit, rmse, correlation } of rows) {
    console.log(`| ${name} | ${condition} | ${rmse.toFixed(2)} ${unit} | ${correlation.toFixed(3)} |`);
  }
}
