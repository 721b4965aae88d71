import { join } from 'node:path';
import { readManifests } from '../boundaries/workspace.js';
import { installProject, ROOT, run } from './shell.js';

/** Each package's tarball, by its name. */
export type Tarballs = Readonly<Record<string, string>>;

/** Packs a built checkout as `npm publish` would. */
export async function packAll(folder: string): Promise<Tarballs> {
  await run('npm', ['pack', '--workspaces', '--pack-destination', folder], { cwd: ROOT });
  return Object.fromEntries(
    readManifests(ROOT).map(({ manifest: { name, version } }) => [
      name,
      join(folder, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`),
    ]),
  );
}

/** Installs one package in an empty project. Those of ours that it asks for, and no others, come from their tarballs. */
export function installAlone(name: string, tarballs: Tarballs, project: string): Promise<void> {
  const overrides = Object.fromEntries(Object.entries(tarballs).map(([each, path]) => [each, `file:${path}`]));
  return installProject({ cwd: project }, { dependencies: { [name]: overrides[name] }, overrides });
}
