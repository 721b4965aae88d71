// Shows where our readings differ from another normaliser's, for a person to judge: styles differ, so it is no score.
// Usage: npx tsx scripts/normalisation.ts CASES.tsv [LANGUAGE]    (columns: kind, written, spoken)
import { readFileSync } from 'node:fs';
import { decodeText } from '@halfphone/io';
import { loadEnglish } from '@halfphone/text-en';
import { wordsOf } from '@halfphone/utterance';

const [path, language] = process.argv.slice(2);
if (!path) {
  console.error('Usage: normalisation.ts CASES.tsv [LANGUAGE]');
  process.exit(2);
}
const english = await loadEnglish({ language });
const lettersOf = (text: string): string => text.toLowerCase().replace(/[^a-z]/g, '');
const rows = decodeText(readFileSync(path)).trim().split('\n');
let same = 0;
for (const [kind, written, theirs] of rows.map((row) => row.split('\t'))) {
  const words = english.analyze(written, { markup: 'text' }).sentences.flatMap(wordsOf);
  const ours = words.map(({ text }) => text).join(' ');
  if (lettersOf(ours) === lettersOf(theirs)) same++;
  else console.log(`${kind}\t${written}\n  ours:   ${ours}\n  theirs: ${theirs}`);
}
console.log(`${same} of ${rows.length} have the same words.`);
