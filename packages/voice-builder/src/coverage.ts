// Coverage is counted in pairs of neighbouring phones: a half-phone sounds right when its outer neighbour matches.
import { PAUSE, type PhoneStage, phoneInfo, phoneSetOf, segmentsOf, type Utterance } from '@halfphone/utterance';

/** How often each pair occurs. A pair is two phones with a space between them; a vowel carries its tone. */
export type PairCounts = Map<string, number>;

/** `unusable` marks segments of a recording that do not count. */
export function pairsOf<S extends PhoneStage>(utterance: Utterance<S>, unusable: readonly boolean[] = []): string[] {
  const phoneSet = phoneSetOf(utterance);
  return utterance.sentences.flatMap((sentence) => {
    const names = segmentsOf<S>(sentence).map(({ phone: { symbol }, syllable }) =>
      syllable?.tone && phoneInfo(phoneSet, symbol).manner === 'vowel' ? `${symbol}${syllable.tone}` : symbol,
    );
    return [...names, PAUSE.symbol].flatMap((name, index) => {
      const before = names[index - 1] ?? PAUSE.symbol;
      return unusable[index] || unusable[index - 1] || (name === PAUSE.symbol && before === name)
        ? []
        : [`${before} ${name}`];
    });
  });
}

export function countPairs(lists: readonly (readonly string[])[], counts: PairCounts = new Map()): PairCounts {
  for (const pairs of lists) for (const pair of pairs) counts.set(pair, (counts.get(pair) ?? 0) + 1);
  return counts;
}

/**
 * Yields the positions of `candidates`, each time the one that adds the most for its length to what `have` holds.
 * `worth` is the value of one more of a pair, and must not rise with its count: then a candidate's old gain is an upper
 * bound, and few need scoring again (Minoux's lazy greedy method).
 */
export function* chooseGreedily(
  candidates: readonly (readonly string[])[],
  have: PairCounts,
  worth: (pair: string, count: number) => number,
): Generator<number> {
  const counts = new Map(have);
  const gainOf = (index: number): number => {
    let gain = 0;
    for (const pair of new Set(candidates[index])) gain += worth(pair, counts.get(pair) ?? 0);
    return gain / Math.max(1, candidates[index].length);
  };
  const queue = candidates
    .map((_, index) => ({ index, gain: gainOf(index) }))
    .sort((a, b) => a.gain - b.gain || b.index - a.index);
  for (let best = queue.pop(); best && best.gain > 0; best = queue.pop()) {
    const gain = gainOf(best.index);
    if (gain > 0 && gain >= (queue.at(-1)?.gain ?? 0)) {
      countPairs([candidates[best.index]], counts);
      yield best.index;
    } else queue.splice(queue.findLastIndex((other) => other.gain <= gain) + 1, 0, { index: best.index, gain });
  }
}
