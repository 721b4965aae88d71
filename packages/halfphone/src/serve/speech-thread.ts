// One thread of speaker.ts. A message on a job's port asks for the next sentence.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { type AnyUtterance, type Audio, type Utterance, wordsOf } from '@halfphone/utterance';
import { createEngine, type Engine } from '../engine.js';
import { streamSpeech } from '../stream.js';
import { voicesAmong } from '../voices.js';
import { Refusal, refusalOf } from './http.js';
import { servedVoices } from './served-voices.js';
import type { Job, Reply, SpeakerOptions } from './speaker.js';

/** A sentence is made in one go, and held whole. */
const MOST_PAUSE_SECONDS = 60;
/** Text that comes in pieces is analysed as it is spoken, so a long one starts as soon as a short one. */
const PIECE = /.{1,400}/gsu;

const { given, ...options }: SpeakerOptions = workerData;
const voices = await servedVoices(given);
const engines: Map<string, Engine> = new Map();

function checkPauses({ sentences }: AnyUtterance): void {
  const places = (sentences as Utterance<'words'>['sentences']).flatMap((sentence) => [sentence, ...wordsOf(sentence)]);
  if (places.reduce((sum, { requestedPause = 0 }) => sum + requestedPause, 0) <= MOST_PAUSE_SECONDS) return;
  throw new Refusal(400, `A sentence's breaks add up to more than ${MOST_PAUSE_SECONDS} seconds. Shorten them.`);
}

async function* speak({ text, voice, system = options.system, sampleRate, ...how }: Job): AsyncGenerator<Audio> {
  const key = `${voice} ${system}`;
  const main = voicesAmong(voices).named(voice);
  const engine = engines.get(key) ?? createEngine({ ...options, system }, voicesAmong(voices, main));
  engines.set(key, engine);
  yield* streamSpeech(engine, text.match(PIECE) ?? [], how, {
    width: 1,
    render(start, controls, ownRate) {
      checkPauses(start);
      return engine.render(start, controls, sampleRate ?? ownRate);
    },
  });
}

parentPort?.on('message', ({ job, port }: { job: Job; port: MessagePort }) => {
  const speech = speak(job);
  const reply = (message: Reply): void => port.postMessage(message);
  port.on('message', async () => {
    try {
      const { done, value } = await speech.next();
      reply(done ? {} : { audio: { sampleRate: value.sampleRate, samples: value.samples } });
    } catch (error) {
      const { status, message } = refusalOf(error);
      reply({ failure: { status, message, stack: (error as Error)?.stack } });
    }
  });
});
