// The part of MaryTTS's HTTP interface that its clients use to get speech.
import type { Audio } from '@halfphone/utterance';
import { createWavEncoder, type WavEncoder } from '@halfphone/waveform';
import { canonicalTag } from '../languages.js';
import { type VoiceEntry, voicesAmong } from '../voices.js';
import { voiceForText } from './browser/cast.js';
import { type Exchange, PLAIN_TEXT, quoted, Refusal, type Routes, readBody, send, sendStream } from './http.js';
import type { Speaker } from './speaker.js';
import { wavStream } from './wav-stream.js';

/** Clients come set to one of MaryTTS's own voices, such as `cmu-slt-hsmm`. These stand for the locale's voice. */
const MARY_VOICE = /^(cmu|dfki|bits\d?|enst|upmc|istc)(-|$)|-hsmm$/;
/** A file is held whole, as its header has to give its length. */
const MOST_FILE_SECONDS = 1800;
const WAV_TYPE = 'audio/x-wav';

function localeOf({ language }: VoiceEntry): string {
  return language.replaceAll('-', '_');
}

function localesOf(voices: readonly VoiceEntry[]): string[] {
  return [...new Set(voices.map(localeOf))];
}

/** The first option is the default. */
function choice(fields: URLSearchParams, name: string, options: readonly string[]): string {
  const value = fields.get(name)?.toUpperCase() || options[0];
  if (options.includes(value)) return value;
  throw new Refusal(400, `${name} is ${quoted(fields.get(name))}. Use ${options.join(' or ')}.`);
}

function voiceOf(voices: readonly VoiceEntry[], fields: URLSearchParams, text: string): VoiceEntry {
  const [name, locale] = [fields.get('VOICE'), fields.get('LOCALE')];
  const { named, speaking } = voicesAmong(voices);
  const voice = name ? named(name) : undefined;
  if (voice) return voice;
  if (name && !MARY_VOICE.test(name)) {
    throw new Refusal(400, `VOICE is ${quoted(name)}. Use ${voices.map((each) => each.name).join(' or ')}.`);
  }
  const speaker = locale ? speaking(canonicalTag(locale)) : voiceForText(voices, text);
  if (speaker) return speaker;
  throw new Refusal(400, `LOCALE is ${quoted(locale)}. Use ${localesOf(voices).join(' or ')}.`);
}

async function wavFile(speech: AsyncIterable<Audio>): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let encoder: WavEncoder | undefined;
  let seconds = 0;
  for await (const { sampleRate, samples } of speech) {
    seconds += samples.length / sampleRate;
    if (seconds > MOST_FILE_SECONDS) {
      throw new Refusal(413, `The speech is longer than ${MOST_FILE_SECONDS} seconds. Ask for AUDIO=WAVE_STREAM.`);
    }
    encoder ??= createWavEncoder(sampleRate);
    pieces.push(encoder.encode(samples));
  }
  return Buffer.concat(encoder ? [encoder.finish().header, ...pieces] : []);
}

export function maryRoutes(speaker: Speaker, version: string): Routes {
  const { voices } = speaker;
  async function speak(exchange: Exchange): Promise<void> {
    // Clients send the form under several content types, or none.
    const form = new URLSearchParams(String(await readBody(exchange)));
    const fields = new URLSearchParams([...form, ...exchange.url.searchParams]);
    const text = fields.get('INPUT_TEXT');
    if (!text?.trim()) throw new Refusal(400, 'Give the text as INPUT_TEXT.');
    const markup = choice(fields, 'INPUT_TYPE', ['TEXT', 'SSML']) === 'SSML' ? 'ssml' : 'text';
    choice(fields, 'OUTPUT_TYPE', ['AUDIO']);
    const isStream = choice(fields, 'AUDIO', ['WAVE_FILE', 'WAVE', 'WAVE_STREAM']) === 'WAVE_STREAM';
    const speech = speaker.speak({ text, markup, voice: voiceOf(voices, fields, text), signal: exchange.signal });
    if (isStream) await sendStream(exchange, WAV_TYPE, wavStream(speech));
    else send(exchange, WAV_TYPE, await wavFile(speech));
  }
  const list = (lines: readonly string[]): Routes[string] => ({
    GET: (exchange) => send(exchange, PLAIN_TEXT, lines.map((line) => `${line}\n`).join('')),
  });
  return {
    '/process': { GET: speak, POST: speak },
    // Name, locale, gender, kind and domain. A voice file does not say who speaks.
    '/voices': list(voices.map((voice) => `${voice.name} ${localeOf(voice)} unknown unitselection general`)),
    '/locales': list(localesOf(voices)),
    '/version': list([`Halfphone ${version}`]),
  };
}
