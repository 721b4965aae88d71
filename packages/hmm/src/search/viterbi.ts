// Beam search for the best path through a state graph. Paths that could no longer reach the end in time are dropped,
// so a text that fits the recording at all always gets a path.
import type { StateGraph } from './state-graph.js';
import { NO_STEP, type Step, Trace } from './trace.js';

/** The log likelihood of a frame in a state. */
type Emission = (state: number, frame: number) => number;

interface SearchResult {
  readonly steps: readonly Step[];
  /** The best paths ran out of time and the end was reached by haste: a wider beam may do better. */
  readonly hurried: boolean;
}

/** The live paths of one frame. */
class Tokens {
  count = 0;
  readonly node: Int32Array;
  readonly score: Float64Array;
  readonly step: Int32Array;
  /** 1 if the path has just reached its node, and `step` is still the one before. */
  readonly arrived: Uint8Array;

  constructor(capacity: number) {
    this.node = new Int32Array(capacity);
    this.score = new Float64Array(capacity);
    this.step = new Int32Array(capacity);
    this.arrived = new Uint8Array(capacity);
  }
}

/** Past this many live paths the beam narrows, so that noise cannot make the search quadratic. */
const MOST_TOKENS = 8000;
/** The fillers are states -1 and -2. */
const FILLERS = 2;

/** Undefined if the graph needs more frames than there are. */
export function viterbi(
  graph: StateGraph,
  frames: number,
  stateCount: number,
  emission: Emission,
  beam: number,
): SearchResult | undefined {
  const { state, firstArc, targets, costs, framesToEnd } = graph;
  let live = new Tokens(state.length);
  let next = new Tokens(state.length);
  const slotOf = new Int32Array(state.length);
  const cached = new Float64Array(stateCount + FILLERS);
  const cachedFrame = new Int32Array(stateCount + FILLERS).fill(-1);
  const trace = new Trace();
  let framesLeft = frames - 1;
  let haste = 0;

  const offer = (node: number, score: number, step: number, arrived: number): void => {
    if (framesToEnd[node] > framesLeft) return;
    let slot = slotOf[node];
    if (slot >= next.count || next.node[slot] !== node) {
      slot = next.count++;
      slotOf[node] = slot;
      next.node[slot] = node;
    } else if (next.score[slot] >= score) return;
    next.score[slot] = score;
    next.step[slot] = step;
    next.arrived[slot] = arrived;
  };

  for (const { node, cost } of graph.starts) offer(node, -cost, NO_STEP, 1);
  for (let frame = 0; frame < frames && next.count > 0; frame++) {
    const spare = live;
    live = next;
    next = spare;
    next.count = 0;
    let best = 0;
    for (let slot = 0; slot < live.count; slot++) {
      const key = state[live.node[slot]] + FILLERS;
      if (cachedFrame[key] !== frame) {
        cachedFrame[key] = frame;
        cached[key] = emission(key - FILLERS, frame);
      }
      live.score[slot] += cached[key];
      if (live.score[slot] > live.score[best]) best = slot;
    }
    trace.reserve(live.step, live.count);
    if (framesLeft === 0) {
      const last = live.arrived[best] ? trace.add(live.step[best], live.node[best], frame) : live.step[best];
      return { steps: trace.pathTo(last), hurried: haste > 8 };
    }
    if (framesToEnd[live.node[best]] === framesLeft) haste++;
    framesLeft--;
    let threshold = live.score[best] - beam;
    if (live.count > MOST_TOKENS) {
      threshold = Math.max(threshold, live.score.slice(0, live.count).sort()[live.count - MOST_TOKENS / 2]);
    }
    for (let slot = 0; slot < live.count; slot++) {
      const score = live.score[slot];
      if (score < threshold) continue;
      const node = live.node[slot];
      const step = live.arrived[slot] ? trace.add(live.step[slot], node, frame) : live.step[slot];
      offer(node, score, step, 0);
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) offer(targets[arc], score - costs[arc], step, 1);
    }
  }
  return undefined;
}
