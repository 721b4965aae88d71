// Error rates by the fewest substitutions, deletions and insertions.

export interface Edits {
  readonly substitutions: number;
  readonly deletions: number;
  readonly insertions: number;
  readonly errors: number;
  /** The length of what was expected. */
  readonly outOf: number;
  /** Positions in each list at which they agree. */
  readonly matches: readonly (readonly [expected: number, found: number])[];
}

export function countEdits<Token>(
  expected: readonly Token[],
  found: readonly Token[],
  isSame: (expected: Token, found: Token) => boolean = Object.is,
): Edits {
  const width = found.length + 1;
  const costs = new Uint32Array((expected.length + 1) * width);
  const diagonal = (i: number, j: number): number =>
    costs[(i - 1) * width + j - 1] + (isSame(expected[i - 1], found[j - 1]) ? 0 : 1);
  for (let i = 0; i <= expected.length; i++) {
    for (let j = 0; j < width; j++) {
      const at = i * width + j;
      costs[at] = i === 0 || j === 0 ? i + j : Math.min(diagonal(i, j), costs[at - width] + 1, costs[at - 1] + 1);
    }
  }
  const counts = { substitutions: 0, deletions: 0, insertions: 0 };
  const matches: [number, number][] = [];
  for (let [i, j] = [expected.length, found.length]; i > 0 || j > 0; ) {
    const cost = costs[i * width + j];
    if (i > 0 && j > 0 && cost === diagonal(i, j)) {
      if (isSame(expected[--i], found[--j])) matches.push([i, j]);
      else counts.substitutions++;
    } else if (i > 0 && cost === costs[(i - 1) * width + j] + 1) {
      counts.deletions++;
      i--;
    } else {
      counts.insertions++;
      j--;
    }
  }
  return { ...counts, errors: costs[costs.length - 1], outOf: expected.length, matches: matches.reverse() };
}

/** Lower case, without punctuation. A script that has no spaces counts by the character. */
function wordsIn(text: string): string[] {
  const plain = text
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll('’', "'")
    .replace(/\p{Script=Han}/gu, ' $& ');
  return plain.match(/[\p{L}\p{M}\p{N}]+(?:'\p{L}+)?/gu) ?? [];
}

export function wordErrors(expected: string, heard: string): Edits {
  return countEdits(wordsIn(expected), wordsIn(heard));
}
