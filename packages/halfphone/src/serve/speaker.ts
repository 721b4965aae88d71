// Speech for the HTTP interfaces. It is made on other threads, as one sentence can take seconds and cannot be paused.
import type { Audio } from '@halfphone/utterance';
import type { SpeakOptions } from '../options.js';
import type { SystemName } from '../systems.js';
import type { VoiceEntry } from '../voices.js';
import { Refusal } from './http.js';
import { createThreads } from './threads.js';

export interface SpeakerOptions {
  /** The names and paths of the user's voices. */
  readonly given: readonly string[];
  readonly lexicon: readonly Uint8Array[];
  readonly system: SystemName;
}

export interface Job extends Pick<SpeakOptions, 'markup' | 'rate'> {
  readonly text: string;
  readonly voice: string;
  readonly system?: SystemName;
  /** The default is the voice's. */
  readonly sampleRate?: number;
}

/** Empty at the end of the speech. */
export interface Reply {
  readonly audio?: Audio;
  readonly failure?: { readonly status: number; readonly message: string; readonly stack?: string };
}

export interface Speaker {
  /** In order of preference. */
  readonly voices: readonly VoiceEntry[];
  /** A piece for each sentence, made when it is asked for. */
  speak(
    order: Omit<Job, 'voice'> & { readonly voice: VoiceEntry; readonly signal: AbortSignal },
  ): AsyncGenerator<Audio>;
}

const MOST_CHARACTERS = 100_000;
const MOST_AT_ONCE = 32;

export function createSpeaker(voices: readonly VoiceEntry[], options: SpeakerOptions): Speaker {
  const start = createThreads<Job, Reply>(new URL('./speech-thread.js', import.meta.url), options);
  let active = 0;
  return {
    voices,
    async *speak({ voice, signal, ...order }) {
      if (order.text.length > MOST_CHARACTERS) {
        const message = `The text has ${order.text.length} characters, and the most is ${MOST_CHARACTERS}. Divide it.`;
        throw new Refusal(413, message);
      }
      // In a checkout this may build the voice, which no two threads should do at once.
      await voice.open();
      if (active >= MOST_AT_ONCE) throw new Refusal(429, `${MOST_AT_ONCE} texts are being spoken. Try again shortly.`);
      active++;
      try {
        for await (const { audio, failure } of start({ ...order, voice: voice.name }, signal)) {
          if (failure) throw Object.assign(new Refusal(failure.status, failure.message), { stack: failure.stack });
          if (!audio) return;
          yield audio;
        }
      } finally {
        active--;
      }
    },
  };
}
