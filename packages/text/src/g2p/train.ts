import { HalfphoneError } from '@halfphone/io';
import { draw, hashText } from '../hash.js';
import type { LexiconEntry } from '../lexicon/compiled.js';
import { bestReading, createReader } from './g2p.js';
import { divideLexicon } from './inventory.js';
import { type G2pModel, stressPattern, type Weights } from './model.js';
import { scoreG2p } from './score.js';
import { trainNetwork } from './train-network.js';
import { trainNgram } from './train-ngram.js';

export interface G2pOptions {
  /** How many letters the n-gram spans. The default is 8. */
  readonly order?: number;
  /** The n-gram is pruned to this many entries of four bytes. The default is 600,000. */
  readonly ngrams?: number;
  /** How often the network goes through the lexicon. The default is 10; time grows with it. */
  readonly passes?: number;
  readonly onProgress?: (fraction: number) => void;
}

/** The share of the words on which the weights are chosen. The network never sees them. */
const TUNING_SHARE = 0.025;
/** With fewer tuning words than this, the choice would be noise. */
const FEWEST_TUNING_WORDS = 200;
const SMALL_LEXICON_WEIGHTS: Weights = { network: 0.5, stress: 0.5 };

function stressCostsOf(entries: readonly LexiconEntry[]): Record<string, number> {
  const counts = new Map<string, number>();
  const ofLength: number[] = [];
  for (const { phones } of entries) {
    const pattern = stressPattern(phones.join(' '));
    counts.set(pattern, (counts.get(pattern) ?? 0) + 1);
    ofLength[pattern.length] = (ofLength[pattern.length] ?? 0) + 1;
  }
  return Object.fromEntries(
    [...counts].map(([pattern, count]) => [pattern, Math.round(10 * Math.log(ofLength[pattern.length] / count)) / 10]),
  );
}

function chooseWeights(model: Omit<G2pModel, 'weights'>, entries: readonly LexiconEntry[]): Weights {
  const read = createReader(model);
  const readings = new Map(entries.map(({ word }) => [word, read(word)]));
  const trials = [0.5, 1, 1.5, 2].flatMap((network) =>
    [0, 0.5, 1].map((stress) => {
      const score = scoreG2p((word) => bestReading(readings.get(word) ?? [], { network, stress }), entries);
      return { weights: { network, stress }, merit: score.wordAccuracy + score.wordAccuracyWithStress };
    }),
  );
  return trials.sort((a, b) => b.merit - a.merit)[0].weights;
}

/** Learns to pronounce from a lexicon in any alphabet and phone set. The same entries give the same model. */
export function trainG2p(entries: readonly LexiconEntry[], options: G2pOptions = {}): G2pModel {
  const { order = 8, ngrams = 600_000, passes = 10, onProgress = (): void => {} } = options;
  for (const [name, value] of Object.entries({ order, ngrams, passes })) {
    if (!Number.isInteger(value) || value < 1)
      throw new HalfphoneError('usage', `${name} is ${value}. Give a whole number from 1.`);
  }
  const { graphones, letterOf, words } = divideLexicon(entries);
  const tunes = words.length * TUNING_SHARE >= FEWEST_TUNING_WORDS;
  const isForTuning = ({ word }: LexiconEntry): boolean => tunes && draw(1, hashText(word)) < TUNING_SHARE;
  const sequences = words.filter((word) => !isForTuning(word)).map(({ sequence }) => sequence);
  const network = trainNetwork(sequences, graphones, letterOf, passes, (fraction) =>
    onProgress(0.05 + 0.85 * fraction),
  );
  const parts = { graphones, network, stressCosts: stressCostsOf(words) };
  const weights = tunes
    ? chooseWeights({ ...parts, ngram: trainNgram(sequences, letterOf, order, ngrams) }, entries.filter(isForTuning))
    : SMALL_LEXICON_WEIGHTS;
  const ngram = trainNgram(
    words.map(({ sequence }) => sequence),
    letterOf,
    order,
    ngrams,
  );
  onProgress(1);
  return { ...parts, ngram, weights };
}
