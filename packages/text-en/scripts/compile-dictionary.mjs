// Part of the build: compiles CMUdict into dist/cmudict.bin, unless that is newer than all it is made from.
import { mkdirSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const output = new URL('../dist/cmudict.bin', import.meta.url);
const inputs = [
  import.meta.url,
  import.meta.resolve('./cmudict.mjs'),
  import.meta.resolve('cmu-pronouncing-dictionary'),
  new URL('../../text/src/hash.ts', import.meta.url),
  new URL('../../text/src/lexicon/compiled.ts', import.meta.url),
];
/** @param {string | URL} url */
const changed = (url) => statSync(new URL(url), { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (inputs.some((input) => changed(input) >= changed(output))) {
  const { packModel } = await import('@halfphone/io');
  const { writeFileSafely } = await import('@halfphone/io/node');
  const { compileLexicon, LEXICON_FORMAT } = await import('@halfphone/text');
  const { cmudictEntries } = await import('./cmudict.mjs');
  mkdirSync(new URL('.', output), { recursive: true });
  writeFileSafely(fileURLToPath(output), packModel(LEXICON_FORMAT, compileLexicon(await cmudictEntries())));
}
