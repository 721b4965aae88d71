import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readAudio, readCorpus } from '@halfphone/corpus';

// A list as a spreadsheet saves it, and one of its two recordings: a second of raw G.722.
const folder = mkdtempSync(join(tmpdir(), 'corpus-'));
writeFileSync(join(folder, 'prompts.csv'), 'File;Sentence\r\nTAKE1;"Hello; world."\r\ntake2;Goodbye.\r\n', 'utf16le');
writeFileSync(join(folder, 'take1.g722'), new Uint8Array(8000).fill(0xfa));

const { recordings, leftOut } = await readCorpus(folder);
for (const { id, text, audio } of recordings) {
  const { samples, sampleRate } = await readAudio(audio);
  console.log(id, text, samples.length / sampleRate); // take1 Hello; world. 1
}
console.log(leftOut[0].id, leftOut[0].reason); // take2 no-audio
rmSync(folder, { recursive: true });
