// Scores models/tagger.bin and models/parser.bin on a treebank. With --train, makes them from it instead.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import {
  createParser,
  createTagger,
  PARSER_FORMAT,
  readConllu,
  TAGGER_FORMAT,
  type Tagger,
  type TreebankWord,
  trainParser,
  trainTagger,
} from '@halfphone/text';
import { brillTagger } from '@halfphone/text-en/brill';
import { paths, percent, readModel, saveModel, shouldTrain } from './model-files.js';

const sentences = readConllu(readFileSync(paths('TREEBANK.conllu')[0]));

/** The tags that `natural`'s lexicon allows each plain lower-case word. Tenses that always share a form are merged. */
function hints(): [string, string[]][] {
  const lexicon: Record<string, string[]> = createRequire(import.meta.url)(
    'natural/lib/natural/brill_pos_tagger/data/English/lexicon_from_posjs.json',
  );
  const merged = (tag: string): string => (tag === 'VBP' ? 'VB' : tag);
  return Object.entries(lexicon)
    .filter(([word]) => /^[a-z]+$/.test(word))
    .map(([word, tags]) => [word, [...new Set(tags.filter((tag) => !tag.includes('|')).map(merged))].slice(0, 4)]);
}

function retag(tagger: Tagger, sentence: TreebankWord[]): TreebankWord[] {
  return tagger(sentence.map(({ text }) => text)).map((word, index) => ({ ...word, head: sentence[index].head }));
}

function report(name: string, tagged: TreebankWord[][], fields: readonly (keyof TreebankWord)[]): void {
  const [gold, found] = [sentences.flat(), tagged.flat()];
  const shares = fields.map((field) => {
    const right = gold.filter((word, index) => word[field] === found[index][field]).length;
    return `${field} ${percent(right / gold.length)}`;
  });
  console.log(`${name}, ${gold.length} words: ${shares.join(', ')}`);
}

if (shouldTrain) {
  const model = trainTagger(sentences, { hints: hints(), passes: 6, dropout: 0.3, size: 90_000 });
  saveModel('tagger', TAGGER_FORMAT, model);
  // The parser learns from the tagger's tags, mistakes included, because those are what it will be given.
  const tagger = createTagger(model);
  saveModel(
    'parser',
    PARSER_FORMAT,
    trainParser(
      sentences.map((sentence) => retag(tagger, sentence)),
      { passes: 6 },
    ),
  );
} else {
  const tagger = createTagger(readModel('tagger', TAGGER_FORMAT));
  const parser = createParser(readModel('parser', PARSER_FORMAT));
  const parsed = sentences.map((sentence) => {
    const tagged = retag(tagger, sentence);
    return parser(tagged).map((head, index) => ({ ...tagged[index], head }));
  });
  report('Halfphone', parsed, ['wordClass', 'tag', 'head']);
  const brill = brillTagger();
  report(
    'Brill',
    sentences.map((sentence) => retag(brill, sentence)),
    ['wordClass', 'tag'],
  );
}
