// What the voice packages' recipes share: arguments, progress, the output's place and the exit code.
import { existsSync, mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { DownloadOptions } from '@halfphone/corpus';
import { HalfphoneError } from '@halfphone/io';
import { createProgress } from '@halfphone/io/node';
import { buildVoice } from './build-voice.js';
import type { BuildOptions } from './options.js';
import { formatBuildSummary } from './summary.js';

export interface Recipe {
  readonly voice: { readonly name: string; readonly url: URL };
  /** The environment variable that may name the folder of the user's own copy of the recordings. */
  readonly corpusVariable: string;
  /** Finds the recordings, in `path` if it is given, and says how to build from them. */
  readonly prepare: (source: DownloadOptions & { readonly path?: string }) => Promise<Omit<BuildOptions, 'output'>>;
}

/** Runs a recipe as a program. Its only argument is the folder of the recordings, or `--if-missing`. */
export async function runRecipe({ voice, corpusVariable, prepare }: Recipe): Promise<void> {
  const output = fileURLToPath(voice.url);
  const [argument] = process.argv.slice(2);
  const ifMissing = argument === '--if-missing';
  if (ifMissing && existsSync(output)) return;
  const folder = (ifMissing ? undefined : argument) ?? process.env[corpusVariable];
  const progress = createProgress();
  let message: string;
  try {
    const options = await prepare({
      path: folder ? resolve(process.env.INIT_CWD ?? '', folder) : undefined,
      onProgress: ({ step, done, total }) => progress.update({ step, fraction: total ? done / total : undefined }),
    });
    mkdirSync(dirname(output), { recursive: true });
    const result = await buildVoice({ ...options, output, name: voice.name, onProgress: progress.update });
    message = formatBuildSummary(result);
  } catch (error) {
    if (!(error instanceof HalfphoneError)) throw error;
    process.exitCode = 1;
    message = error.message;
  }
  progress.finish();
  console.error(message);
}
