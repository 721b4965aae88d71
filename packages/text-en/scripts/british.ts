// Trains the accent mapping on nine tenths of Britfone and scores it on the rest. With --train, makes
// models/british.bin from all of it instead.
import { readFileSync } from 'node:fs';
import {
  CLASSIFIER_FORMAT,
  type ClassifierModel,
  compileLexicon,
  createClassifier,
  createG2p,
  createLexicon,
  type Example,
  G2P_FORMAT,
  isHeldOut,
  type LexiconEntry,
  readLexicon,
  scoreG2p,
  trainClassifier,
} from '@halfphone/text';
import { accentFeatures, BY_RULE, SAME_STRESS, toBritish } from '../src/pronunciation/british/accent.js';
import { byRule } from '../src/pronunciation/british/rules.js';
import { citationOf, type Sources } from '../src/pronunciation/citation.js';
import { createDictionary } from '../src/pronunciation/dictionary.js';
import { homographOf } from '../src/pronunciation/homographs/homographs.js';
import { parsePhones } from '../src/pronunciation/parse-phones.js';
import { isVowel, type Phones, symbolOf } from '../src/pronunciation/phones.js';
import { cmudictEntries } from './cmudict.mjs';
import { paths, percent, readModel, saveModel, shouldTrain } from './model-files.js';

/** A correction that is needed less often than this is an oddity of one word. */
const FEWEST_USES = 3;
/** A pair that is further apart than this for each phone is two words, such as an abbreviation and its expansion. */
const MOST_COST_A_PHONE = 0.6;

const britfone: LexiconEntry[] = readLexicon(readFileSync(paths('BRITFONE.csv')[0]))
  .map(({ word, pronunciation }) => ({ word: word.toLowerCase(), phones: parsePhones(pronunciation, 'ipa', 'en-GB') }))
  .filter(({ word }) => /^[a-z][a-z']*$/.test(word));
const dictionary = createDictionary(createLexicon(compileLexicon(await cmudictEntries())));

function changeCost(ruled: string, british: Phones): number {
  if (british.join(' ') === ruled) return 0;
  const first = ruled.split(' ')[0];
  if (british.length === 0 || !ruled) return 1;
  const likeness = (phone: string): number =>
    phone === first ? 0 : symbolOf(phone) === symbolOf(first) ? 0.2 : isVowel(phone) === isVowel(first) ? 0.7 : 2;
  // An added consonant goes with the vowel, as the j of "new" does.
  return Math.min(...british.map(likeness)) + (british.length - 1) * (isVowel(first) ? 0.8 : 1.1);
}

/** Gives each US phone none, one or two of the British ones. */
function align(american: Phones, british: Phones): { cost: number; outputs: string[] } {
  let row = [{ cost: 0, outputs: [] as string[] }];
  for (const ruled of byRule(american)) {
    const before = row;
    row = Array.from({ length: Math.min(before.length + 2, british.length + 1) }, (_, end) =>
      [end - 1, end, end - 2]
        .filter((start) => before[start])
        .map((start) => ({
          cost: before[start].cost + changeCost(ruled, british.slice(start, end)),
          outputs: [...before[start].outputs, british.slice(start, end).join(' ')],
        }))
        .reduce((a, b) => (b.cost < a.cost ? b : a)),
    );
  }
  return row[british.length] ?? { cost: Infinity, outputs: [] };
}

function examplesOf(word: string, american: Phones, references: readonly Phones[]): Example[] {
  const { cost, outputs } = references
    .map((british) => align(american, british))
    .reduce((a, b) => (b.cost < a.cost ? b : a));
  if (cost > MOST_COST_A_PHONE * american.length) return [];
  const ruled = byRule(american);
  return accentFeatures(word, american).flatMap((features, at) => {
    const relative = outputs[at].replace(/\d/g, (stress) => (stress === american[at][2] ? SAME_STRESS : stress));
    return features.length > 0 ? { features, label: outputs[at] === ruled[at] ? BY_RULE : relative } : [];
  });
}

function train(entries: readonly LexiconEntry[]): ClassifierModel {
  const references = createLexicon(compileLexicon(entries));
  const examples = [...new Set(entries.map(({ word }) => word))].flatMap((word) => {
    const american = homographOf(word)?.readings ?? dictionary(word).slice(0, 1);
    // Where Britfone has fewer readings than we do, there is no telling which of ours it means.
    if (references(word).length < american.length) return [];
    const wanted = american.length > 1 ? references(word) : references(word).slice(0, 2);
    return american.flatMap((phones) => examplesOf(word, phones, wanted));
  });
  const uses = new Map<string, number>();
  for (const { label } of examples) uses.set(label, (uses.get(label) ?? 0) + 1);
  const common = examples.filter(({ label }) => (uses.get(label) ?? 0) >= FEWEST_USES);
  return trainClassifier(common, { passes: 8, rate: 0.5, dropout: 0.15, size: 110_000 });
}

if (shouldTrain) {
  saveModel('british', CLASSIFIER_FORMAT, train(britfone));
} else {
  const classify = createClassifier(train(britfone.filter(({ word }) => !isHeldOut(word))));
  const guess = createG2p(readModel('g2p', G2P_FORMAT));
  const mappings: Record<string, Sources['toAccent']> = {
    'US phones unchanged': (_, phones) => phones,
    'rules alone': (spelling, phones) => toBritish(spelling, phones),
    'rules and classifier': (spelling, phones) => toBritish(spelling, phones, classify),
  };
  for (const [name, toAccent] of Object.entries(mappings)) {
    const say = (word: string): string[] => [
      ...citationOf(word, { accent: 'en-GB', dictionary, guess, toAccent }).phones,
    ];
    const score = scoreG2p(
      say,
      britfone.filter(({ word }) => isHeldOut(word)),
    );
    console.log(
      `${name}, ${score.words} unseen words: words ${percent(score.wordAccuracy)}, phones ${percent(score.phoneAccuracy)};`,
      `with stress ${percent(score.wordAccuracyWithStress)}, ${percent(score.phoneAccuracyWithStress)}`,
    );
  }
}
