// Breaks and marks have positions in the text. Here they find their words.
import { countLeading, type TextDocument } from './document.js';
import type { DraftSentence } from './split.js';

export interface SentenceEvents {
  /** Seconds of silence, by the number of the sentence's words that come before it. */
  readonly pauses: Map<number, number>;
  readonly marks: { name: string; word: number }[];
}

function wordsBefore({ readings }: DraftSentence, position: number): number {
  return readings.flatMap(({ words }) => words).filter(({ start = 0 }) => start < position).length;
}

/** The events of each sentence. There must be at least one sentence. */
export function placeEvents(document: TextDocument, drafts: readonly DraftSentence[]): Map<number, SentenceEvents> {
  const events = new Map<number, SentenceEvents>();
  const eventsOf = (index: number): SentenceEvents => {
    const found = events.get(index) ?? { pauses: new Map(), marks: [] };
    events.set(index, found);
    return found;
  };
  for (const { position, seconds } of document.breaks) {
    // Between sentences, a break takes the place of the pause after the earlier one.
    let index = Math.max(0, countLeading(drafts, ({ readings }) => readings[0]?.start < position) - 1);
    if (index > 0 && wordsBefore(drafts[index], position) === 0) index--;
    const word = wordsBefore(drafts[index], position);
    const { pauses } = eventsOf(index);
    pauses.set(word, (pauses.get(word) ?? 0) + seconds);
    // It takes the place of the later one's opening pause too, so that the silence is exactly as long as asked.
    const isBetween = index + 1 < drafts.length && word === wordsBefore(drafts[index], Number.POSITIVE_INFINITY);
    if (isBetween) eventsOf(index + 1).pauses.set(0, 0);
  }
  for (const { position, name } of document.marks) {
    // A mark that touches a sentence's end belongs to it; one further on waits for the next sentence.
    const ended = countLeading(drafts, ({ readings }) => (readings.at(-1)?.end ?? 0) < position);
    const touchesNext = drafts[ended + 1]?.readings[0].start === position;
    const index = Math.min(drafts.length - 1, touchesNext ? ended + 1 : ended);
    eventsOf(index).marks.push({ name, word: wordsBefore(drafts[index], position) });
  }
  return events;
}
