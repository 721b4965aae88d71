import { createHash } from 'node:crypto';
import { HalfphoneError } from '@halfphone/io';
import { openSafeFile } from '@halfphone/io/node';
import { LIMITS } from '../limits.js';

export interface DownloadProgress {
  /** For people: "Downloading NAME", "Unpacking NAME". */
  readonly step: string;
  /** In bytes. `total` is 0 where it is unknown. */
  readonly done: number;
  readonly total: number;
}

export interface DownloadOptions {
  /** The folder that keeps downloads. The default is `corpora` in `cacheFolder()`. */
  readonly cache?: string;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: DownloadProgress) => void;
}

const STALL_MS = 60_000;

/** Saves what is at `url` and gives its SHA-256. */
export async function fetchFile(url: string, path: string, { signal, onProgress }: DownloadOptions): Promise<string> {
  const stalled = new AbortController();
  const timer = setTimeout(() => stalled.abort(new Error('no answer for a minute')), STALL_MS);
  const file = openSafeFile(path);
  try {
    const response = await fetch(url, { signal: AbortSignal.any([stalled.signal, ...(signal ? [signal] : [])]) });
    if (!response.ok || !response.body) {
      throw new HalfphoneError(
        'not-found',
        `${url} answered ${response.status}. Get the corpus by hand and give its folder.`,
      );
    }
    const total = Number(response.headers.get('content-length')) || 0;
    const hash = createHash('sha256');
    let done = 0;
    for await (const chunk of response.body) {
      timer.refresh();
      done += chunk.length;
      if (Math.max(done, total) > LIMITS.archiveBytes) {
        throw new HalfphoneError('limit-exceeded', `${url} is larger than any known corpus. Check the address.`);
      }
      hash.update(chunk);
      file.write(chunk);
      onProgress?.({ step: `Downloading ${url}`, done, total });
    }
    file.commit();
    return hash.digest('hex');
  } catch (cause) {
    file.discard();
    signal?.throwIfAborted();
    if (cause instanceof HalfphoneError) throw cause;
    const reason = ((cause as Error).cause as Error | undefined)?.message ?? (cause as Error).message;
    throw new HalfphoneError('tool-failed', `Cannot download ${url} (${reason}). Check the network and try again.`, {
      cause,
    });
  } finally {
    clearTimeout(timer);
  }
}
