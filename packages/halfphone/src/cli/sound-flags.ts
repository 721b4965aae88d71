import { ENCODINGS } from '@halfphone/waveform';
import type { Engine } from '../engine.js';
import type { Values } from './command.js';
import { openEngine, type SpeakerValues } from './speaker.js';

export const SOUND_FLAGS = {
  volume: { value: 'DB', range: [-96, 24], help: 'Decibels to add; peaks are limited, never clipped' },
  whisper: { help: 'Whisper' },
  formant: { value: 'FACTOR', range: [0.5, 2], help: 'Shift the formants; above 1 the speaker seems smaller' },
  telephone: { help: 'Weight the spectrum for a telephone line' },
  'sample-rate': { value: 'HZ', range: [4000, 192_000], integer: true, help: "The default is the voice's" },
  encoding: { choices: ENCODINGS, help: 'The default is pcm16' },
  raw: { help: 'Write bare samples with no WAV header, as for an output named .raw or .pcm' },
} as const;

export type SoundValues = SpeakerValues & Values<typeof SOUND_FLAGS>;

export function openSoundEngine(values: SoundValues): Promise<Engine> {
  return openEngine(values, {
    sampleRate: values['sample-rate'],
    telephone: values.telephone,
    whisper: values.whisper ? 1 : undefined,
    formantShift: values.formant,
  });
}
