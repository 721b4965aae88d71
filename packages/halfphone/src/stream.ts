// Sentences in, chunks of sound out. Nothing is read or spoken until the consumer asks for the next chunk.
import type { AnyUtterance, Audio, Notice, Utterance } from '@halfphone/utterance';
import type { Engine } from './engine.js';
import { eventsOf, type SpeechEvent } from './events.js';
import type { Input, SpeakOptions } from './options.js';
import { readInput } from './read-input.js';

export interface Speech extends Audio {
  readonly events: readonly SpeechEvent[];
  readonly notices: readonly Notice[];
}

/** One sentence of speech. A chunk that only carries notices has no samples. */
export interface SpeechChunk extends Speech {
  /** In seconds from the start of the whole speech. */
  readonly time: number;
  /** The sentence with all that the stages found. */
  readonly utterance: Utterance<'audio'>;
  /** Where the utterance's `text` starts in the input. */
  readonly offset: number;
}

/** Speaks sentences elsewhere, `width` of them at a time. */
export interface Renderer {
  readonly width: number;
  render(start: AnyUtterance, how: SpeakOptions, sampleRate: number): Promise<Utterance<'audio'>>;
}

/** Synthesis never waits for anything, so it has to make room for timers, signals and painting. */
const WORK_SLICE_MS = 50;

function untilAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    signal.addEventListener('abort', abort, { once: true });
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

async function* chunksOf(
  engine: Engine,
  input: Input,
  how: SpeakOptions,
  renderer: Renderer,
): AsyncGenerator<SpeechChunk> {
  const reading = await readInput(engine, input, how);
  const sampleRate = reading.sampleRate ?? (await engine.sampleRateFor(reading.language));
  const queue: { offset: number; rendered: Promise<Utterance<'audio'>> }[] = [];
  let count = 0;
  let isFirst = true;
  const chunkOf = (utterance: Utterance<'audio'>, offset: number): SpeechChunk => {
    const audio = utterance.sentences[0]?.audio ?? { sampleRate, samples: new Float32Array(0) };
    const time = count / audio.sampleRate;
    count += audio.samples.length;
    isFirst = false;
    return { ...audio, time, events: eventsOf(utterance, time), notices: utterance.notices, utterance, offset };
  };
  for await (const { utterance, offset } of reading.parts) {
    const rendered = renderer.render(utterance, how, sampleRate);
    // A failure is thrown when its sentence's turn comes, not before.
    rendered.catch(() => {});
    queue.push({ offset, rendered });
    for (const due of queue.splice(0, queue.length + 1 - renderer.width)) yield chunkOf(await due.rendered, due.offset);
  }
  for (const due of queue) yield chunkOf(await due.rendered, due.offset);
  if (!isFirst) return;
  const { language } = reading;
  const { phoneSet } = await engine.frontEnd(language);
  yield chunkOf({ version: 1, stage: 'audio', language, phoneSet, text: '', sentences: [], notices: [] }, 0);
}

/** Yields at least one chunk, so that even silence has a sample rate. */
export async function* streamSpeech(
  engine: Engine,
  input: Input,
  how: SpeakOptions,
  renderer: Renderer = { width: 1, render: engine.render },
): AsyncGenerator<SpeechChunk> {
  const { signal } = how;
  const chunks = chunksOf(engine, input, how, renderer);
  let rested = Date.now();
  try {
    for (;;) {
      signal?.throwIfAborted();
      const { done, value } = await untilAborted(chunks.next(), signal);
      if (done) return;
      yield value;
      if (Date.now() - rested < WORK_SLICE_MS) continue;
      await new Promise((resolve) => setTimeout(resolve));
      rested = Date.now();
    }
  } finally {
    // After an abort the source may never send again, so its closing is not waited for.
    const closing = chunks.return(undefined);
    if (signal?.aborted) closing.catch(() => {});
    else await closing;
  }
}

export async function joinChunks(chunks: AsyncIterable<SpeechChunk>): Promise<Speech> {
  const all: Speech[] = [];
  for await (const { sampleRate, samples, events, notices } of chunks)
    all.push({ sampleRate, samples, events, notices });
  const samples = new Float32Array(all.reduce((length, chunk) => length + chunk.samples.length, 0));
  let length = 0;
  for (const chunk of all) {
    samples.set(chunk.samples, length);
    length += chunk.samples.length;
  }
  const { sampleRate } = all[0];
  return {
    sampleRate,
    samples,
    events: all.flatMap(({ events }) => events),
    notices: all.flatMap(({ notices }) => notices),
  };
}
