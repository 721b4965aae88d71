// Each listener's way through the test. The page learns neither a system's name nor a sentence's text.
import { randomUUID } from 'node:crypto';
import { HalfphoneError } from '@halfphone/io';
import { isRecord } from '../shape.js';
import { ANSWER_SHAPES, type AnswerFile, isAnswer } from './answers.js';
import type { Plan, Section, Trial } from './plan.js';

/** What the page shows next. At the end there is no section. */
export interface Screen {
  readonly listener: string;
  readonly trial: number;
  readonly trials: number;
  readonly section?: Section;
  readonly samples?: readonly string[];
  readonly references?: readonly string[];
}

export interface Sittings {
  register(): Screen;
  screenOf(listener: string): Screen;
  answer(listener: string, body: unknown): Screen;
  /** The file's path within the results. */
  audioOf(listener: string, trial: number, sample: number): string | undefined;
}

export function createSittings(plan: Plan, file: AnswerFile, tell?: (message: string) => void): Sittings {
  const listeners = new Map<string, { readonly number: number; next: number }>();
  for (const entry of file.entries) {
    const state = listeners.get(entry.listener) ?? { number: listeners.size, next: 0 };
    listeners.set(entry.listener, isAnswer(entry) ? { ...state, next: Math.max(state.next, entry.trial + 1) } : state);
  }
  const find = (listener: string): { state: { number: number; next: number }; trials: Trial[] } => {
    const state = listeners.get(listener);
    if (!state) throw new HalfphoneError('not-found', 'This test does not know you. Start it again.');
    return { state, trials: plan.trialsFor(state.number) };
  };
  const screenOf = (listener: string): Screen => {
    const { state, trials } = find(listener);
    const place = { listener, trial: state.next, trials: trials.length };
    if (state.next >= trials.length) return place;
    const { section, systems, audio } = trials[state.next];
    const urls = audio.map((_, sample) => `/listeners/${listener}/${state.next}/${sample}.wav`);
    return { ...place, section, samples: urls.slice(0, systems.length), references: urls.slice(systems.length) };
  };
  return {
    screenOf,
    audioOf: (listener, trial, sample) => find(listener).trials[trial]?.audio[sample],
    register() {
      const listener = randomUUID();
      file.add({ listener });
      listeners.set(listener, { number: listeners.size, next: 0 });
      return screenOf(listener);
    },
    answer(listener, body) {
      const { state, trials } = find(listener);
      const { trial, answer } = isRecord(body) ? body : ({} as Record<string, unknown>);
      // An answer that is sent twice, as after a lost reply, counts once.
      if (typeof trial === 'number' && trial < state.next) return screenOf(listener);
      if (trial !== state.next || state.next >= trials.length) {
        throw new HalfphoneError('invalid-input', 'That is not the trial at hand. Reload the page.');
      }
      const { section, systems, text } = trials[state.next];
      const fault = ANSWER_SHAPES[section](answer, 'The answer');
      if (fault) throw new HalfphoneError('invalid-input', `${fault}.`);
      file.add({ listener, trial: state.next, section, systems, text, answer: answer as number | string });
      if (++state.next === trials.length) tell?.(`Listener ${state.number + 1} has finished.`);
      return screenOf(listener);
    },
  };
}
