// Rehearses releases of what is committed here, in a scratch clone and against a registry on loopback.
import assert from 'node:assert/strict';
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readManifests } from '../boundaries/workspace.js';
import { type LocalRegistry, withLocalRegistry } from './local-registry.js';
import { inScratch, ROOT, run } from './shell.js';

const FIRST_VERSION = '0.1.0';
const CHANGED = '@halfphone/unit-fusion';
const MUST_FOLLOW = ['@halfphone/lab', 'halfphone'];
const CHANGE = "export const REHEARSAL = 'changed';";

async function cloneWithoutRemote(clone: string): Promise<void> {
  await run('git', ['clone', '--quiet', '--no-tags', ROOT, clone], { cwd: ROOT });
  const git = (...args: string[]): Promise<string> => run('git', args, { cwd: clone });
  await git('remote', 'remove', 'origin');
  await git('config', 'user.name', 'Rehearsal');
  await git('config', 'user.email', 'rehearsal@example.invalid');
  await git('config', 'commit.gpgSign', 'false');
  await git('config', 'tag.gpgSign', 'false');
  await run('npm', ['ci', '--include=dev', '--prefer-offline', '--no-audit', '--no-fund'], { cwd: clone });
}

/** Every NAME@VERSION that the registry holds. */
async function published(names: readonly string[], { url }: LocalRegistry): Promise<string[]> {
  const found: string[] = [];
  for (const name of names) {
    const { versions = {} } = await (await fetch(url + name)).json();
    found.push(...Object.keys(versions).map((version) => `${name}@${version}`));
  }
  return found;
}

async function rehearse(clone: string, registry: LocalRegistry): Promise<void> {
  const place = { cwd: clone, env: registry.env };
  const names = readManifests(clone).map(({ manifest }) => manifest.name);
  const assertReleases = async (args: readonly string[], expected: readonly string[]): Promise<void> => {
    const before = await published(names, registry);
    await run('npx', ['--no', 'nx', 'release', '--yes', ...args], place);
    const added = (await published(names, registry)).filter((release) => !before.includes(release));
    console.log(`Released ${added.join(', ') || 'nothing'}`);
    assert.deepEqual(added.map((release) => release.replace(/@[^@]+$/, '')).sort(), expected.toSorted());
    const tags = (await run('git', ['tag'], place)).split('\n');
    for (const release of added) assert(tags.includes(release), `${release} has no tag`);
    assert.equal(await run('git', ['status', '--porcelain'], place), '', 'The release left changes uncommitted');
  };
  const unpack = async (name: string, file: string): Promise<string> => {
    const tarball = (await run('npm', ['pack', `${name}@latest`], place)).trim();
    return run('tar', ['-xzOf', tarball, `package/${file}`], place);
  };

  console.log('The first release, which builds the packages and the voices and takes a few minutes');
  await assertReleases([FIRST_VERSION, '--first-release'], names);

  console.log(`A release after a change to ${CHANGED}`);
  appendFileSync(join(clone, 'packages/unit-fusion/src/index.ts'), `${CHANGE}\n`);
  await run('git', ['commit', '--all', '--message', 'Change one package'], place);
  await assertReleases([], [CHANGED, ...MUST_FOLLOW]);
  assert((await unpack(CHANGED, 'dist/index.js')).includes(CHANGE), 'What was published is older than the change');
  // The command runs from its bundle only beside the versions that were bundled.
  const { version } = JSON.parse(readFileSync(join(clone, 'packages/unit-fusion/package.json'), 'utf8'));
  assert.equal(JSON.parse(await unpack('halfphone', 'dist/bundle/manifest.json')).versions[CHANGED], version);

  console.log('A release after no change');
  await assertReleases([], []);
}

await inScratch(async (scratch) => {
  const clone = join(scratch, 'clone');
  await cloneWithoutRemote(clone);
  await withLocalRegistry(join(scratch, 'registry'), (registry) => rehearse(clone, registry));
});
