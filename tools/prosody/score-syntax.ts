// Whether the parser's phrases help: scores every model with and without them, on the same alignments and from scratch.
// Usage: npx tsx tools/prosody/score-syntax.ts CORPUS TEST_IDS
import { readIdList } from '@halfphone/corpus';
import { formatProsodyScores, scoreProsody } from '@halfphone/prosody/score';
import { loadEnglish } from '@halfphone/text-en';
import { mapWords, type Utterance } from '@halfphone/utterance';
import { alignCorpus } from '@halfphone/voice-builder';

const [corpus, ids] = process.argv.slice(2);
if (!ids) {
  console.error('Usage: score-syntax.ts CORPUS TEST_IDS');
  process.exit(2);
}

function withoutSyntax(utterance: Utterance<'prosody'>): Utterance<'prosody'> {
  const sentences = utterance.sentences.map((sentence) => ({
    ...sentence,
    ...mapWords<'prosody', 'prosody'>(sentence, ({ syntax: _syntax, ...word }) => word),
  }));
  return { ...utterance, sentences };
}

const { recordings } = await alignCorpus({
  corpus,
  frontEnd: await loadEnglish({ syntax: true }),
  heldOut: readIdList(ids),
});
const train = recordings.filter(({ heldOut, doubt }) => !heldOut && !doubt).map(({ utterance }) => utterance);
const test = recordings.filter(({ heldOut }) => heldOut).map(({ utterance }) => utterance);
console.log(`With syntax\n\n${formatProsodyScores(scoreProsody({ train, test }))}`);
console.log(
  `Without syntax\n\n${formatProsodyScores(scoreProsody({ train: train.map(withoutSyntax), test: test.map(withoutSyntax) }))}`,
);
