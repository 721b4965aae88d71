// From a path through HMM states to phones with times.
import type { PhoneInfo, PhoneSet } from '@halfphone/utterance';
import { FRAME_STEP } from '../acoustics/features.js';
import { ENTRY } from '../acoustics/model.js';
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
  readonly score: number;
}

/** Between the two frames, the time at which the next state overtakes the last. */
function crossing({ scorer }: Forced, last: StateRun, next: StateRun): number {
  const lead = (frame: number): number => scorer.state(last.state, frame) - scorer.state(next.state, frame);
  const [before, after] = [Math.max(1, lead(next.start - 1)), Math.max(1, -lead(next.start))];
  return (next.start - 1 + 0.25 + (0.5 * before) / (before + after)) * FRAME_STEP;
}

export function timedPhones(forced: Forced, phoneSet: PhoneSet, duration: number): TimedPhone[] {
  const { runs, scorer } = forced;
  const phones: TimedPhone[] = [];
  let first = runs[0];
  let shortfall = 0;
  runs.forEach((run, index) => {
    for (let frame = run.start; frame < run.end; frame++) {
      const forcedScore = scorer.state(run.state, frame);
      shortfall += forcedScore - scorer.anyPhone(frame, forcedScore);
    }
    const next = runs.at(index + 1);
    if (next && (next.part !== ENTRY || next.node === run.node)) return;
    phones.push({
      info: phoneSet.phones[run.node.phone],
      word: run.node.word,
      variant: run.node.variant,
      start: phones.at(-1)?.end ?? 0,
      end: next ? crossing(forced, run, next) : duration,
      score: shortfall / (run.end - first.start),
    });
    first = next ?? first;
    shortfall = 0;
  });
  return phones;
}
