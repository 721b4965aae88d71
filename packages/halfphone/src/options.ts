import type { AnyUtterance, FrontEnd, TextOptions } from '@halfphone/utterance';
import type { Voice } from '@halfphone/voice';
import type { FrontEndOptions } from './languages.js';
import type { Steps } from './pipeline.js';
import type { System, SystemName } from './systems.js';

/** `Source` is what can stand for a voice: in a browser a voice or its bytes, in Node also a name or a path. */
export interface SynthesizerOptions<Source = Voice | Uint8Array> extends FrontEndOptions {
  readonly voice?: Source;
  /** More voices, which SSML can ask for by name or by language. */
  readonly voices?: readonly Source[];
  /** A BCP 47 tag. The default is the voice's language or, without a voice, that of each text's script. */
  readonly language?: string;
  /** A front end of your own. It is used for its language. */
  readonly frontEnd?: FrontEnd;
  readonly system?: SystemName | System;
  /** Steps to use in place of the system's. As a function, it gets the steps that it may wrap. */
  readonly parts?: Partial<Steps> | ((steps: Steps, voice: Voice) => Partial<Steps> | Promise<Partial<Steps>>);
  /** Of the output, in Hz. The default is the voice's. */
  readonly sampleRate?: number;
  /** Weights the spectrum for a telephone line. */
  readonly telephone?: boolean;
  /** The share of the voice that turns into breath, from 0 to 1. */
  readonly whisper?: number;
  /** A factor on the formants, from 0.5 to 2. */
  readonly formantShift?: number;
}

export interface SpeakOptions extends TextOptions {
  /** 2 is twice as fast. */
  readonly rate?: number;
  /** A factor on F0. */
  readonly pitch?: number;
  /** A factor on how far F0 strays from its mean. */
  readonly range?: number;
  /** dB to add. */
  readonly volume?: number;
  readonly signal?: AbortSignal;
}

/** Text or SSML, whole or in pieces, or an utterance at any stage. */
export type Input = string | Iterable<string> | AsyncIterable<string> | AnyUtterance;
