// npm can install only a repository's root from git, so the root passes for `halfphone`: its `bin` and `exports` point
// into packages/halfphone. This puts that package's dependencies where it finds them and where the root's `files` takes
// them along, so that none of ours comes from a registry.
import { cpSync } from 'node:fs';
import { join, relative } from 'node:path';
import { inScratch, ROOT } from './shell.js';
import { installAlone, packAll } from './tarballs.js';

const NOT_DEPENDENCIES = ['halfphone', '.bin', '.package-lock.json'];

await inScratch(async (scratch) => {
  await installAlone('halfphone', await packAll(scratch), join(scratch, 'project'));
  const installed = join(scratch, 'project/node_modules');
  cpSync(installed, join(ROOT, 'packages/node_modules'), {
    recursive: true,
    filter: (path) => !NOT_DEPENDENCIES.includes(relative(installed, path)),
  });
});
