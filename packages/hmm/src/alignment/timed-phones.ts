// From a path through HMM states to phones with times.
import type { PhoneInfo, PhoneSet } from '@halfphone/utterance';
import { FRAME_STEP } from '../acoustics/features.js';
import type { Forced, StateRun } from '../search/force.js';

export interface TimedPhone {
  readonly info: PhoneInfo;
  /** For a pause, the word before it, or -1. */
  readonly word: number;
  readonly variant: number;
  /** Seconds. Refinement moves these in place. */
  start: number;
  end: number;
  /** Where a closure opens, if it was found. */
  release?: number;
  /** The path through the phone, as the models found it. */
  readonly runs: readonly StateRun[];
}

/** Between the two frames, the time at which the next state overtakes the last. */
function crossing({ scorer }: Forced, last: StateRun, next: StateRun): number {
  const lead = (frame: number): number => scorer.state(last.state, frame) - scorer.state(next.state, frame);
  const [before, after] = [Math.max(1, lead(next.start - 1)), Math.max(1, -lead(next.start))];
  return (next.start - 1 + 0.25 + (0.5 * before) / (before + after)) * FRAME_STEP;
}

export function timedPhones(forced: Forced, phoneSet: PhoneSet, duration: number): TimedPhone[] {
  const { runs } = forced;
  const phones: TimedPhone[] = [];
  let first = 0;
  runs.forEach((run, index) => {
    const next = runs.at(index + 1);
    if (next?.node === run.node) return;
    phones.push({
      info: phoneSet.phones[run.node.phone],
      word: run.node.word,
      variant: run.node.variant,
      start: phones.at(-1)?.end ?? 0,
      end: next ? crossing(forced, run, next) : duration,
      runs: runs.slice(first, index + 1),
    });
    first = index + 1;
  });
  return phones;
}

/** By how much the phone's frames fall short of the best phone's log likelihood, on average. */
export function scoreOf({ runs }: TimedPhone, { scorer }: Forced): number {
  let shortfall = 0;
  for (const { state, start, end } of runs) {
    for (let frame = start; frame < end; frame++) {
      const forcedScore = scorer.state(state, frame);
      shortfall += forcedScore - scorer.anyPhone(frame, forcedScore);
    }
  }
  return shortfall / (runs[runs.length - 1].end - runs[0].start);
}
