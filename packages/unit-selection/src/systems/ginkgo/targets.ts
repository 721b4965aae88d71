import { type ContextHmms, describeContexts, findLeaf } from '@halfphone/hmm/synthesis';
import { HalfphoneError } from '@halfphone/io';
import type { PhoneSet } from '@halfphone/utterance';
import type { Target } from '../../design.js';
import type { StreamName } from './model.js';

/** One state of a target's model: its leaf in each stream, and how many frames it is expected to last. */
type TargetState = Readonly<Record<StreamName | 'frames', number>>;

interface ModelledTarget extends Target {
  readonly states?: readonly TargetState[];
}

/** Gives each of a sentence's targets the states that its context leads to. */
export function withStates(hmms: ContextHmms, phoneSet: PhoneSet, targets: readonly Target[]): ModelledTarget[] {
  const { questions, statesPerHalf } = hmms;
  const phones = targets.filter(({ half }) => half === 0).map(({ context }) => context);
  const contexts = describeContexts(phones, phoneSet);
  return targets.map((target, index) => ({
    ...target,
    states: Array.from({ length: statesPerHalf }, (_, step): TargetState => {
      const [spectrum, pitch, duration] = [hmms.spectrum, hmms.pitch, hmms.duration].map((stream) =>
        findLeaf(questions, stream, target.half * statesPerHalf + step, contexts[index >> 1]),
      );
      return { spectrum, pitch, duration, frames: hmms.duration.means[duration] };
    }),
  }));
}

export function statesOf({ states }: ModelledTarget): readonly TargetState[] {
  if (states) return states;
  throw new HalfphoneError('usage', 'The costs of "ginkgo" need its HMM states. Keep its `prepare` in your design.');
}
