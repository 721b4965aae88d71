// The entry that runs anywhere: voices come in as bytes.
import { createEngine } from './engine.js';
import type { SynthesizerOptions } from './options.js';
import { type Synthesizer, synthesizerOf } from './synthesizer.js';
import { entryOf, voicesAmong } from './voices.js';

export * from './api.js';

export async function createSynthesizer(options: SynthesizerOptions = {}): Promise<Synthesizer> {
  const { voice, voices = [] } = options;
  return synthesizerOf(createEngine(options, voicesAmong(voices.map(entryOf), voice && entryOf(voice))));
}
