// Compiles dist/lexicon.bin from the dictionary libraries. Part of `npm run build`; it does nothing if up to date.
import { readdirSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { packModel } from '@halfphone/io';
import { writeFileSafely } from '@halfphone/io/node';
import { LEXICON_FORMAT } from '../src/lexicon/format.js';
import { compileLexicon } from './lexicon/compile.js';
import { readSources } from './lexicon/sources.js';

const pathOf = (relative: string): string => fileURLToPath(new URL(`../${relative}`, import.meta.url));
const changedAt = (relative: string): number => statSync(pathOf(relative), { throwIfNoEntry: false })?.mtimeMs ?? 0;

const OUTPUT = 'dist/lexicon.bin';
const inputs = [
  'package.json',
  'data/words.txt',
  'src/lexicon/classes.ts',
  'src/lexicon/format.ts',
  'src/pinyin/inventory.ts',
  ...readdirSync(pathOf('scripts/lexicon')).map((name) => `scripts/lexicon/${name}`),
];

if (inputs.some((input) => changedAt(input) >= changedAt(OUTPUT))) {
  writeFileSafely(pathOf(OUTPUT), packModel(LEXICON_FORMAT, compileLexicon(await readSources())));
}
