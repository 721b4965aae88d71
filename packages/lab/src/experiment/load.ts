import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { HalfphoneError } from '@halfphone/io';
import { checkExperiment } from './check.js';
import type { Experiment } from './experiment.js';

/** Runs a TypeScript or JavaScript file, and checks its default export. It is code: load only what you trust. */
export async function loadExperiment(path: string): Promise<Experiment> {
  if (!existsSync(path)) throw new HalfphoneError('not-found', `There is no file ${path}. Check the path.`);
  // Node 20 cannot run TypeScript itself. The alias serves a file in a folder where nothing is installed.
  const { createJiti } = await import('jiti');
  const alias = { '@halfphone/lab': fileURLToPath(new URL('../index.js', import.meta.url)) };
  const loader = createJiti(import.meta.url, { alias, fsCache: false, interopDefault: false });
  const module = await loader.import<{ default?: unknown }>(resolve(path)).catch((cause: unknown) => {
    const reason = String((cause as Error)?.message ?? cause).trim();
    throw new HalfphoneError('invalid-input', `Cannot load ${path}: ${reason}`, { cause });
  });
  if (module?.default) return checkExperiment(module.default);
  throw new HalfphoneError(
    'invalid-input',
    `${path} exports no experiment. Write "export default defineExperiment({...})".`,
  );
}
