// Shares each half-phone's frames among its states: a Viterbi search with explicit durations, inside given boundaries.
import { HalfphoneError } from '@halfphone/io';
import { type Distributions, deltaCost, gaussianConstant, staticCost } from '../distributions.js';
import { type ContextHmms, findLeaf } from '../model.js';

/** A recorded sentence, as frames of any spectral features at any steady step. */
export interface ObservedSentence {
  /** From `describeContexts`: one for each phone and pause. */
  readonly contexts: readonly Uint8Array[];
  /** The static values of each frame in turn. */
  readonly spectrum: Float32Array;
  /** The logarithm of each frame's F0, or NaN where it is unvoiced. */
  readonly pitch: Float32Array;
  /** The frame at which each half-phone starts, then where the last one ends. */
  readonly bounds: ArrayLike<number>;
  /** For each half-phone, 0 to keep it out of training. */
  readonly usable?: ArrayLike<number>;
}

export function checkSentence({ contexts, spectrum, pitch, bounds }: ObservedSentence, order: number): void {
  const refuse = (message: string): never => {
    throw new HalfphoneError('invalid-input', message);
  };
  if (spectrum.length !== order * pitch.length)
    refuse(`${pitch.length} frames have ${spectrum.length} spectral values. Give ${order} for each frame.`);
  if (bounds.length !== 2 * contexts.length + 1)
    refuse(`${contexts.length} phones have ${bounds.length} bounds. Give two for each phone, and one for the end.`);
  for (let half = 0; half < bounds.length; half++) {
    if (!(Number.isInteger(bounds[half]) && bounds[half] >= (bounds[half - 1] ?? 0) && bounds[half] <= pitch.length))
      refuse(`Bound ${half} is ${bounds[half]}. Give ascending whole frames, up to ${pitch.length}.`);
  }
  for (let i = 0; i < spectrum.length; i++) {
    if (!Number.isFinite(spectrum[i]))
      refuse(`The spectrum of frame ${Math.floor(i / order)} has ${spectrum[i]}. Give finite values.`);
  }
  if (pitch.includes(-Infinity) || pitch.includes(Infinity))
    refuse('A log F0 is infinite. Give NaN for unvoiced frames.');
}

/** Minus the log likelihood of each frame under a leaf. */
export function frameCosts(stream: Distributions, leaf: number, frames: Float32Array): (frame: number) => number {
  const constant = gaussianConstant(stream, leaf);
  return (frame) =>
    staticCost(stream, leaf, frames, frame) +
    (Number.isNaN(frames[frame * stream.order]) ? 0 : constant + deltaCost(stream, leaf, frames, frame));
}

/** Minus the log likelihood of a state's lasting so many frames. */
export function durationCosts(stream: Distributions, leaf: number): (frames: number) => number {
  const constant = gaussianConstant(stream, leaf);
  return (frames) => constant + 0.5 * (frames - stream.means[leaf]) ** 2 * stream.precisions[leaf];
}

function alignHalf(model: ContextHmms, sentence: ObservedSentence, half: number, lengths: Uint32Array): void {
  const { questions, statesPerHalf } = model;
  const context = sentence.contexts[half >> 1];
  const first = sentence.bounds[half];
  const count = sentence.bounds[half + 1] - first;
  // The least cost of the states so far ending before each frame.
  let best: number[] = [0];
  const starts: number[][] = [];
  for (let step = 0; step < statesPerHalf; step++) {
    const state = (half & 1) * statesPerHalf + step;
    const spectrum = frameCosts(model.spectrum, findLeaf(questions, model.spectrum, state, context), sentence.spectrum);
    const pitch = frameCosts(model.pitch, findLeaf(questions, model.pitch, state, context), sentence.pitch);
    const duration = durationCosts(model.duration, findLeaf(questions, model.duration, state, context));
    const before = [0];
    for (let frame = 0; frame < count; frame++)
      before.push(before[frame] + spectrum(first + frame) + pitch(first + frame));
    const next = before.map(() => Infinity);
    starts.push(before.map(() => 0));
    for (let end = step === statesPerHalf - 1 ? count : step + 1; end <= count; end++) {
      for (let start = step; start < Math.min(end, best.length); start++) {
        const cost = best[start] + before[end] - before[start] + duration(end - start);
        if (cost < next[end]) [next[end], starts[step][end]] = [cost, start];
      }
    }
    best = next;
  }
  for (let step = statesPerHalf - 1, end = count; step >= 0; end = starts[step--][end])
    lengths[half * statesPerHalf + step] = end - starts[step][end];
}

/** Without a model, the frames are shared evenly. So are those of a half that has too few to give each state one. */
export function stateLengths(sentence: ObservedSentence, statesPerHalf: number, model?: ContextHmms): Uint32Array {
  const { contexts, bounds } = sentence;
  const lengths = new Uint32Array(2 * contexts.length * statesPerHalf);
  for (let half = 0; half < 2 * contexts.length; half++) {
    const count = bounds[half + 1] - bounds[half];
    if (model && count > statesPerHalf) alignHalf(model, sentence, half, lengths);
    else
      for (let step = 0; step < statesPerHalf; step++)
        lengths[half * statesPerHalf + step] = (count + step) / statesPerHalf;
  }
  return lengths;
}

/** How many frames each state of each phone lasts, on the likeliest path. */
export function alignStates(model: ContextHmms, sentence: ObservedSentence): Uint32Array {
  checkSentence(sentence, model.spectrum.order);
  return stateLengths(sentence, model.statesPerHalf, model);
}

/** Calls `visit` with the frames of each state of each usable half-phone. */
export function visitStates(
  { contexts, bounds, usable }: ObservedSentence,
  lengths: Uint32Array,
  statesPerHalf: number,
  visit: (phone: number, state: number, from: number, to: number) => void,
): void {
  for (let half = 0; half < 2 * contexts.length; half++) {
    if (usable?.[half] === 0 || bounds[half + 1] - bounds[half] < statesPerHalf) continue;
    for (let step = 0, from = bounds[half]; step < statesPerHalf; step++) {
      const to = from + lengths[half * statesPerHalf + step];
      visit(half >> 1, (half & 1) * statesPerHalf + step, from, to);
      from = to;
    }
  }
}
