// Sentences are independent, so worker threads can speak several at once and the samples stay the same.
import { Worker } from 'node:worker_threads';
import { type ErrorCode, HalfphoneError } from '@halfphone/io';
import type { Utterance } from '@halfphone/utterance';
import type { Renderer } from '../stream.js';
import type { SoundValues } from './sound-flags.js';

export interface Job {
  readonly id: number;
  readonly call: Parameters<Renderer['render']>;
}

export type Answer = { readonly id: number } & (
  | { readonly utterance: Utterance<'audio'> }
  | { readonly code?: ErrorCode; readonly message: string }
);

interface Thread {
  readonly worker: Worker;
  readonly waiting: Map<number, { resolve(utterance: Utterance<'audio'>): void; reject(error: unknown): void }>;
  failure?: Error;
}

/** Enough to keep a thread busy while a long sentence on another holds up the queue. */
const SENTENCES_PER_THREAD = 4;

function startThread(values: SoundValues): Thread {
  const worker = new Worker(new URL('./worker.js', import.meta.url), { workerData: values });
  const thread: Thread = { worker, waiting: new Map() };
  const fail = (error: Error): void => {
    thread.failure ??= error;
    for (const { reject } of thread.waiting.values()) reject(error);
  };
  worker.on('error', fail).on('exit', () => fail(new Error('A worker thread ended early.')));
  worker.on('message', (answer: Answer) => {
    const job = thread.waiting.get(answer.id);
    thread.waiting.delete(answer.id);
    if ('utterance' in answer) job?.resolve(answer.utterance);
    else job?.reject(answer.code ? new HalfphoneError(answer.code, answer.message) : new Error(answer.message));
  });
  return thread;
}

export function createPool(size: number, values: SoundValues): Renderer & { close(): void } {
  const threads: Thread[] = [];
  let id = 0;
  return {
    width: size * SENTENCES_PER_THREAD,
    render(...call) {
      if (threads.length < size && threads.every(({ waiting }) => waiting.size > 0)) threads.push(startThread(values));
      const { worker, waiting, failure } = threads.reduce((a, b) => (b.waiting.size < a.waiting.size ? b : a));
      return new Promise((resolve, reject) => {
        if (failure) throw failure;
        waiting.set(++id, { resolve, reject });
        worker.postMessage({ id, call } satisfies Job);
      });
    },
    close() {
      for (const { worker } of threads) void worker.terminate();
    },
  };
}
