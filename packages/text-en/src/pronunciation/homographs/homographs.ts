import type { Classifier } from '@halfphone/text';
import type { WordText } from '@halfphone/utterance';
import { withS } from '../morphology.js';
import type { Phones } from '../phones.js';
import { lookUp } from '../table.js';
import { homographFeatures, type Kind } from './features.js';
import { BY_CLASS, BY_NAME, BY_SENSE, PLAIN_PLURALS } from './readings.js';

interface Homograph {
  /** The spelling that the classifier knows it by. */
  readonly name: string;
  readonly kind: Kind;
  readonly readings: readonly Phones[];
}

const TABLES: readonly (readonly [Kind, string])[] = [
  ['class', BY_CLASS],
  ['name', BY_NAME],
  ['sense', BY_SENSE],
];
const SHORTEST = 3;
/** Written with an accent, these are not in doubt. */
const ACCENTED = '\nexposé 0\nmaté 1\nnestlé 1\nresumé 0\nrésumé 0\nsaké 1\njesús 1\nblessèd 0\nlearnèd 0\n';

function listed(name: string): Homograph | undefined {
  for (const [kind, table] of TABLES) {
    const readings = lookUp(table, name);
    if (readings) return { name, kind, readings: readings.split(',').map((reading) => reading.split(' ')) };
  }
  return undefined;
}

/** A homograph, or its form in -s or -'s. */
export function homographOf(spelling: string): Homograph | undefined {
  if (spelling.length < SHORTEST) return undefined;
  const found = listed(spelling);
  if (found || !spelling.endsWith('s') || spelling.endsWith('ss') || PLAIN_PLURALS.includes(` ${spelling} `))
    return found;
  const stem = listed(spelling.slice(0, spelling.endsWith("'s") ? -2 : -1));
  return stem && { ...stem, readings: stem.readings.map(withS) };
}

/** The position in `readings` of the one that the word at `at` has. */
export function chooseReading(
  { name, kind, readings }: Homograph,
  words: readonly WordText[],
  at: number,
  classify: Classifier,
): number {
  const { text } = words[at];
  const marked =
    /[^ -~]/.test(text) &&
    lookUp(
      ACCENTED,
      text
        .normalize('NFC')
        .toLowerCase()
        .replace(/(?<=é)s$/, ''),
    );
  return Number(
    marked || classify(homographFeatures(name, kind, words, at), (label) => Number(label) < readings.length),
  );
}
