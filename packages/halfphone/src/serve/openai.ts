// The speech part of OpenAI's HTTP interface.
import type { Audio } from '@halfphone/utterance';
import { encodePcm } from '@halfphone/waveform';
import { SYSTEMS, type SystemName } from '../systems.js';
import { type VoiceEntry, voicesAmong } from '../voices.js';
import { voiceForText } from './browser/cast.js';
import { type Exchange, quoted, Refusal, type Routes, readBody, sendJson, sendStream } from './http.js';
import type { Speaker } from './speaker.js';
import { wavStream } from './wav-stream.js';

/** Clients play `pcm` at this rate without being told. */
const SAMPLE_RATE = 24_000;
const SPEED = { least: 0.25, most: 4 };
/** Many clients offer only these, so each stands for the voice of the text's language. */
const OPENAI_VOICES = 'alloy ash ballad cedar coral echo fable marin nova onyx sage shimmer verse'.split(' ');
const COMPRESSED_FORMATS: readonly unknown[] = ['mp3', 'opus', 'aac', 'flac'];

export function openAiError({ status, message, param }: Refusal): unknown {
  const type = status >= 500 ? 'server_error' : status === 429 ? 'rate_limit_error' : 'invalid_request_error';
  return { error: { message, type, param: param ?? null, code: null } };
}

function parseObject(body: Uint8Array): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(body));
  } catch {
    throw new Refusal(400, 'The body is not JSON in UTF-8. Send an object such as {"input": "Hello."}.');
  }
  if (typeof value !== 'object' || value === null) throw new Refusal(400, 'The body must be a JSON object.');
  // Some clients write null for what they leave unset.
  return Object.fromEntries(Object.entries(value).filter(([, field]) => field !== null));
}

function voiceOf(voices: readonly VoiceEntry[], asked: unknown, text: string): VoiceEntry {
  const name = typeof asked === 'object' && asked !== null && 'id' in asked ? asked.id : asked;
  const named = typeof name === 'string' ? voicesAmong(voices).named(name) : undefined;
  if (named) return named;
  if (name === undefined || OPENAI_VOICES.some((own) => own === name)) return voiceForText(voices, text);
  const names = voices.map((voice) => voice.name).join(', ');
  throw new Refusal(400, `The voice is ${quoted(name)}. Use ${names} or one of OpenAI's names.`, 'voice');
}

async function* pcmStream(speech: AsyncIterable<Audio>): AsyncGenerator<Uint8Array> {
  for await (const { samples } of speech) yield encodePcm(samples);
}

export function openAiRoutes(speaker: Speaker, alwaysWav: boolean): Routes {
  async function speak(exchange: Exchange): Promise<void> {
    const fields = parseObject(await readBody(exchange));
    const {
      input,
      model,
      voice,
      speed = 1,
      response_format: format = 'wav',
      stream_format: framing = 'audio',
    } = fields;
    if (typeof input !== 'string' || input.trim() === '') throw new Refusal(400, 'Give the text as "input".', 'input');
    if (typeof speed !== 'number' || speed < SPEED.least || speed > SPEED.most) {
      throw new Refusal(
        400,
        `The speed is ${quoted(speed)}. Give a number from ${SPEED.least} to ${SPEED.most}.`,
        'speed',
      );
    }
    if (format !== 'wav' && format !== 'pcm' && !(alwaysWav && COMPRESSED_FORMATS.includes(format))) {
      const mend = 'Ask for wav or pcm. For a client that cannot, start the server with --always-wav.';
      throw new Refusal(400, `The format is ${quoted(format)}. ${mend}`, 'response_format');
    }
    if (framing !== 'audio')
      throw new Refusal(400, `The stream format is ${quoted(framing)}. Use audio.`, 'stream_format');
    const speech = speaker.speak({
      text: input,
      voice: voiceOf(speaker.voices, voice, input),
      system: typeof model === 'string' && Object.hasOwn(SYSTEMS, model) ? (model as SystemName) : undefined,
      rate: speed,
      sampleRate: SAMPLE_RATE,
      signal: exchange.signal,
    });
    if (format === 'pcm') await sendStream(exchange, 'audio/pcm', pcmStream(speech));
    else await sendStream(exchange, 'audio/wav', wavStream(speech));
  }
  const models = Object.keys(SYSTEMS).map((id) => ({ id, object: 'model', created: 0, owned_by: 'halfphone' }));
  return {
    '/v1/audio/speech': { POST: speak },
    '/v1/models': { GET: (exchange) => sendJson(exchange, { object: 'list', data: models }) },
  };
}
