import { type ContextHmms, findLeaf } from '../model.js';
import { alignStates, durationCosts, frameCosts, type ObservedSentence, visitStates } from './align-states.js';

/** Log likelihoods in nats, summed over a sentence. */
export interface HmmScores {
  readonly spectrum: number;
  readonly pitch: number;
  readonly duration: number;
  /** How many frames the first two are of, and how many states the last. */
  readonly frames: number;
  readonly states: number;
}

/** How likely a recorded sentence is, along its likeliest path. */
export function scoreHmms(model: ContextHmms, sentence: ObservedSentence): HmmScores {
  const scores = { spectrum: 0, pitch: 0, duration: 0, frames: 0, states: 0 };
  visitStates(sentence, alignStates(model, sentence), model.statesPerHalf, (phone, state, from, to) => {
    const context = sentence.contexts[phone];
    for (const name of ['spectrum', 'pitch'] as const) {
      const cost = frameCosts(model[name], findLeaf(model.questions, model[name], state, context), sentence[name]);
      for (let frame = from; frame < to; frame++) scores[name] -= cost(frame);
    }
    scores.duration -= durationCosts(
      model.duration,
      findLeaf(model.questions, model.duration, state, context),
    )(to - from);
    scores.frames += to - from;
    scores.states++;
  });
  return scores;
}
