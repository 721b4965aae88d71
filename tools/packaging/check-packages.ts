// Checks that each package of a built checkout works alone as it is published. Usage: check-packages.ts [FOLDER...]
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, posix } from 'node:path';
import { type Manifest, readManifests } from '../boundaries/workspace.js';
import { inScratch, ROOT, run } from './shell.js';
import { installAlone, packAll, type Tarballs } from './tarballs.js';
import { assertCommandSpeaks, runExample } from './use.js';

function examplesShownInReadme(home: string): string[] {
  const readme = readFileSync(join(home, 'README.md'), 'utf8');
  const names = readdirSync(join(home, 'examples')).filter((name) => name.endsWith('.ts'));
  assert(names.length > 0, `${home} has no example`);
  return names.map((name) => {
    const path = join(home, 'examples', name);
    assert(
      readme.includes(`\`\`\`ts\n${readFileSync(path, 'utf8')}\`\`\``),
      `The README's example differs from ${path}`,
    );
    return path;
  });
}

async function checkPackage(folder: string, manifest: Manifest, tarballs: Tarballs, project: string): Promise<void> {
  const { name } = manifest;
  const examples = examplesShownInReadme(join(ROOT, 'packages', folder));
  const paths = Object.keys(manifest.exports ?? {});
  const isModule = (path: string): boolean => !/\.(json|css)$/.test(path);
  const modules = paths.filter(isModule);

  const tool = (command: string, ...args: string[]): Promise<string> =>
    run(join(ROOT, 'node_modules/.bin', command), [tarballs[name], ...args], { cwd: ROOT });
  await tool('publint', '--strict');
  await tool('attw', '--profile', 'esm-only', '--no-definitely-typed', '--entrypoints', ...modules);

  await installAlone(name, tarballs, project);
  assert(manifest.license && existsSync(join(project, 'node_modules', name, 'LICENSE')), `${name} has no licence`);
  const imports = modules.map((path) => `import '${posix.join(name, path)}';`).join('');
  await run(process.execPath, ['--input-type=module', '--eval', imports], { cwd: project });
  for (const example of examples) await runExample(example, project);
  if (name === 'halfphone') await assertCommandSpeaks(project);
}

await inScratch(async (scratch) => {
  const wanted = process.argv.slice(2);
  const waiting = readManifests(ROOT).filter(({ folder }) => wanted.length === 0 || wanted.includes(folder));
  assert(waiting.length >= wanted.length, `Not all of ${wanted.join(', ')} are folders in packages/`);
  const tarballs = await packAll(scratch);
  const failed: string[] = [];
  const work = async (): Promise<void> => {
    for (let next = waiting.shift(); next; next = waiting.shift()) {
      const { folder, manifest } = next;
      try {
        await checkPackage(folder, manifest, tarballs, join(scratch, folder));
        console.log(`${manifest.name} works alone`);
      } catch (error) {
        failed.push(manifest.name);
        console.error(`${manifest.name}: ${error instanceof Error ? error.message : error}`);
      }
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  assert(failed.length === 0, `These packages failed: ${failed.join(', ')}`);
});
