// Usage: tsx scripts/train-heteronyms.ts POLYPHONES.tsv [--validate]
// Writes models/heteronyms.bin, or with --validate prints nested cross-validation figures and writes nothing.
import { fileURLToPath } from 'node:url';
import { packModel } from '@halfphone/io';
import { writeFileSafely } from '@halfphone/io/node';
import { pinyin } from 'pinyin-pro';
import { CLASSIFIER_FORMAT, HETERONYMS_FORMAT, METHODS, type MethodName } from '../src/heteronyms/classifier.js';
import { groupBy } from '../src/heteronyms/methods/method.js';
import { crossValidate, trainClassifier } from './heteronyms/train.js';
import { everydayUses, type LabelledUse, readUses } from './heteronyms/uses.js';

const FOLDS = 10;

const [path, flag] = process.argv.slice(2);
if (!path) throw new Error('Give the path of the CPP set as a TSV file.');
const uses = readUses(path);
const byCharacter = groupBy(uses, ({ character }) => character);
// The set is all encyclopedia text. These keep a classifier from taking its habits for the language's.
const everyday = groupBy(everydayUses(), ({ character }) => character);
const withEveryday = (character: string, some: readonly LabelledUse[]): LabelledUse[] => [
  ...some,
  ...(everyday.get(character) ?? []),
];

function report(name: string, right: number): void {
  console.log(`| ${name} | ${((100 * right) / uses.length).toFixed(2)}% | ${uses.length - right} |`);
}

function libraryReading({ text, offset }: LabelledUse): string {
  const syllables = pinyin(text, { type: 'array', toneType: 'num', toneSandhi: false });
  return syllables[[...text.slice(0, offset)].length].replace('0', '5');
}

function validate(name: string, methods?: MethodName[]): void {
  let right = 0;
  for (const [character, own] of byCharacter) {
    const readings = crossValidate(own, FOLDS, (some) =>
      trainClassifier(withEveryday(character, some as LabelledUse[]), methods),
    );
    right += own.filter(({ reading }, index) => reading === readings[index]).length;
  }
  report(name, right);
}

if (flag === '--validate') {
  console.log('| Method | Right | Errors |\n| --- | --- | --- |');
  report('pinyin-pro alone', uses.filter((use) => libraryReading(use) === use.reading).length);
  report('dictionaries and rules', uses.filter(({ attributes, reading }) => attributes.guess === reading).length);
  for (const method of Object.keys(METHODS) as MethodName[]) validate(`with ${method}`, [method]);
  validate('with the method chosen for each character');
} else {
  const trained = [...new Set([...byCharacter.keys(), ...everyday.keys()])].sort().flatMap((character) => {
    const classifier = trainClassifier(withEveryday(character, byCharacter.get(character) ?? []));
    return classifier ? [{ character, classifier }] : [];
  });
  const model = Object.fromEntries(trained.map((one) => [one.character, packModel(CLASSIFIER_FORMAT, one.classifier)]));
  writeFileSafely(
    fileURLToPath(new URL('../models/heteronyms.bin', import.meta.url)),
    packModel(HETERONYMS_FORMAT, model),
  );
  for (const [method, some] of groupBy(trained, ({ classifier }) => classifier.method)) {
    console.log(`${method} (${some.length}): ${some.map(({ character }) => character).join('')}`);
  }
}
