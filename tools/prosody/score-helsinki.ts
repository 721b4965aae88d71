// Scores phrasing and accents on speakers held out of the Helsinki Prosody Corpus.
// Usage: npx tsx tools/prosody/score-helsinki.ts HELSINKI.tsv [--no-punctuation] [--syntax]
import { parseArgs } from 'node:util';
import { formatProsodyScores, scoreProsody } from '@halfphone/prosody/score';
import { readHelsinki, splitBySpeaker, utterancesOf } from './helsinki.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'no-punctuation': { type: 'boolean' }, syntax: { type: 'boolean' } },
});
if (positionals.length !== 1) {
  console.error('Usage: score-helsinki.ts HELSINKI.tsv [--no-punctuation] [--syntax]');
  process.exit(2);
}
const { train, test } = splitBySpeaker(
  await readHelsinki(positionals[0], { syntax: values.syntax, punctuation: !values['no-punctuation'] }),
);
console.log(`${train.length} training and ${test.length} test utterances\n`);
console.log(formatProsodyScores(scoreProsody({ train: utterancesOf(train), test: utterancesOf(test) })));
