// What every step of a build works with: the store, the threads, the progress meter and the list of findings.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { cacheFolder, type LeftOut } from '@halfphone/corpus';
import { HalfphoneError } from '@halfphone/io';
import type { Notice } from '@halfphone/utterance';
import { Tinypool } from 'tinypool';
import type { WorkOptions } from '../options.js';
import { pruneCache, scratchPrefix } from './housekeeping.js';
import { createMeter, type Meter, type Step } from './progress.js';
import { openStore, type Store } from './store.js';
import type { JobInput, JobName, JobOutput, Reply, Request } from './worker.js';

export interface Workshop {
  readonly store: Store;
  /** A folder that lasts as long as the build. */
  readonly scratch: string;
  readonly meter: Meter;
  readonly leftOut: LeftOut[];
  readonly notices: Notice[];
  notify(notice: Notice): void;
  /** Runs a job on the pool, and counts it as progress. */
  run<Name extends JobName>(name: Name, input: JobInput<Name>): Promise<JobOutput<Name>>;
  /** Maps in order, with only as many under way as keep the threads busy, or `atOnce`. */
  map<Item, Result>(items: readonly Item[], work: (item: Item) => Promise<Result>, atOnce?: number): Promise<Result[]>;
  /** One step over recordings. One that fails is left out for `reason`, and the rest go on. */
  step<Item extends { readonly id: string }, Result>(
    step: Step,
    items: readonly Item[],
    reason: string,
    work: (item: Item) => Promise<Result>,
  ): Promise<Result[]>;
}

/** More threads than this only wait for the one that hands out the work. */
const MOST_DEFAULT_WORKERS = 16;
const MOST_WORKERS = 256;
/** An idle thread collects no garbage, so one that ends a job with more than this is replaced. */
const MOST_IDLE_HEAP_BYTES = 200e6;
const DEFAULT_CACHE_MEGABYTES = 4000;

/** A thread may hold a whole decoded chapter. */
const BYTES_FOR_A_WORKER = 2 ** 30;

function defaultWorkers(): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  return Math.min(availableParallelism(), MOST_DEFAULT_WORKERS, Math.ceil(memory / BYTES_FOR_A_WORKER));
}

function openFolders(
  cache: WorkOptions['cache'],
  notify: (notice: Notice) => void,
): { folder: string; scratch: string } {
  if (cache !== false) {
    const folder = cache ?? join(cacheFolder(), 'builds');
    try {
      mkdirSync(folder, { recursive: true });
      return { folder, scratch: mkdtempSync(join(folder, scratchPrefix())) };
    } catch (cause) {
      const problem = `Cannot write to the cache in ${folder} (${(cause as NodeJS.ErrnoException).code}).`;
      if (cache !== undefined) throw new HalfphoneError('write-failed', `${problem} Choose another folder.`, { cause });
      notify({
        code: 'no-cache',
        message: `${problem} This build cannot be resumed; set HALFPHONE_CACHE to mend that.`,
      });
    }
  }
  const scratch = mkdtempSync(join(tmpdir(), 'halfphone-build-'));
  return { folder: scratch, scratch };
}

async function mapLimited<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
  atOnce: number,
): Promise<Result[]> {
  const results: Result[] = [];
  let next = 0;
  const lane = async (): Promise<void> => {
    try {
      for (let index = next++; index < items.length; index = next++) results[index] = await work(items[index]);
    } finally {
      next = items.length;
    }
  };
  await Promise.all(Array.from({ length: atOnce }, lane));
  return results;
}

/** Lends a workshop to `build`, and clears it away whatever happens. `lastStep` is where progress reaches 1. */
export async function inWorkshop<Result>(
  options: WorkOptions,
  lastStep: Step,
  build: (workshop: Workshop) => Promise<Result>,
): Promise<Result> {
  const { workers = defaultWorkers(), signal } = options;
  if (!Number.isInteger(workers) || workers < 1 || workers > MOST_WORKERS) {
    throw new HalfphoneError(
      'usage',
      `A build cannot use ${workers} workers. Give a whole number from 1 to ${MOST_WORKERS}.`,
    );
  }
  signal?.throwIfAborted();
  const leftOut: LeftOut[] = [];
  const notices: Notice[] = [];
  const notify = (notice: Notice): void => {
    notices.push(notice);
    options.onNotice?.(notice);
  };
  const { folder, scratch } = openFolders(options.cache, notify);
  const meter = createMeter(lastStep, options.onProgress);
  // The parent's flags, such as --input-type or a loader, are not for these threads.
  const pool = new Tinypool({
    filename: new URL('./worker.js', import.meta.url).href,
    minThreads: workers,
    maxThreads: workers,
    execArgv: [],
    maxMemoryLimitBeforeRecycle: MOST_IDLE_HEAP_BYTES,
  });
  let interrupt = (): void => {};
  const interrupted = new Promise<never>((_, reject) => {
    interrupt = () => reject(signal?.reason);
  });
  signal?.addEventListener('abort', interrupt);
  let isOpen = true;
  const workshop: Workshop = {
    store: openStore(folder),
    scratch,
    meter,
    leftOut,
    notices,
    notify,
    async run(name, input) {
      signal?.throwIfAborted();
      if (!isOpen) throw new Error('The build has ended.');
      const reply: Reply = await pool.run({ name, folder, input } satisfies Request);
      signal?.throwIfAborted();
      if ('code' in reply) throw new HalfphoneError(reply.code, reply.message);
      meter.tick(reply.reused);
      return reply.output as JobOutput<typeof name>;
    },
    map: (items, work, atOnce = 4 * workers) => mapLimited(items, work, atOnce),
    async step(step, items, reason, work) {
      meter.begin(step, items.length);
      const results = await workshop.map(items, (item) =>
        work(item).then(
          (result) => [result],
          (error: Error) => {
            // The aligner and dsp refuse bad input with these two. Anything else is no fault of the recording.
            const isOwnFault =
              error instanceof HalfphoneError ? error.code !== 'write-failed' : error instanceof RangeError;
            if (!isOwnFault || !isOpen) throw error;
            leftOut.push({ id: item.id, reason, message: error.message });
            meter.tick(true);
            return [];
          },
        ),
      );
      return results.flat(1) as Awaited<ReturnType<typeof work>>[];
    },
  };
  try {
    return await Promise.race([build(workshop), interrupted]);
  } finally {
    isOpen = false;
    signal?.removeEventListener('abort', interrupt);
    pool.cancelPendingTasks();
    await pool.destroy();
    try {
      if (folder !== scratch) pruneCache(folder, (options.cacheMegabytes ?? DEFAULT_CACHE_MEGABYTES) * 1e6);
    } catch (error) {
      // It must not hide the build's own result.
      notify({ code: 'cache-not-pruned', message: `The cache could not be pruned: ${(error as Error).message}` });
    }
    rmSync(scratch, { recursive: true, force: true });
  }
}
