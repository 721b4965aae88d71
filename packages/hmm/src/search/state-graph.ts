// A phone graph spelled out in HMM states. Each arc gets the exit state of the phone it leaves and the entry state of
// the phone it reaches, so every state has the right context whichever variants and pauses are taken.
import { type AlignerModel, ENTRY, EXIT, MIDDLE, PARTS, PAUSE_INDEX } from '../acoustics/model.js';
import { type Arc, OUTSIDE, type PhoneGraph, type Port } from './phone-graph.js';

export interface StateGraph {
  /** For each node: the model's state (or a filler), the phone node it is in, its part, and the phone beside it. */
  readonly state: Int32Array;
  readonly owner: Int32Array;
  readonly part: Uint8Array;
  readonly neighbour: Uint8Array;
  /** Besides looping, node `n` leads to `targets[firstArc[n]]` up to `targets[firstArc[n + 1]]`. */
  readonly firstArc: Int32Array;
  readonly targets: Int32Array;
  readonly costs: Float32Array;
  readonly starts: readonly Port[];
  /** The fewest frames that must follow a node; 0 for one on which the recording may end. */
  readonly framesToEnd: Int32Array;
}

function framesToEndOf(firstArc: Int32Array, targets: readonly number[]): Int32Array {
  const frames = new Int32Array(firstArc.length - 1).fill(2 ** 30);
  // The second sweep settles the states on arcs that lead back.
  for (let sweep = 0; sweep < 2; sweep++) {
    for (let node = frames.length - 1; node >= 0; node--) {
      if (firstArc[node] === firstArc[node + 1]) frames[node] = 0;
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        frames[node] = Math.min(frames[node], frames[targets[arc]] + 1);
      }
    }
  }
  return frames;
}

export function expandGraph({ nodes, arcs }: PhoneGraph, model: AlignerModel): StateGraph {
  const leaving: Arc[][] = nodes.map(() => []);
  const opening = arcs.filter(({ from }) => from === OUTSIDE);
  for (const arc of arcs) leaving[arc.from]?.push(arc);
  const firstMiddle = new Int32Array(nodes.length);
  let count = opening.length;
  nodes.forEach(({ leastFrames }, index) => {
    firstMiddle[index] = count;
    count += leastFrames - 2 + leaving[index].reduce((sum, { to }) => sum + (to === OUTSIDE ? 1 : 2), 0);
  });

  const state = new Int32Array(count);
  const owner = new Int32Array(count);
  const part = new Uint8Array(count);
  const neighbour = new Uint8Array(count);
  const firstArc = new Int32Array(count + 1);
  const targets: number[] = [];
  const costs: number[] = [];
  let added = 0;
  const add = (phoneNode: number, which: number, beside: number): void => {
    const { phone } = nodes[phoneNode];
    const context = beside === OUTSIDE || nodes[beside].phone < 0 ? PAUSE_INDEX : nodes[beside].phone;
    state[added] = phone < 0 ? phone : model.states[(phone * PARTS + which) * model.phoneCount + context];
    owner[added] = phoneNode;
    part[added] = which;
    neighbour[added] = context;
    firstArc[added++] = targets.length;
  };
  const leadTo = (target: number, cost = 0): void => {
    targets.push(target);
    costs.push(cost);
  };
  const addEntry = ({ from, to }: Arc): void => {
    add(to, ENTRY, from);
    leadTo(firstMiddle[to]);
  };

  opening.forEach(addEntry);
  nodes.forEach(({ leastFrames }, index) => {
    for (let repeat = 3; repeat < leastFrames; repeat++) {
      add(index, MIDDLE, OUTSIDE);
      leadTo(added);
    }
    add(index, MIDDLE, OUTSIDE);
    let exit = added;
    for (const { to, cost } of leaving[index]) {
      leadTo(exit, cost);
      exit += to === OUTSIDE ? 1 : 2;
    }
    for (const arc of leaving[index]) {
      add(index, EXIT, arc.to);
      if (arc.to === OUTSIDE) continue;
      leadTo(added);
      addEntry(arc);
    }
  });
  firstArc[count] = targets.length;

  return {
    state,
    owner,
    part,
    neighbour,
    firstArc,
    targets: Int32Array.from(targets),
    costs: Float32Array.from(costs),
    starts: opening.map(({ cost }, node) => ({ node, cost })),
    framesToEnd: framesToEndOf(firstArc, targets),
  };
}
