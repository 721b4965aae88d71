// Letters to phones: a joint n-gram proposes readings with their stress (UPC 2.1.1), and a network and the lexicon's
// stress patterns rescore them.
import { withoutStress } from './graphones.js';
import { type G2pModel, stressPattern, type Weights } from './model.js';
import { createActivations, createEncoder, INPUT_COUNT, runNetwork } from './network.js';
import { createSearch } from './search.js';

/** Guesses a word's phones. Letters that the training lexicon never had are skipped. */
export type G2p = (word: string) => string[];

/** A candidate and its costs, in nats. */
interface Reading {
  readonly phones: string;
  readonly ngram: number;
  readonly network: number;
  readonly stress: number;
}

const MOST_READINGS = 16;
/** In nats. The rescoring all but never lifts a candidate from further behind. */
const FURTHEST_BEHIND = 8;
const UNSEEN_STRESS_COST = 12;
const LEAST_PROBABILITY = 1e-9;
/** Longer input is read in pieces, which keeps time linear. */
export const LONGEST_WORD = 64;

export function createReader({
  graphones,
  ngram,
  network,
  stressCosts,
}: Omit<G2pModel, 'weights'>): (word: string) => Reading[] {
  const search = createSearch(ngram, graphones.starts);
  const encode = createEncoder(graphones);
  const parameters = { input: network.input.weights, hidden: network.hidden.weights, output: network.output.weights };
  const scale = network.input.scale * network.hidden.scale * network.output.scale;
  const activations = createActivations(graphones.phones.length);
  const rows = new Int32Array(INPUT_COUNT);
  return (word) => {
    const letters = [...word].map((letter) => graphones.letters.indexOf(letter)).filter((letter) => letter > 0);
    // Candidates differ in few places, so most of their inputs to the network are shared.
    const answers = new Map<string, Float32Array>();
    const costAt = (sequence: readonly number[], at: number): number => {
      encode(letters, sequence, at, rows);
      const key = rows.join();
      const [from, to] = [graphones.starts[letters[at]], graphones.starts[letters[at] + 1]];
      let answer = answers.get(key);
      if (!answer) {
        runNetwork(parameters, scale, rows, from, to, activations);
        answer = activations.probabilities.slice(from, to);
        answers.set(key, answer);
      }
      return -Math.log(answer[sequence[at] - from] + LEAST_PROBABILITY);
    };
    return search(letters)
      .filter(({ cost }, rank, all) => rank < MOST_READINGS && cost < all[0].cost + FURTHEST_BEHIND)
      .map(({ graphones: sequence, cost }) => {
        const phones = sequence.flatMap((graphone) => graphones.phones[graphone] || []).join(' ');
        return {
          phones,
          ngram: cost,
          network: letters.reduce((sum, _, at) => sum + costAt(sequence, at), 0),
          stress: stressCosts[stressPattern(phones)] ?? UNSEEN_STRESS_COST,
        };
      });
  };
}

/** Readings that differ only in stress pool their probability; the best of the best pool wins. */
export function bestReading(readings: readonly Reading[], weights: Weights): string[] {
  const ranked = readings
    .map(({ phones, ngram, network, stress }) => ({
      phones: phones ? phones.split(' ') : [],
      cost: (ngram + weights.network * network + weights.stress * stress) / (1 + weights.network),
    }))
    .sort((a, b) => a.cost - b.cost);
  const pools = new Map<string, { phones: string[]; mass: number }>();
  for (const { phones, cost } of ranked) {
    const key = phones.map(withoutStress).join(' ');
    const pool = pools.get(key) ?? { phones, mass: 0 };
    pool.mass += Math.exp(ranked[0].cost - cost);
    pools.set(key, pool);
  }
  return [...pools.values()].sort((a, b) => b.mass - a.mass)[0]?.phones ?? [];
}

export function createG2p(model: G2pModel): G2p {
  const read = createReader(model);
  return (word) => {
    const letters = [...word];
    const phones: string[] = [];
    for (let start = 0; start < letters.length; start += LONGEST_WORD) {
      phones.push(...bestReading(read(letters.slice(start, start + LONGEST_WORD).join('')), model.weights));
    }
    return phones;
  };
}
