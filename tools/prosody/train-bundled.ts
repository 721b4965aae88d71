// Remakes packages/prosody/models/en.bin from the Helsinki Prosody Corpus and CMU ARCTIC.
// Usage: npx tsx tools/prosody/train-bundled.ts HELSINKI.tsv ARCTIC_SLT ARCTIC_BDL
import { fileURLToPath } from 'node:url';
import { readCorpus } from '@halfphone/corpus';
import { packModel } from '@halfphone/io';
import { writeFileSafely } from '@halfphone/io/node';
import { PROSODY_FORMAT } from '@halfphone/prosody';
import { loadEnglish } from '@halfphone/text-en';
import type { Utterance } from '@halfphone/utterance';
import { alignCorpus } from '@halfphone/voice-builder';
import { trainBundle } from './bundle.js';
import { readHelsinki, splitBySpeaker, utterancesOf } from './helsinki.js';

const [helsinki, ...corpora] = process.argv.slice(2);
if (corpora.length === 0) {
  console.error('Usage: train-bundled.ts HELSINKI.tsv ARCTIC_SLT ARCTIC_BDL');
  process.exit(2);
}

/** The speakers read the same prompts, so each speaker's test sentences are kept from both. */
function isForTesting(id: string): boolean {
  return (id >= 'arctic_a0544' && id <= 'arctic_a0593') || id >= 'arctic_b0440';
}

const frontEnd = await loadEnglish();
const speakers: Utterance<'prosody'>[][] = [];
for (const corpus of corpora) {
  const exclude = (await readCorpus(corpus)).recordings.map(({ id }) => id).filter(isForTesting);
  const { recordings } = await alignCorpus({ corpus, frontEnd, exclude });
  speakers.push(recordings.filter(({ doubt }) => !doubt).map(({ utterance }) => utterance));
}
const text = utterancesOf(splitBySpeaker(await readHelsinki(helsinki)).train);
const bytes = packModel(PROSODY_FORMAT, trainBundle(text, speakers));
writeFileSafely(fileURLToPath(new URL('../../packages/prosody/models/en.bin', import.meta.url)), bytes);
console.log(`${text.length} labelled texts and ${speakers.flat().length} recordings gave ${bytes.length} bytes`);
