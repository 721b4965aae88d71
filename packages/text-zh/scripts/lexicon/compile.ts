import { type CharacterTable, COST_STEP, type LexiconModel, type WordTrie } from '../../src/lexicon/format.js';
import { characterReadings, commonestReadings } from './readings.js';
import type { Sources } from './sources.js';
import { chooseWords, type WordRecord } from './words.js';

function costOf(count: number, total: number): number {
  return Math.max(1, Math.min(255, Math.round(Math.log(total / count) / COST_STEP)));
}

/** Numbers things in the order in which they are first seen. */
function numbering(...first: string[]): { items: string[]; numberOf(item: string): number } {
  const items = [...first];
  const numbers = new Map(items.map((item, number) => [item, number]));
  return {
    items,
    numberOf(item) {
      if (!numbers.has(item)) numbers.set(item, items.push(item) - 1);
      return numbers.get(item) as number;
    },
  };
}

/** How likely each character is in each part of a name, from the names in jieba's dictionary. */
function nameCosts(sources: Sources, characters: readonly string[]): Uint8Array[] {
  const tallies = [0, 1, 2].map(() => new Map<string, number>());
  const tally = (part: number, used: readonly string[]): void => {
    for (const character of used) tallies[part].set(character, (tallies[part].get(character) ?? 0) + 1);
  };
  for (const [word, { tag }] of sources.counts) {
    const [first, ...rest] = word;
    if (tag === 'nrt' && rest.length >= 2) tally(2, [first, ...rest]);
    if (tag !== 'nr' || rest.length !== 2 || !sources.surnames.has(first)) continue;
    tally(0, [first]);
    tally(1, rest);
  }
  const leastCounts = [1, 2, 10];
  return tallies.map((counts, part) => {
    const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
    return Uint8Array.from(characters, (character) => {
      const count = counts.get(character) ?? 0;
      return count >= leastCounts[part] ? costOf(count, total) : 0;
    });
  });
}

function buildTrie(keys: readonly string[], describe: (key: string) => readonly number[]): WordTrie {
  const columns: number[][] = [[0], [], [], [], []];
  const [labels, childStarts, costs, tags, patterns] = columns;
  // Each node stands for the sorted keys from `start` to `end`, which share their first `depth` characters.
  const queue = [{ start: 0, end: keys.length, depth: 0 }];
  for (const { start, end, depth } of queue) {
    const isWord = keys[start].length === depth;
    const [cost, tag, pattern] = isWord ? describe(keys[start]) : [0, 0, 0];
    costs.push(cost);
    tags.push(tag);
    patterns.push(pattern);
    childStarts.push(queue.length);
    for (let first = isWord ? start + 1 : start, next = first; first < end; first = next) {
      while (next < end && keys[next][depth] === keys[first][depth]) next++;
      labels.push(keys[first].charCodeAt(depth));
      queue.push({ start: first, end: next, depth: depth + 1 });
    }
  }
  return {
    labels: Uint16Array.from(labels),
    childStarts: Uint32Array.from([...childStarts, queue.length]),
    costs: Uint8Array.from(costs),
    tags: Uint8Array.from(tags),
    patterns: Uint16Array.from(patterns),
  };
}

export function compileLexicon(sources: Sources): LexiconModel {
  const readings = characterReadings(sources);
  const all = new Set([...readings.keys(), ...sources.simplified.keys()]);
  const codePoints = Uint32Array.from(all, (character) => character.codePointAt(0) as number).sort();
  const characters = Array.from(codePoints, (codePoint) => String.fromCodePoint(codePoint));
  const ids = new Map(characters.map((character, id) => [character, id]));
  const readingsOf = (character: string): string[] => readings.get(character) ?? [];
  const simplifiedOf = (character: string): string => {
    const simplified = sources.simplified.get(character) ?? character;
    return readings.has(simplified) ? simplified : character;
  };
  const inStandardWords = new Set([...sources.standard.keys()].filter((word) => word.length > 1).join(''));
  const ambiguous = characters.filter((one) => inStandardWords.has(one) && simplifiedOf(one) !== one);

  const syllables = numbering();
  const readingStarts = new Uint32Array(characters.length + 1);
  characters.forEach((character, id) => {
    readingStarts[id + 1] = readingStarts[id] + readingsOf(character).length;
  });
  const [surnameCosts, givenNameCosts, foreignNameCosts] = nameCosts(sources, characters);
  const inNames = commonestReadings([sources.properNouns]);
  const table: CharacterTable = {
    codePoints,
    simplified: Uint16Array.from(characters, (character) => ids.get(simplifiedOf(character)) as number),
    readingStarts,
    readings: Uint16Array.from(characters.flatMap(readingsOf), syllables.numberOf),
    surnameReadings: Uint8Array.from(characters, (character) =>
      Math.max(0, readingsOf(character).indexOf(sources.surnames.get(character)?.[0][0] ?? '')),
    ),
    nameReadings: Uint8Array.from(characters, (character) =>
      Math.max(0, readingsOf(character).indexOf(inNames.get(character) ?? '')),
    ),
    surnameCosts,
    givenNameCosts,
    foreignNameCosts,
  };

  const records = new Map<string, WordRecord & { spelled: string[] }>();
  let total = 0;
  for (const [word, record] of chooseWords(sources)) {
    const spelled = [...word];
    if (!spelled.every((character) => readings.has(character))) continue;
    records.set(String.fromCharCode(...spelled.map((character) => ids.get(character) as number)), {
      ...record,
      spelled,
    });
    total += record.count;
  }
  const tags = numbering();
  const patterns = numbering('unlisted');
  const words = buildTrie([...records.keys()].sort(), (key) => {
    const { count, tag, reading, spelled } = records.get(key) as WordRecord & { spelled: string[] };
    const digits = reading?.map((syllable, at) => readingsOf(spelled[at]).indexOf(syllable).toString(36));
    return [
      costOf(count, total),
      tags.numberOf(tag),
      digits ? patterns.numberOf(digits.join('').replace(/0+$/, '')) : 0,
    ];
  });
  return {
    syllables: syllables.items.join(' '),
    tags: tags.items,
    patterns: patterns.items.join(' '),
    ambiguous: ambiguous.join(''),
    characters: table,
    words,
  };
}
