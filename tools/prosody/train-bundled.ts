// Remakes packages/prosody/models/en.bin from the Helsinki Prosody Corpus and CMU ARCTIC.
// Usage: npx tsx tools/prosody/train-bundled.ts HELSINKI.tsv ARCTIC_SLT ARCTIC_BDL
import { fileURLToPath } from 'node:url';
import { packModel } from '@halfphone/io';
import { writeFileSafely } from '@halfphone/io/node';
import { PROSODY_FORMAT } from '@halfphone/prosody';
import type { Utterance } from '@halfphone/utterance';
import { alignTrainingSplit } from '../arctic.js';
import { trainBundle } from './bundle.js';
import { readHelsinki, splitBySpeaker, utterancesOf } from './helsinki.js';

const [helsinki, ...corpora] = process.argv.slice(2);
if (corpora.length === 0) {
  console.error('Usage: train-bundled.ts HELSINKI.tsv ARCTIC_SLT ARCTIC_BDL');
  process.exit(2);
}

const speakers: Utterance<'prosody'>[][] = [];
for (const corpus of corpora) speakers.push((await alignTrainingSplit(corpus)).map(({ utterance }) => utterance));
const text = utterancesOf(splitBySpeaker(await readHelsinki(helsinki)).train);
const bytes = packModel(PROSODY_FORMAT, trainBundle(text, speakers));
writeFileSafely(fileURLToPath(new URL('../../packages/prosody/models/en.bin', import.meta.url)), bytes);
console.log(`${text.length} labelled texts and ${speakers.flat().length} recordings gave ${bytes.length} bytes`);
