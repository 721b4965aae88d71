// Beam search for the likeliest graphone sequences that spell a word.
import {
  BACK_OFF_SCALE,
  COST_SCALE,
  EDGE,
  GRAPHONE_BITS,
  GRAPHONE_MASK,
  MANY_CHILDREN,
  type NgramModel,
} from './model.js';

const BEAM_SIZE = 30;
/** In nats behind the best path. */
const BEAM_WIDTH = 11;

interface Candidate {
  /** One for each letter. */
  readonly graphones: readonly number[];
  readonly cost: number;
}

interface Step {
  readonly previous?: Path;
  readonly graphone: number;
  readonly cost: number;
}

interface Path extends Step {
  /** The trie nodes of the path's last 0, 1, 2... graphones, as far as the trie has them. */
  readonly histories: readonly number[];
}

function firstChildren({ childCounts, largeCounts }: NgramModel): Int32Array {
  const first = new Int32Array(childCounts.length + 1);
  first[0] = 1;
  for (let node = 0, large = 0; node < childCounts.length; node++) {
    first[node + 1] = first[node] + (childCounts[node] === MANY_CHILDREN ? largeCounts[large++] : childCounts[node]);
  }
  return first;
}

/** The search takes letters as indices into `starts`, and gives the best candidate first. */
export function createSearch(
  ngram: NgramModel,
  starts: readonly number[],
): (letters: readonly number[]) => Candidate[] {
  const { labels, costs, order } = ngram;
  const first = firstChildren(ngram);
  const scoredIn = new Float64Array(GRAPHONE_MASK + 1);
  let expansion = 0;

  /** The first child whose graphone is at least the given one. */
  const childFrom = (node: number, graphone: number): number => {
    let low = first[node];
    for (let high = first[node + 1]; low < high; ) {
      const middle = (low + high) >> 1;
      if ((labels[middle] & GRAPHONE_MASK) < graphone) low = middle + 1;
      else high = middle;
    }
    return low;
  };

  const take = (step: Step): Path => {
    const histories = [0];
    for (const node of step.previous?.histories ?? [0]) {
      const child = childFrom(node, step.graphone);
      const found = child < first[node + 1] && (labels[child] & GRAPHONE_MASK) === step.graphone;
      if (!found || histories.length === order) break;
      histories.push(child);
    }
    return { previous: step.previous, graphone: step.graphone, cost: step.cost, histories };
  };

  const advance = (paths: readonly Path[], letter: number): Path[] => {
    const steps: Step[] = [];
    let limit = Infinity;
    for (const previous of paths) {
      expansion++;
      let base = previous.cost;
      for (let length = previous.histories.length - 1; length >= 0 && base < limit; length--) {
        const node = previous.histories[length];
        for (let child = childFrom(node, starts[letter]); child < first[node + 1]; child++) {
          const graphone = labels[child] & GRAPHONE_MASK;
          if (graphone >= starts[letter + 1]) break;
          if (scoredIn[graphone] === expansion) continue;
          scoredIn[graphone] = expansion;
          const cost = base + costs[child] / COST_SCALE;
          if (cost < limit) steps.push({ previous, graphone, cost });
          limit = Math.min(limit, cost + BEAM_WIDTH);
        }
        base += (labels[node] >> GRAPHONE_BITS) / BACK_OFF_SCALE;
      }
    }
    const inBeam = steps.filter(({ cost }) => cost < limit).sort((a, b) => a.cost - b.cost);
    return inBeam.slice(0, BEAM_SIZE).map(take);
  };

  return (letters) =>
    [...letters, EDGE].reduce(advance, [take({ graphone: EDGE, cost: 0 })]).map((path) => {
      const graphones: number[] = [];
      for (let step = path.previous; step?.previous; step = step.previous) graphones.push(step.graphone);
      return { graphones: graphones.reverse(), cost: path.cost };
    });
}
