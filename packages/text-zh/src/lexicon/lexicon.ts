import { COST_STEP, type LexiconModel } from './format.js';

export interface Entry {
  /** In characters. */
  readonly length: number;
  readonly cost: number;
  /** A tag of the ICTCLAS set, as jieba gives them. */
  readonly tag: string;
  /** Whether a pronouncing dictionary lists the word. The others are only known to be words. */
  readonly listed: boolean;
}

export type NamePart = 'surname' | 'givenName' | 'foreignName';

/** Text is handed in as arrays of simplified characters, because rare ones take two code units. */
export interface Lexicon {
  /** Numbered pinyin, the usual reading first. Empty for an unknown character. */
  readings(character: string): string[];
  surnameReading(character: string): string | undefined;
  /** How a known character is read in the names of people and places. */
  nameReading(character: string): string;
  /** Infinity where the character is not used so. */
  nameCost(character: string, part: NamePart): number;
  simplified(character: string): string;
  isAmbiguous(character: string): boolean;
  /** The words that start at `start`, shortest first. */
  entriesAt(characters: readonly string[], start: number): Entry[];
  entry(characters: readonly string[]): Entry | undefined;
  /** One reading for each character of a listed word. */
  wordReading(characters: readonly string[]): string[] | undefined;
}

function search(sorted: Uint16Array | Uint32Array, value: number, start: number, end: number): number {
  let low = start;
  let high = end;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low < end && sorted[low] === value ? low : -1;
}

export function createLexicon(model: LexiconModel): Lexicon {
  const { characters: table, words } = model;
  const syllables = model.syllables.split(' ');
  const patterns = model.patterns.split(' ');
  const idOf = (character: string): number =>
    search(table.codePoints, character.codePointAt(0) ?? 0, 0, table.codePoints.length);
  const child = (node: number, character: string): number =>
    search(words.labels, idOf(character), words.childStarts[node], words.childStarts[node + 1]);
  const nodeOf = (characters: readonly string[]): number =>
    characters.reduce((node, character) => (node < 0 ? node : child(node, character)), 0);
  const entryOf = (node: number, length: number): Entry => ({
    length,
    cost: words.costs[node] * COST_STEP,
    tag: model.tags[words.tags[node]],
    listed: words.patterns[node] > 0,
  });
  const readingOf = (id: number, choice: number): string => syllables[table.readings[table.readingStarts[id] + choice]];

  return {
    readings(character) {
      const id = idOf(character);
      const readings: string[] = [];
      const count = id < 0 ? 0 : table.readingStarts[id + 1] - table.readingStarts[id];
      for (let choice = 0; choice < count; choice++) readings.push(readingOf(id, choice));
      return readings;
    },
    surnameReading(character) {
      const id = idOf(character);
      return table.surnameCosts[id] ? readingOf(id, table.surnameReadings[id]) : undefined;
    },
    nameReading: (character) => readingOf(idOf(character), table.nameReadings[idOf(character)]),
    nameCost: (character, part) => table[`${part}Costs`][idOf(character)] * COST_STEP || Number.POSITIVE_INFINITY,
    simplified(character) {
      const id = idOf(character);
      return id < 0 || table.simplified[id] === id
        ? character
        : String.fromCodePoint(table.codePoints[table.simplified[id]]);
    },
    isAmbiguous: (character) => model.ambiguous.includes(character),
    entriesAt(characters, start) {
      const entries: Entry[] = [];
      for (let end = start, node = 0; end < characters.length; end++) {
        node = child(node, characters[end]);
        if (node < 0) break;
        if (words.costs[node] > 0) entries.push(entryOf(node, end + 1 - start));
      }
      return entries;
    },
    entry(characters) {
      const node = nodeOf(characters);
      return words.costs[node] > 0 ? entryOf(node, characters.length) : undefined;
    },
    wordReading(characters) {
      const pattern = words.patterns[nodeOf(characters)];
      if (!pattern) return undefined;
      const digits = patterns[pattern];
      return characters.map((character, at) => readingOf(idOf(character), Number.parseInt(digits[at] ?? '0', 36)));
    },
  };
}
