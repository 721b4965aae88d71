import { HalfphoneError } from '@halfphone/io';
import { type ClassifierOptions, trainWeights } from '../classifier/train.js';
import { buildWeightTable, MOST_LABELS, type WeightTable } from '../classifier/weight-table.js';
import type { TaggedWord } from './conllu.js';
import { hintKey, lookAt, type TaggerModel, taggerFeatures } from './tagger.js';

export interface TaggerOptions extends ClassifierOptions {
  /** Words in lower case with their possible tags, commonest first, in any tag set. They help with unseen words. */
  readonly hints?: Iterable<readonly [word: string, tags: readonly string[]]>;
}

/** A pair of class and tag that is rarer than this is mostly a slip, and costs as much time as any other. */
const RAREST_SHARE = 1 / 4000;

function hintTable(hints: NonNullable<TaggerOptions['hints']>): WeightTable {
  const names: string[] = [];
  return buildWeightTable(
    [...hints].flatMap(([word, tags]) =>
      tags.map((tag) => {
        if (!names.includes(tag)) names.push(tag);
        return { feature: hintKey(word), label: names.indexOf(tag) % MOST_LABELS, value: 1 };
      }),
    ),
  );
}

export function trainTagger(sentences: readonly (readonly TaggedWord[])[], options: TaggerOptions = {}): TaggerModel {
  const nameOf = ({ wordClass, tag }: TaggedWord): string => `${wordClass}\t${tag}`;
  const words = sentences.flat();
  if (words.length === 0)
    throw new HalfphoneError('invalid-input', 'There are no words to learn from. Give tagged sentences.');
  const counts = new Map<string, number>();
  for (const word of words) counts.set(nameOf(word), (counts.get(nameOf(word)) ?? 0) + 1);
  const names = [...counts].flatMap(([name, count]) => (count >= words.length * RAREST_SHARE ? name : [])).sort();
  const hints = hintTable(options.hints ?? []);
  const examples = sentences.flatMap((sentence) => {
    const looks = lookAt(
      sentence.map(({ text }) => text),
      hints,
    );
    const labels = sentence.map((word) => names.indexOf(nameOf(word)));
    return labels.flatMap((label, at) => (label < 0 ? [] : { features: taggerFeatures(looks, labels, at), label }));
  });
  return {
    labels: names.map((name) => name.split('\t') as [string, string]),
    weights: trainWeights(examples, names.length, options),
    hints,
  };
}
