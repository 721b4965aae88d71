// The ways in which a text may be spoken, as a graph of phones that are numbered in the order of the text.
import { type Phone, type PhoneSet, phoneIndex, phoneInfo, type SpokenWord, type Syllable } from '@halfphone/utterance';
import { PAUSE_INDEX } from '../acoustics/model.js';

/** Stands for the recording's start in an arc's `from`, and for its end in `to`. */
export const OUTSIDE = -1;
/** Phones that match any speech at a price, and so have no index: for a few words, and for a whole passage. */
export const FILLER = -1;
export const PASSAGE = -2;

export interface PhoneNode {
  /** An index into the phone set, `FILLER` or `PASSAGE`. */
  readonly phone: number;
  /** For a pause or a filler, the word before it. */
  readonly word: number;
  readonly variant: number;
  /** At least 3. */
  readonly leastFrames: number;
}

/** An end of an arc, with what it costs in log likelihood to go that way. */
export interface Port {
  readonly node: number;
  readonly cost: number;
}

export interface Arc {
  readonly from: number;
  readonly to: number;
  readonly cost: number;
}

/** The ways into and out of a piece of the graph. */
interface Piece {
  readonly entries: readonly Port[];
  readonly exits: readonly Port[];
}

export const EDGE: readonly Port[] = [{ node: OUTSIDE, cost: 0 }];

/** Just enough to settle a tie for the front end's own choice. */
const VARIANT_COST = 3;
/** A shorter silence between words is a closure or a glottal stop. */
const LEAST_PAUSE_FRAMES = 7;

export function pronunciationsOf(word: SpokenWord<Phone>): (readonly Syllable<Phone>[])[] {
  return word.variants?.length ? word.variants.map(({ syllables }) => syllables) : [word.syllables];
}

export class PhoneGraph {
  readonly nodes: PhoneNode[] = [];
  readonly arcs: Arc[] = [];
  private readonly phoneSet: PhoneSet;

  constructor(phoneSet: PhoneSet) {
    this.phoneSet = phoneSet;
  }

  connect(exits: readonly Port[], entries: readonly Port[], cost = 0): void {
    for (const from of exits) {
      for (const to of entries) {
        if (from.node === OUTSIDE && to.node === OUTSIDE) continue;
        this.arcs.push({ from: from.node, to: to.node, cost: from.cost + to.cost + cost });
      }
    }
  }

  addPhone(phone: number, word: number, leastFrames = 3, variant = 0): Port[] {
    return [{ node: this.nodes.push({ phone, word, variant, leastFrames }) - 1, cost: 0 }];
  }

  addPause(word: number, place: 'between-words' | 'at-an-end'): Port[] {
    return this.addPhone(PAUSE_INDEX, word, place === 'between-words' ? LEAST_PAUSE_FRAMES : 3);
  }

  /** Undefined for a word with no phones. */
  addWord(word: SpokenWord<Phone>, index: number, variants: 'all' | 'given' = 'all'): Piece | undefined {
    const entries: Port[] = [];
    const exits: Port[] = [];
    pronunciationsOf(word).forEach((syllables, variant) => {
      const given = variant === (word.variant ?? 0);
      if (!given && variants === 'given') return;
      let last: Port[] = [];
      for (const { symbol } of syllables.flatMap(({ phones }) => phones)) {
        const phone = phoneIndex(this.phoneSet, phoneInfo(this.phoneSet, symbol).symbol);
        const next = this.addPhone(phone, index, 3, variant);
        if (last.length === 0) entries.push({ node: next[0].node, cost: given ? 0 : VARIANT_COST });
        this.connect(last, next);
        last = next;
      }
      exits.push(...last);
    });
    return entries.length > 0 ? { entries, exits } : undefined;
  }
}

/** Most pauses fall at punctuation, so one elsewhere needs more proof. */
export function pauseCost(word: SpokenWord<Phone>): number {
  return word.punctuation ? 2 : 12;
}

/**
 * Every word in order, with optional pauses. While models are still poor, `plain` allows only the front end's own
 * pronunciation and pauses at punctuation.
 */
export function transcriptGraph(words: readonly SpokenWord<Phone>[], phoneSet: PhoneSet, plain = false): PhoneGraph {
  const graph = new PhoneGraph(phoneSet);
  const lastSpoken = words.findLastIndex(({ syllables }) => syllables.some(({ phones }) => phones.length > 0));
  const opening = graph.addPause(-1, 'at-an-end');
  graph.connect(EDGE, opening);
  let exits: readonly Port[] = [...EDGE, ...opening];
  words.forEach((word, index) => {
    const piece = graph.addWord(word, index, plain ? 'given' : 'all');
    if (!piece) return;
    graph.connect(exits, piece.entries);
    exits = piece.exits;
    const isLast = index === lastSpoken;
    if (plain && !isLast && !word.punctuation) return;
    const pause = graph.addPause(index, isLast ? 'at-an-end' : 'between-words');
    graph.connect(exits, pause, isLast ? 0 : pauseCost(word));
    exits = [...exits, ...pause];
  });
  graph.connect(exits, EDGE);
  return graph;
}
