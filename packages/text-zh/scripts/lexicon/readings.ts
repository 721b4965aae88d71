import type { Readings, Sources } from './sources.js';

/** For each character, the full-toned reading that it has in the most words, if that is more than one word. */
export function commonestReadings(dictionaries: readonly Readings[]): Map<string, string> {
  const counts = new Map<string, number>();
  const best = new Map<string, string>();
  for (const dictionary of dictionaries) {
    for (const [word, [reading]] of dictionary) {
      [...word].forEach((character, at) => {
        if (reading.length < 2 || reading[at].endsWith('5')) return;
        const count = (counts.get(character + reading[at]) ?? 0) + 1;
        counts.set(character + reading[at], count);
        if (count > (counts.get(character + best.get(character)) ?? 1)) best.set(character, reading[at]);
      });
    }
  }
  return best;
}

/** Every reading that any source gives each character, the usual one first. */
export function characterReadings(sources: Sources): Map<string, string[]> {
  const [own, ...libraries] = sources.dictionaries;
  const readings = new Map<string, string[]>();
  const add = (entries: Iterable<readonly [string, readonly (readonly string[])[]]>): void => {
    for (const [word, alternatives] of entries) {
      [...word].forEach((character, at) => {
        const known = readings.get(character) ?? [];
        for (const reading of alternatives) if (!known.includes(reading[at])) known.push(reading[at]);
        readings.set(character, known);
      });
    }
  };
  add([...own].filter(([word]) => word.length === 1));
  add([...sources.traditionalCharacters].filter(([character]) => !sources.standard.has(character)));
  // A particle is neutral on its own, whatever it is inside words.
  add([...sources.characters].filter(([, [[first]]]) => first.endsWith('5')));
  add([...commonestReadings(libraries)].map(([character, reading]) => [character, [[reading]]]));
  for (const source of [sources.characters, sources.surnames, own, ...libraries]) add(source);
  return readings;
}
