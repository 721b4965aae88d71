// What the browser entry and the Node entry both export.
export { HalfphoneError } from '@halfphone/io';
export { type Encoding, encodePcm, encodeWav } from '@halfphone/waveform';
export type { SpeechEvent } from './events.js';
export { type FrontEndOptions, loadFrontEnd } from './languages.js';
export type { Input, SpeakOptions, SynthesizerOptions } from './options.js';
export type { Steps } from './pipeline.js';
export type { Speech, SpeechChunk } from './stream.js';
export type { Synthesizer } from './synthesizer.js';
export { SYSTEMS, type System, type SystemChanges, type SystemName } from './systems.js';
export type { Viseme } from './visemes.js';
