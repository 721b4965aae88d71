/** A word of the text, or a stretch of speech that is not in it. Times are in seconds. */
export interface HeardWord {
  /** Counted over all the utterance's words. Absent for speech that is not in the text. */
  readonly word?: number;
  readonly start: number;
  readonly end: number;
}

/** The places of a longest run of ascending words (patience sorting). Of two takes of a passage, the later wins. */
function longestAscent(heard: readonly HeardWord[]): Set<number> {
  const tails: { word: number; place: number }[] = [];
  const previous = new Int32Array(heard.length);
  heard.forEach(({ word }, place) => {
    if (word === undefined) return;
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (tails[middle].word < word) low = middle + 1;
      else high = middle;
    }
    previous[place] = tails[low - 1]?.place ?? -1;
    tails[low] = { word, place };
  });
  const places = new Set<number>();
  for (let place = tails.at(-1)?.place ?? -1; place >= 0; place = previous[place]) places.add(place);
  return places;
}

/** Words that were read twice or out of turn become speech that is not in the text. */
export function inTextOrder(heard: readonly HeardWord[]): HeardWord[] {
  const ordered = longestAscent(heard);
  const result: HeardWord[] = [];
  heard.forEach((item, place) => {
    const begun = !ordered.has(place) && result.at(-1)?.word === undefined ? result.pop() : undefined;
    result.push(ordered.has(place) ? item : { start: begun?.start ?? item.start, end: item.end });
  });
  return result;
}
