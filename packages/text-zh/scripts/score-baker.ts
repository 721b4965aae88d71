// Usage: tsx scripts/score-baker.ts BAKER.txt [--development]
// Scores pinyin, prosodic words and phrase breaks on the last 1,000 sentences, with models trained on the rest. With
// --development the 1,000 before those are scored instead. Nothing that is learned here is kept.
import { PROSODY_MODELS, type WordClassifier } from '@halfphone/prosody';
import { loadMandarin } from '@halfphone/text-zh';
import { type Utterance, wordsOf } from '@halfphone/utterance';
import { labelled, readBaker, TEST_SENTENCES } from './baker.js';

const [path, flag] = process.argv.slice(2);
if (!path) throw new Error('Give the path of the Baker prosody file.');
const all = readBaker(path).slice(0, flag === '--development' ? -TEST_SENTENCES : undefined);
const test = all.slice(-TEST_SENTENCES);
const frontEnd = await loadMandarin();
const speak = (text: string): Utterance<'phones'> => frontEnd.pronounce(frontEnd.analyze(text, { markup: 'text' }));
const spoken = test.map(({ text }) => speak(text));

function editDistance(a: readonly string[], b: readonly string[]): number {
  let row = [0, ...b.map((_, at) => at + 1)];
  for (const item of a) {
    const next = [row[0] + 1];
    for (const [at, other] of b.entries())
      next.push(Math.min(next[at] + 1, row[at + 1] + 1, row[at] + Number(item !== other)));
    row = next;
  }
  return row[b.length];
}

function syllableAccuracy(form: (syllable: string) => string): string {
  const ours = spoken.map((utterance) => frontEnd.formatPhones(utterance).split(' ').map(form));
  const errors = test.reduce((sum, { pinyin }, at) => sum + editDistance(pinyin.map(form), ours[at]), 0);
  return `${(100 - (100 * errors) / test.flatMap(({ pinyin }) => pinyin).length).toFixed(2)}%`;
}

/**
 * Boundaries are compared by their place in the text, so one inside a word of ours counts as missed. The end of the
 * sentence, which is never in doubt, is left out.
 */
function report(name: string, level: number, predict: WordClassifier): void {
  const counts = [true, false].map((countsPunctuation) => {
    let [hits, found, wanted] = [0, 0, 0];
    test.forEach(({ breaks, text }, index) => {
      const isCounted = (end: number): boolean =>
        /\p{L}/u.test(text.slice(end)) && (countsPunctuation || /^\p{L}/u.test(text.slice(end)));
      const ends = spoken[index].sentences.flatMap((sentence) => {
        const words = wordsOf(sentence);
        const yes = predict(words);
        return words
          .filter((word, at) => yes[at] || /[，。、；：！？…—]/.test(word.punctuation ?? ''))
          .map(({ end }) => end);
      });
      found += ends.filter(isCounted).length;
      hits += ends.filter((end) => isCounted(end) && (breaks.get(end) ?? 0) >= level).length;
      wanted += [...breaks].filter(([end, own]) => own >= level && isCounted(end)).length;
    });
    return [hits / Math.max(1, found), hits / wanted, (2 * hits) / (found + wanted)].map((value) => value.toFixed(3));
  });
  console.log(`| ${name} | ${counts[0].join(' | ')} | ${counts[1][2]} |`);
}

console.log(`Syllables right with tone: ${syllableAccuracy((syllable) => syllable)}`);
console.log(`Without tone: ${syllableAccuracy((syllable) => syllable.slice(0, -1))}\n`);
console.log(
  '| Boundary and model | Precision | Recall | F | F away from punctuation |\n| --- | --- | --- | --- | --- |',
);
const training = all.slice(0, -TEST_SENTENCES).map((sentence) => labelled(sentence, frontEnd));
const { prosodicWords, phrasing } = PROSODY_MODELS;
report('prosodic word, CRF', 1, prosodicWords.crf.create(prosodicWords.crf.train(training)));
report('prosodic word, the rules that ship', 1, (words) => words.map((word) => word.break !== 0));
report('prosodic word, every word', 1, prosodicWords.lexical.create(null));
for (const name of ['glm', 'boosted', 'punctuation'] as const) {
  report(`phrase, ${name}`, 2, phrasing[name].create(phrasing[name].train(training)));
}
