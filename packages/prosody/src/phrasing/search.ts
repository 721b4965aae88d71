/**
 * The breaks with the greatest total score, by Viterbi search. `score` sees the last `memory` labels (1 for a break),
 * oldest first, or all of them near the start. The last word always gets a break.
 */
export function bestBreaks(
  count: number,
  memory: number,
  score: (at: number, history: readonly number[], label: number) => number,
): boolean[] {
  const states = 1 << memory;
  const sources: Int32Array[] = [];
  let totals = new Float64Array(states).fill(Number.NEGATIVE_INFINITY, 1);
  for (let at = 0; at < count; at++) {
    const next = new Float64Array(states).fill(Number.NEGATIVE_INFINITY);
    const length = Math.min(at, memory);
    sources.push(new Int32Array(states));
    totals.forEach((total, state) => {
      if (total === Number.NEGATIVE_INFINITY) return;
      const history = Array.from({ length }, (_, index) => (state >> (length - 1 - index)) & 1);
      for (let label = at === count - 1 ? 1 : 0; label < 2; label++) {
        const to = ((state << 1) | label) % states;
        const reached = total + score(at, history, label);
        if (reached <= next[to]) continue;
        next[to] = reached;
        sources[at][to] = state;
      }
    });
    totals = next;
  }
  const breaks: boolean[] = [];
  for (let at = count - 1, state = totals.indexOf(Math.max(...totals)); at >= 0; state = sources[at--][state]) {
    breaks.push((state & 1) === 1);
  }
  return breaks.reverse();
}
