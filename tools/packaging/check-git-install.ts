// Checks that `npm install git+file://...` of what is committed here gives a working command and library.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inScratch, installProject, ROOT, run } from './shell.js';
import { assertCommandSpeaks, assertSound, runExample } from './use.js';

await inScratch(async (project) => {
  const commit = (await run('git', ['rev-parse', 'HEAD'], { cwd: ROOT })).trim();
  const address = `git+${pathToFileURL(ROOT).href}#${commit}`;
  console.log(`Installing ${address}, which builds the packages and the voices and takes a few minutes`);
  await installProject({ cwd: project }, {}, [address]);
  await assertCommandSpeaks(project);
  await runExample(join(ROOT, 'packages/halfphone/examples/speak.ts'), project);
  assertSound(join(project, 'hello.wav'));
  console.log('The command and the library both speak');
});
