// Which voice speaks what. A voice is opened only when it has something to say.
import { HalfphoneError, lazy } from '@halfphone/io';
import type { Notice } from '@halfphone/utterance';
import { openVoice, type Voice } from '@halfphone/voice';
import { isSameLanguage } from './languages.js';

export interface VoiceEntry {
  readonly name: string;
  readonly language: string;
  /** False for a voice that has to be built first. */
  isReady(): boolean;
  /** Gives the same voice every time. */
  open(): Promise<Voice>;
}

export interface Voices {
  /** The voice that the caller chose. */
  readonly main?: VoiceEntry;
  /** Takes names only, never paths, because markup from anywhere gets here. */
  named(name: string): VoiceEntry | undefined;
  speaking(language: string): VoiceEntry | undefined;
  /** Closes the files that were opened on the caller's behalf. */
  close(): void;
}

export function entryOf(source: Voice | Uint8Array | ArrayBuffer): VoiceEntry {
  if (typeof source !== 'object' || source === null) {
    throw new HalfphoneError(
      'usage',
      'Only Node can find a voice by name or path. Fetch the voice and give its bytes.',
    );
  }
  const voice = 'info' in source ? source : openVoice(source instanceof Uint8Array ? source : new Uint8Array(source));
  return { name: voice.info.name, language: voice.info.language, isReady: () => true, open: lazy(async () => voice) };
}

/** Earlier entries win. */
export function voicesAmong(entries: readonly VoiceEntry[], main?: VoiceEntry): Voices {
  const all = main ? [main, ...entries] : entries;
  return {
    main,
    named: (name) => all.find((entry) => entry.name.toLowerCase() === name.toLowerCase()),
    speaking: (language) =>
      all.find((entry) => entry.language === language) ?? all.find((entry) => isSameLanguage(entry.language, language)),
    close: () => {},
  };
}

interface Casting {
  readonly voice?: VoiceEntry;
  readonly notices: readonly Notice[];
}

/**
 * The voice for a sentence: the one that markup names, else the caller's, else any that speaks its language.
 * `insisted` is a language that the caller gave, which the caller's voice then speaks whatever its own is.
 */
export function cast(voices: Voices, language: string, name: string | undefined, insisted?: string): Casting {
  const { main } = voices;
  const named = name === undefined ? undefined : voices.named(name);
  if (named && isSameLanguage(named.language, language)) return { voice: named, notices: [] };
  const mainSpeaks = main && [main.language, insisted ?? ''].some((tag) => isSameLanguage(tag, language));
  const voice = mainSpeaks ? main : (voices.speaking(language) ?? main);
  const notices: Notice[] = [];
  if (voice && name !== undefined && !named) {
    notices.push({ code: 'unknown-voice', message: `No voice is named "${name}", so ${voice.name} speaks.` });
  }
  if (voice && !isSameLanguage(voice.language, language)) {
    notices.push({ code: 'foreign-voice', message: `${voice.name} speaks ${voice.language}, not ${language}.` });
  }
  return { voice, notices };
}
