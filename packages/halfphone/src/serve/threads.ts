// Jobs that give their results one at a time, on a few worker threads.
import { once } from 'node:events';
import { MessageChannel, Worker } from 'node:worker_threads';

interface Thread {
  readonly worker: Worker;
  jobs: number;
}

/** Each holds its own copy of the models. */
const MOST_THREADS = 4;
/** Ending a thread is the only way to stop it in mid-step, but a warm one is worth a short wait. */
const GRACE_MS = 1000;

/** The script gets `{ job, port }`, and answers each message on the port with one reply. */
export function createThreads<Job, Reply>(
  script: URL,
  workerData: unknown,
): (job: Job, signal: AbortSignal) => AsyncGenerator<Reply> {
  const threads = new Set<Thread>();

  /** One thread is kept idle if there is room, as a new one takes a while to load. */
  function calmest(): Thread {
    const [least] = [...threads].sort((a, b) => a.jobs - b.jobs);
    if (least && (least.jobs === 0 || threads.size >= MOST_THREADS)) return least;
    const thread = { worker: new Worker(script, { workerData }), jobs: 0 };
    thread.worker.setMaxListeners(0).on('error', () => threads.delete(thread));
    threads.add(thread);
    return thread;
  }
  calmest();

  return async function* (job, signal) {
    const thread = calmest();
    thread.jobs++;
    calmest();
    const { port1: port, port2: theirs } = new MessageChannel();
    const ended = new AbortController();
    const fail = (error: Error): void => ended.abort(error);
    const leave = (): void => ended.abort(signal.reason);
    const release = (isStuck: boolean): void => {
      port.close();
      thread.worker.off('error', fail);
      if (--thread.jobs === 0 && isStuck && threads.delete(thread)) void thread.worker.terminate();
    };
    signal.addEventListener('abort', leave);
    thread.worker.on('error', fail).postMessage({ job, port: theirs }, [theirs]);
    let isWorking = false;
    try {
      for (;;) {
        signal.throwIfAborted();
        isWorking = true;
        port.postMessage('next');
        const [reply] = await once(port, 'message', { signal: ended.signal });
        isWorking = false;
        yield reply;
      }
    } catch (error) {
      throw ended.signal.reason ?? error;
    } finally {
      if (isWorking) {
        once(port, 'message', { signal: AbortSignal.timeout(GRACE_MS) }).then(
          () => release(false),
          () => release(true),
        );
      } else release(false);
    }
  };
}
