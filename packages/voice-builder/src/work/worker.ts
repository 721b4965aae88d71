// What runs in each thread of the pool. Jobs read and write the store themselves, so only keys and summaries travel.
import { type ErrorCode, HalfphoneError } from '@halfphone/io';
import { openStore, type Store } from './store.js';

/** Loaded on first use, so that a thread holds only the code that it runs. */
const JOBS = {
  analyse: async () => (await import('../jobs/analyse.js')).analyse,
  cutChapter: async () => (await import('../jobs/cut-chapter.js')).cutChapter,
  gather: async () => (await import('../jobs/align.js')).gather,
  align: async () => (await import('../jobs/align.js')).alignRecording,
  measure: async () => (await import('../jobs/measure.js')).measure,
  label: async () => (await import('../jobs/label.js')).label,
  describe: async () => (await import('../jobs/describe.js')).describe,
  trainProsody: async () => (await import('../jobs/train-prosody.js')).trainProsodyTask,
  trainVariants: async () => (await import('../jobs/train-variants.js')).trainVariants,
  trainSelection: async () => (await import('../jobs/train-selection.js')).trainSelection,
} as const;

export type JobName = keyof typeof JOBS;
type Job<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
export type JobInput<Name extends JobName> = Parameters<Job<Name>>[1];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<Job<Name>>>;

export interface Request {
  readonly name: JobName;
  readonly folder: string;
  readonly input: unknown;
}

/** An error's class does not survive the way between threads, so a HalfphoneError travels as data. */
export type Reply =
  { readonly output: unknown; readonly reused: boolean } | { readonly code: ErrorCode; readonly message: string };

export default async function run({ name, folder, input }: Request): Promise<Reply> {
  const job = (await JOBS[name]()) as (store: Store, input: unknown) => unknown;
  const store = openStore(folder);
  try {
    return { output: await job(store, input), reused: name !== 'gather' && store.saved === 0 };
  } catch (error) {
    if (error instanceof HalfphoneError) return { code: error.code, message: error.message };
    throw error;
  }
}
