// The entry for Node, which also finds voices by name or path and has default ones.
import { createEngine } from '../engine.js';
import type { SynthesizerOptions } from '../options.js';
import { type Synthesizer, synthesizerOf } from '../synthesizer.js';
import { findVoices, type VoiceSource } from './find-voices.js';

export * from '../api.js';
export type { VoiceSource } from './find-voices.js';
export { type InstalledVoice, listVoices } from './installed-voices.js';

export async function createSynthesizer(options: SynthesizerOptions<VoiceSource> = {}): Promise<Synthesizer> {
  return synthesizerOf(createEngine(options, await findVoices(options)));
}
