// What one pass over the recordings keeps: the moments of each state in each full context. A sentence's depend on no
// other sentence, so any number of workers can gather them, and trees are grown from them without the frames.
import type { ContextHmms } from '../model.js';
import { checkSentence, type ObservedSentence, stateLengths, visitStates } from './align-states.js';
import { type Example, momentsSize, VISITS, writeVisit } from './moments.js';

export const STREAMS = ['spectrum', 'pitch', 'duration'] as const;
export type StreamName = (typeof STREAMS)[number];

export interface HmmPass {
  /** Static values in a frame of the spectrum. */
  readonly order: number;
  readonly statesPerHalf: number;
  /** Aligns the states. The first pass has none. */
  readonly model?: ContextHmms;
}

/** Each stream has the moments of every state of every phone in turn. */
export interface SentenceStatistics extends Readonly<Record<StreamName, Float32Array>> {
  readonly contexts: readonly Uint8Array[];
}

function gatherSentence({ order, statesPerHalf, model }: HmmPass, sentence: ObservedSentence): SentenceStatistics {
  checkSentence(sentence, order);
  const { contexts } = sentence;
  const states = 2 * statesPerHalf;
  const sizes = [2 * order, 2, 1].map(momentsSize);
  const [spectrum, pitch, duration] = sizes.map((size) => new Float32Array(contexts.length * states * size));
  visitStates(sentence, stateLengths(sentence, statesPerHalf, model), statesPerHalf, (phone, state, from, to) => {
    const index = phone * states + state;
    writeVisit(spectrum, index * sizes[0], sentence.spectrum, order, from, to);
    writeVisit(pitch, index * sizes[1], sentence.pitch, 1, from, to);
    duration.set([1, 1, 1, to - from, (to - from) ** 2], index * sizes[2]);
  });
  return { contexts, spectrum, pitch, duration };
}

/** One shard's share of a pass. */
export function gatherContextStatistics(pass: HmmPass, shard: Iterable<ObservedSentence>): SentenceStatistics[] {
  return Array.from(shard, (sentence) => gatherSentence(pass, sentence));
}

/** Merges the shards' statistics of one stream into a list of examples for each state. */
export function examplesOf(
  shards: readonly (readonly SentenceStatistics[])[],
  name: StreamName,
  dimension: number,
  states: number,
): Example[][] {
  const size = momentsSize(dimension);
  const examples = Array.from({ length: states }, (): Example[] => []);
  for (const { contexts, [name]: moments } of shards.flat()) {
    for (let index = 0; index < contexts.length * states; index++) {
      const at = index * size;
      if (moments[at + VISITS] > 0)
        examples[index % states].push({ context: contexts[Math.floor(index / states)], moments, at });
    }
  }
  return examples;
}
