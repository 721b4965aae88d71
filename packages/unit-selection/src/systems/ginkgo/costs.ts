// SHRC equations 2 to 4, as costs in nats. Terms that are the same for every candidate of a target are left out.
import { deltaCost, divergence, staticCost } from '@halfphone/hmm/synthesis';
import { isPause } from '../../costs/measures.js';
import type { Candidate, JoinCost, Target } from '../../design.js';
import { type FrameWriter, frameCount, MOST_FRAMES, writeFrames, writePitch, writeSpectrum } from './frames.js';
import type { GinkgoModel, StreamName } from './model.js';
import { statesOf } from './targets.js';

type ObservedStream = Exclude<StreamName, 'duration'>;
type UnitCost = (target: Target, candidate: Candidate) => number;

const WRITERS: Readonly<Record<ObservedStream, FrameWriter>> = { spectrum: writeSpectrum, pitch: writePitch };

/**
 * Minus log P(o | λ, Q) of equation 2, but for the first frame's deltas, which are the join's. Each state counts for as
 * many frames as the target expects (as in Ling and Wang 2007), or the shortest unit would always be the likeliest.
 */
export function observationCost({ hmms, lengths }: GinkgoModel, name: ObservedStream): UnitCost {
  const stream = hmms[name];
  const frames = new Float32Array(MOST_FRAMES * stream.order);
  return (target, candidate) => {
    const states = statesOf(target);
    writeFrames(WRITERS[name], candidate, frames, 0);
    let total = 0;
    for (let step = 0, frame = 0; step < states.length; step++) {
      const leaf = states[step][name];
      const length = lengths[candidate.unit * states.length + step];
      let sum = 0;
      for (const end = frame + length; frame < end; frame++)
        sum += staticCost(stream, leaf, frames, frame) + (frame > 0 ? deltaCost(stream, leaf, frames, frame) : 0);
      total += (sum * states[step].frames) / length;
    }
    return total;
  };
}

/** The rest of that likelihood: the deltas of the right unit's first frame, measured from the left unit's last. */
export function joinCost({ hmms }: GinkgoModel, name: ObservedStream): JoinCost['cost'] {
  const stream = hmms[name];
  const write = WRITERS[name];
  const frames = new Float32Array(2 * stream.order);
  return (left, right, target) => {
    write(left, 1 - 0.5 / frameCount(left), frames, 0);
    write(right, 0.5 / frameCount(right), frames, 1);
    return deltaCost(stream, statesOf(target)[0][name], frames, 1);
  };
}

/** Minus log P(d | λ) of equation 2. The states' Gaussians add up to the unit's. A pause is made to length anyway. */
export function durationCost({ hmms }: GinkgoModel): UnitCost {
  return (target, candidate) => {
    if (isPause(target)) return 0;
    let [mean, variance] = [0, 0];
    for (const { duration, frames } of statesOf(target)) {
      mean += frames;
      variance += 1 / hmms.duration.precisions[duration];
    }
    return (0.5 * (frameCount(candidate) - mean) ** 2) / variance;
  };
}

/** One stream's share of equation 3: how far the unit's own model is from the target's. */
export function modelDistance(
  { hmms, leaves }: GinkgoModel,
  name: StreamName,
): (target: Target, unit: number) => number {
  const stream = hmms[name];
  const own = leaves[name];
  return (target, unit) => {
    const states = statesOf(target);
    let sum = 0;
    for (let step = 0; step < states.length; step++)
      sum += states[step].frames * divergence(stream, states[step][name], own[unit * states.length + step]);
    return sum;
  };
}
