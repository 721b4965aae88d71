import type { Lexicon } from './lexicon.js';

/** How far back a word that holds an ambiguous character is looked for. */
const REACH = 3;

/** The cost of the likeliest listed word that runs through position `at`. */
function wordCostAt(characters: readonly string[], at: number, lexicon: Lexicon): number {
  let best = Number.POSITIVE_INFINITY;
  for (let start = Math.max(0, at - REACH); start <= at; start++) {
    for (const { length, listed, cost } of lexicon.entriesAt(characters, start)) {
      if (listed && length > 1 && start + length > at) best = Math.min(best, cost);
    }
  }
  return best;
}

/** The simplified form of each character. 著 stays in 著名 but is 着 in 看著; 乾 stays in 乾隆 but is 干 in 乾杯. */
export function simplify(characters: readonly string[], lexicon: Lexicon): string[] {
  const result = characters.map((character) =>
    lexicon.isAmbiguous(character) ? character : lexicon.simplified(character),
  );
  const isTraditional = result.some((character, at) => character !== characters[at]);
  characters.forEach((character, at) => {
    if (!lexicon.isAmbiguous(character)) return;
    const kept = wordCostAt(result, at, lexicon);
    result[at] = lexicon.simplified(character);
    const changed = wordCostAt(result, at, lexicon);
    const undecided = !Number.isFinite(kept) && !Number.isFinite(changed);
    if (undecided ? !isTraditional : kept <= changed) result[at] = character;
  });
  return result;
}
