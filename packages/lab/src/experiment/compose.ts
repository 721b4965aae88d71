// Turns a system's description into something that speaks.
import { decodeAudio } from '@halfphone/corpus';
import { HalfphoneError } from '@halfphone/io';
import { createSelection, type SelectionDesign } from '@halfphone/unit-selection';
import { type AnyUtterance, type Audio, STAGES, type Utterance } from '@halfphone/utterance';
import type { Voice } from '@halfphone/voice';
import { audioOf, limiter } from '@halfphone/waveform';
import { checkReplacements } from './check.js';
import type { Program, Steps, SystemSpec } from './experiment.js';
import { type Clock, callerOf, secondsOn, stageOf } from './outside.js';
import type { Setting } from './setting.js';
import { aligned, trainingSet } from './voices.js';

export interface Spoken {
  readonly audio: Audio;
  /** Absent for another synthesiser's speech. */
  readonly utterance?: Utterance<'audio'>;
}

export type Speak = (text: string) => Promise<Spoken>;
type AnyStage = (utterance: AnyUtterance) => AnyUtterance;

export function outsideSpeaker(speaker: NonNullable<SystemSpec['speaker']>, setting: Setting, clock: Clock): Speak {
  if (typeof speaker === 'function') {
    // It may wait for another process or a service, so the time that it waits counts too.
    return async (text) => {
      const [start, counted] = [performance.now(), secondsOn(clock)];
      const audio = await speaker(text);
      clock.outside += Math.max(0, (performance.now() - start) / 1000 - (secondsOn(clock) - counted));
      return { audio };
    };
  }
  const call = callerOf(speaker, setting, clock);
  return async (text) => ({ audio: await decodeAudio(call(`${text}\n`), `what ${speaker.command[0]} wrote`) });
}

function changeSelection(
  { selection, targetCosts = [], joinCosts = [] }: SystemSpec,
  own: SelectionDesign,
  voice: Voice,
): SelectionDesign {
  const design = typeof selection === 'string' ? createSelection(voice, selection) : (selection?.(own, voice) ?? own);
  return {
    ...design,
    targetCosts: [...design.targetCosts, ...targetCosts],
    joinCosts: [...design.joinCosts, ...joinCosts],
  };
}

function expectStage(utterance: AnyUtterance, stage: string, source: string): void {
  if (utterance?.stage === stage) return;
  throw new HalfphoneError(
    'invalid-input',
    `${source} gave an utterance at ${utterance?.stage}. It must be at ${stage}.`,
  );
}

export async function composeSystem(spec: SystemSpec, voice: Voice, setting: Setting, clock: Clock): Promise<Speak> {
  const { host, language, experiment } = setting;
  const { system = 'default', prosody, fusion, steps: replacements = {}, frontEnd, after = {} } = spec;
  const stage = (part: Program | ((utterance: never) => unknown)): AnyStage =>
    typeof part === 'function' ? (part as AnyStage) : stageOf(part, setting, clock);
  const training = async (): Promise<Utterance<'prosody'>[]> => [
    ...(await aligned(setting, trainingSet(setting, spec.build))).values(),
  ];
  const synthesizer = await host.createSynthesizer({
    voice,
    language,
    lexicon: experiment.lexicon,
    system: () =>
      host.SYSTEMS[system](voice, { prosody, fusion, selection: (own) => changeSelection(spec, own, voice) }),
    parts: async (steps) => {
      const parts = typeof replacements === 'function' ? await replacements({ steps, voice, training }) : replacements;
      checkReplacements(parts);
      const given = Object.entries(parts).flatMap(([name, part]) => (part ? [[name, stage(part)]] : []));
      return Object.fromEntries(given) as Partial<Steps>;
    },
  });
  const read = typeof frontEnd === 'object' ? stageOf(frontEnd, setting, clock) : frontEnd;
  const edits = STAGES.flatMap((name) => (after[name] ? [{ name, edit: stage(after[name]) }] : []));
  const limit = limiter();
  return async (text) => {
    let sofar: string | AnyUtterance = read ? await read(text) : text;
    for (const { name, edit } of edits) {
      sofar = edit((await synthesizer.analyze(sofar, name)) as AnyUtterance);
      expectStage(sofar, name, `after.${name}`);
    }
    const finished = await synthesizer.analyze(sofar, 'audio');
    expectStage(finished, 'audio', 'The last step');
    const utterance = limit(finished);
    return { utterance, audio: audioOf(utterance) };
  };
}
