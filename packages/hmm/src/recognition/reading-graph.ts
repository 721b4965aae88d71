// A language model biased to one text (SHRC 3.1.1). Its history is the place in the text, so each word all but
// predicts the next. It backs off to leaving words out, and to a filler that stands for any word not in the text.
import type { Phone, PhoneSet, SpokenWord } from '@halfphone/utterance';
import { EDGE, FILLER, PASSAGE, PhoneGraph, type Port, pauseCost } from '../search/phone-graph.js';

// Costs in log likelihood, set on chapters with planted faults made from read sentences.
const FILLER_COST = 60;
const SKIP_COST = 50;
const WORD_COST = 8;
const MOST_SKIPPED_WORDS = 3;
/** For leaving the place altogether, which is only just within the beam, and for each clause passed. */
const JUMP_COST = 185;
const CLAUSE_COST = 0.25;
const STRIDES = [1, 5, 30];
/** Text without punctuation gets a landing place this often. */
const LONGEST_CLAUSE = 25;

/** The place between two words. */
interface Gap {
  readonly exits: readonly Port[];
  readonly filler: readonly Port[];
}

export function readingGraph(words: readonly SpokenWord<Phone>[], phoneSet: PhoneSet): PhoneGraph {
  const graph = new PhoneGraph(phoneSet);
  // A lane of fillers beside the text, one before each clause, carries a path over what was not read, or back.
  const lane: Port[][] = [];
  const addToLane = (word: number): Port[] => {
    const stop = graph.addPhone(PASSAGE, word);
    for (const stride of STRIDES) {
      graph.connect(lane.at(-stride) ?? [], stop, CLAUSE_COST * stride);
      graph.connect(stop, lane.at(-stride) ?? [], CLAUSE_COST * stride);
    }
    // The recording may start anywhere in the text.
    graph.connect(EDGE, stop, JUMP_COST);
    graph.connect(stop, EDGE);
    lane.push(stop);
    return stop;
  };
  const opening = graph.addPhone(FILLER, -1);
  graph.connect(EDGE, opening);
  graph.connect(opening, EDGE);
  const firstStop = addToLane(-1);
  const gaps: Gap[] = [{ exits: [...EDGE, ...opening, ...firstStop], filler: opening }];
  let clauseStart = 0;
  words.forEach((word, index) => {
    const piece = graph.addWord(word, index);
    if (!piece) return;
    const recent = gaps.slice(-1 - MOST_SKIPPED_WORDS).reverse();
    recent.forEach((gap, skipped) => {
      graph.connect(gap.exits, piece.entries, skipped && SKIP_COST + WORD_COST * skipped);
    });
    const pause = graph.addPause(index, 'between-words');
    graph.connect(piece.exits, pause, pauseCost(word));
    const filler = graph.addPhone(FILLER, index);
    graph.connect(piece.exits, filler, FILLER_COST);
    graph.connect(recent[0].filler, filler, 2 * WORD_COST);
    const exits = [...piece.exits, ...pause, ...filler];
    graph.connect(exits, EDGE);
    if (word.punctuation || index - clauseStart >= LONGEST_CLAUSE) {
      const stop = addToLane(index);
      graph.connect(piece.exits, stop, JUMP_COST);
      exits.push(...stop);
      clauseStart = index;
    }
    // With the filler's own cost this is outside the beam, until the text stops fitting.
    graph.connect(filler, lane[lane.length - 1], JUMP_COST - FILLER_COST / 2);
    gaps.push({ exits, filler });
  });
  return graph;
}
