// What every part of a run shares.
import type { Recording } from '@halfphone/corpus';
import type { Notice } from '@halfphone/utterance';
import type { Cache } from '../cache.js';
import type { Experiment } from './experiment.js';
import type { Host } from './host.js';

export interface RunOptions {
  readonly host: Host;
  /** The folder for the report, the results and the audio. */
  readonly output: string;
  /** The folder that the experiment's paths and programs start from. The default is the current one. */
  readonly folder?: string;
  /** Where finished work is kept, or false to keep none. The default is `experiments` in Halfphone's cache folder. */
  readonly cache?: string | false;
  /** Uses only the first so many sentences of each set, for a quick try. The split stays as it is. */
  readonly limit?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: { readonly step: string; readonly fraction?: number }) => void;
  readonly onNotice?: (notice: Notice) => void;
}

export interface Setting extends Omit<RunOptions, 'cache' | 'folder'> {
  readonly experiment: Experiment;
  readonly folder: string;
  readonly language: string;
  readonly cache: Cache;
  readonly cacheFolder: string;
  /** The builder's own cache. Absent for its default. */
  readonly builds?: string;
  /** The hash of the code that builds and measures. */
  readonly code: string;
  readonly split: { readonly train: readonly Recording[]; readonly test: readonly Recording[] };
}
