// Labelled uses of heteronyms, in the CPP set's form: a reading, a tab, and a sentence with the character between two ▁.
import { readFileSync } from 'node:fs';
import { unpackModel } from '@halfphone/io';
import { createAnalyzer } from '@halfphone/text';
import { wordsOf } from '@halfphone/utterance';
import { attributesOf } from '../../src/heteronyms/attributes.js';
import { firstGuess } from '../../src/heteronyms/first-guess.js';
import { layOut } from '../../src/heteronyms/line.js';
import { LEXICON_FORMAT, type LexiconModel } from '../../src/lexicon/format.js';
import { createLexicon } from '../../src/lexicon/lexicon.js';
import { createTokenReader } from '../../src/normalise/read-tokens.js';
import { findSentenceEnds, sentenceType } from '../../src/normalise/sentences.js';
import type { Use } from './train.js';

export interface LabelledUse extends Use {
  readonly text: string;
  readonly offset: number;
}

function describe(rows: readonly string[]): LabelledUse[] {
  const bytes = readFileSync(new URL('../../dist/lexicon.bin', import.meta.url));
  const lexicon = createLexicon(unpackModel<LexiconModel>(LEXICON_FORMAT, bytes));
  const readTokens = createTokenReader(lexicon, () => false);
  const analyze = createAnalyzer({ language: 'zh-CN', phoneSet: 'zh-CN', findSentenceEnds, readTokens, sentenceType });
  return rows
    .filter((row) => row.includes('▁'))
    .map((row) => {
      const [label, marked] = row.split('\t');
      const offset = marked.indexOf('▁');
      const text = marked.replaceAll('▁', '');
      const reading = label.replace('u:', 'ü').replace(/^r5$/, 'er5');
      const use = { text, offset, reading, character: text[offset] };
      for (const sentence of analyze(text, { markup: 'text' }).sentences) {
        const words = wordsOf(sentence);
        const line = layOut(sentence.tokens, lexicon);
        const index = words.findIndex(
          (word) => word.start <= offset && offset < word.end && word.text.includes(text[offset]),
        );
        if (index < 0) continue;
        const word = words[index];
        const within =
          word.text[offset - word.start] === text[offset] ? offset - word.start : word.text.indexOf(text[offset]);
        const at = line.words[index].start + [...word.text.slice(0, within)].length;
        const guess = firstGuess(line, at, lexicon);
        if (guess) return { ...use, attributes: attributesOf(line, at, guess, lexicon) };
      }
      throw new Error(`The marked character of "${marked}" is not read.`);
    });
}

export function readUses(path: string): LabelledUse[] {
  return describe(readFileSync(path, 'utf8').split(/\r?\n/));
}

/** The package's own examples. */
export function everydayUses(): LabelledUse[] {
  const text = readFileSync(new URL('../../data/everyday.txt', import.meta.url), 'utf8');
  const entries = text.replace(/^#.*/gm, '').split(/[\n|]/);
  return describe(
    entries.flatMap((entry) => {
      const [character, reading, ...phrases] = entry.split(' ');
      return phrases.map((phrase) => `${reading}\t${phrase.replace('~', `▁${character}▁`)}`);
    }),
  );
}
