// Scores the front end on the held-out tenth of the homograph data. With --train, makes models/homographs.bin from
// the other nine tenths instead; build the package first, since the sentences go through its normaliser and tagger.
import { readFileSync } from 'node:fs';
import { CLASSIFIER_FORMAT, createClassifier, type Example, trainClassifier } from '@halfphone/text';
import { loadEnglish } from '@halfphone/text-en';
import { type WordText, wordsOf } from '@halfphone/utterance';
import { homographFeatures, topicFeature } from '../src/pronunciation/homographs/features.js';
import { chooseReading, homographOf } from '../src/pronunciation/homographs/homographs.js';
import { plainSpelling } from '../src/pronunciation/spelling.js';
import { borrowedExamples } from './homograph-borrowing.js';
import { CUES } from './homograph-cues.js';
import { type HomographUse, markedUses, readHomographs } from './homograph-data.js';
import { paths, percent, readModel, saveModel, shouldTrain } from './model-files.js';

/** Our own sentences are few, and they are the only ones in an everyday style. */
const OWN_SENTENCE_REPEATS = 3;
const CUE_REPEATS = 3;

const [dataPath, ...treebank] = shouldTrain ? paths('HOMOGRAPHS.tsv', 'TREEBANK.conllu') : paths('HOMOGRAPHS.tsv');
const { training, heldOut } = readHomographs(dataPath);
const english = await loadEnglish();

function locate({ sentence, start }: HomographUse): { words: WordText[]; at: number } | undefined {
  return english
    .analyze(sentence, { markup: 'text' })
    .sentences.map((found) => wordsOf(found))
    .map((words) => ({
      words,
      at: words.findIndex((word) => word.start <= start && start < word.end && homographOf(plainSpelling(word.text))),
    }))
    .find(({ at }) => at >= 0);
}

function exampleOf(use: HomographUse): Example[] {
  const [place, homograph] = [locate(use), homographOf(use.homograph)];
  if (!place || !homograph) return [];
  return [
    { features: homographFeatures(homograph.name, homograph.kind, place.words, place.at), label: `${use.reading}` },
  ];
}

function cueExamples(): Example[] {
  return CUES.trim()
    .split('\n')
    .flatMap((line) => {
      const [homograph, label, ...cues] = line.split(' ');
      return cues.map((cue) => ({ features: [`${homograph}:any`, `${homograph}:${topicFeature(cue)}`], label }));
    });
}

function repeated(examples: readonly Example[], times: number): Example[] {
  return Array.from({ length: times }, () => examples).flat();
}

if (shouldTrain) {
  const own = markedUses(readFileSync(new URL('homograph-sentences.txt', import.meta.url), 'utf8'));
  const examples = [
    ...training.flatMap(exampleOf),
    ...repeated(own.flatMap(exampleOf), OWN_SENTENCE_REPEATS),
    ...repeated(cueExamples(), CUE_REPEATS),
    ...borrowedExamples(treebank[0]),
  ];
  saveModel(
    'homographs',
    CLASSIFIER_FORMAT,
    trainClassifier(examples, { passes: 10, rate: 0.2, dropout: 0.3, size: 70_000 }),
  );
} else {
  const classify = createClassifier(readModel('homographs', CLASSIFIER_FORMAT));
  const wrong = heldOut.filter((use) => {
    const place = locate(use);
    const homograph = place && homographOf(plainSpelling(place.words[place.at].text));
    const right = homograph && chooseReading(homograph, place.words, place.at, classify) === use.reading;
    if (!right && process.argv.includes('--show')) console.log(`${use.homograph}/${use.reading}\t${use.sentence}`);
    return !right;
  });
  console.log(`${heldOut.length} unseen uses: ${percent(1 - wrong.length / heldOut.length)} right`);
}
