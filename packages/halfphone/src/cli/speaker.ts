// The flags that choose how to speak, and the engine that they describe.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { HalfphoneError } from '@halfphone/io';
import { createEngine, type Engine } from '../engine.js';
import { findVoices, type VoiceSource } from '../node/find-voices.js';
import type { SpeakOptions, SynthesizerOptions } from '../options.js';
import { SYSTEMS, type SystemName } from '../systems.js';
import { usageError, type Values } from './command.js';
import { readWhole } from './read-text.js';

export const SPEAKER_FLAGS = {
  voice: {
    short: 'v',
    value: 'NAME|FILE',
    help: "An installed voice or a .hpv file; the default is the language's own",
  },
  language: { short: 'l', value: 'TAG', help: "en-US, en-GB or zh-CN; the default is the voice's or the script's" },
  system: { value: 'NAME|FILE', help: `${Object.keys(SYSTEMS).join(', ')}, or a module that replaces steps` },
  lexicon: { value: 'FILE', multiple: true, help: 'Your own pronunciations: CMUdict-style text, JSON or PLS' },
  g2p: { value: 'FILE', help: 'A model from g2p train, for unknown English words' },
  'no-sandhi': { help: "Keep the dictionary's tones" },
  rate: { value: 'FACTOR', range: [0.1, 10], help: 'How fast; 2 is twice the usual' },
  pitch: { value: 'FACTOR', range: [0.25, 4], help: 'How high; 2 is an octave up' },
  range: { value: 'FACTOR', range: [0, 4], help: 'How far the pitch moves; 0 is a monotone' },
  'prosody-from': {
    value: 'FILE',
    help: 'Take durations and F0 from a recording or a saved utterance of the same text',
  },
  explain: { help: 'Tell where each chosen unit came from and what it cost' },
} as const;

export type SpeakerValues = Values<typeof SPEAKER_FLAGS>;
type Options = SynthesizerOptions<VoiceSource>;

export function isSystemName(name: string): name is SystemName {
  return Object.hasOwn(SYSTEMS, name);
}

/** A module's default export is what the library takes as `parts`; it may also export the `system` to start from. */
async function loadSystem(system = 'default'): Promise<Pick<Options, 'system' | 'parts'>> {
  if (isSystemName(system)) return { system };
  if (!existsSync(system)) {
    throw usageError(`No system or file is named "${system}". Use one of ${Object.keys(SYSTEMS).join(', ')}.`);
  }
  const module = await import(pathToFileURL(resolve(system)).href).catch((cause) => {
    const message = `Cannot load ${system}: ${cause.message}. Give a JavaScript module.`;
    throw new HalfphoneError('invalid-input', message, { cause });
  });
  if (module.default || module.system) return { system: module.system, parts: module.default };
  throw new HalfphoneError('invalid-input', `${system} exports no steps. Make them its default export.`);
}

export async function openEngine(values: SpeakerValues, more: Options = {}): Promise<Engine> {
  const options: Options = {
    voice: values.voice,
    language: values.language,
    lexicon: values.lexicon.map(readWhole),
    g2p: values.g2p ? readWhole(values.g2p) : undefined,
    sandhi: !values['no-sandhi'],
    ...(await loadSystem(values.system)),
    ...more,
  };
  return createEngine(options, await findVoices(options));
}

export function controlsOf({ rate, pitch, range }: SpeakerValues): SpeakOptions {
  return { rate, pitch, range };
}
