// Fills the table of steps for one front end and one voice.
import { HalfphoneError } from '@halfphone/io';
import { createProsody, loadProsody } from '@halfphone/prosody';
import { VARIANTS_FORMAT, type VariantsModel, variantChooser } from '@halfphone/text';
import type { Stage } from '@halfphone/utterance';
import type { Voice } from '@halfphone/voice';
import { overlapAdd, sineWaves } from '@halfphone/waveform';
import type { SynthesizerOptions } from './options.js';
import { replaceSteps, type Steps, stepNames } from './pipeline.js';
import { SYSTEMS, type System } from './systems.js';

type Options = SynthesizerOptions<unknown>;

export function systemOf({ system = 'default' }: Options): System {
  if (typeof system === 'function') return system;
  if (Object.hasOwn(SYSTEMS, system)) return SYSTEMS[system];
  throw new HalfphoneError('usage', `No system is named "${system}". Use one of ${Object.keys(SYSTEMS).join(', ')}.`);
}

function checked(parts: Partial<Steps>): Partial<Steps> {
  const names = stepNames();
  for (const [name, part] of Object.entries(parts ?? {})) {
    if (names.includes(name) && (part === undefined || typeof part === 'function')) continue;
    throw new HalfphoneError('usage', `"${name}" cannot replace a step. Give functions named ${names.join(', ')}.`);
  }
  return parts ?? {};
}

function transformation({ whisper, formantShift }: Options): Partial<Steps> {
  return whisper === undefined && formantShift === undefined ? {} : { waveform: sineWaves({ whisper, formantShift }) };
}

export async function stepsWithVoice(pronounce: Steps['pronounce'], voice: Voice, options: Options): Promise<Steps> {
  const variants: Stage<'phones', 'phones'> = voice.modelKinds.includes(VARIANTS_FORMAT.kind)
    ? variantChooser.create(voice.model<VariantsModel>(VARIANTS_FORMAT))
    : (utterance) => utterance;
  const steps = replaceSteps({ pronounce, variants, ...(await systemOf(options)(voice)) }, transformation(options));
  const { parts = {} } = options;
  return replaceSteps(steps, checked(typeof parts === 'function' ? await parts(steps, voice) : parts));
}

/** Everything that needs no voice. Prosody comes from the bundled models, which are loaded only if `withProsody`. */
export async function stepsWithoutVoice(
  pronounce: Steps['pronounce'],
  withProsody: boolean,
  options: Options,
): Promise<Steps> {
  const needsVoice = ({ language }: { language: string }): never => {
    throw new HalfphoneError('not-found', `There is no voice for ${language}. Give one.`);
  };
  const steps: Steps = {
    pronounce,
    variants: (utterance) => utterance,
    prosody: withProsody ? createProsody(await loadProsody()) : needsVoice,
    selection: needsVoice,
    fusion: needsVoice,
    waveform: overlapAdd(),
    ...transformation(options),
  };
  return typeof options.parts === 'function' ? steps : replaceSteps(steps, checked(options.parts ?? {}));
}
