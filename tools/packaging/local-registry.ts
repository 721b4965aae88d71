import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { installProject } from './shell.js';

/** Installed when it is needed: it is large, and nothing else uses it. Later versions need a later Node. */
const VERDACCIO = '6.2.9';
const LOOPBACK = '127.0.0.1';
const START_SECONDS = 60;

export interface LocalRegistry {
  readonly url: string;
  /** An environment in which npm knows no other registry, has no one's credentials and can reach no other host. */
  readonly env: NodeJS.ProcessEnv;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, LOOPBACK);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

function confinedTo(url: string, folder: string): NodeJS.ProcessEnv {
  const [user, global] = ['user.npmrc', 'global.npmrc'].map((name) => join(folder, name));
  // npm does not publish without a token, though this registry asks for none.
  writeFileSync(user, `${url.replace('http:', '')}:_authToken=none\n`);
  writeFileSync(global, '');
  const kept = Object.entries(process.env).filter(([name]) => /^(PATH|HOME|TMPDIR|(NX|XDG|HALFPHONE)_.*)$/.test(name));
  return {
    ...Object.fromEntries(kept),
    npm_config_userconfig: user,
    npm_config_globalconfig: global,
    npm_config_cache: join(folder, 'npm-cache'),
    npm_config_registry: url,
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
    // Should a manifest or an .npmrc name another host, the request comes here, and this registry passes nothing on.
    npm_config_proxy: url,
    npm_config_https_proxy: url,
    npm_config_noproxy: LOOPBACK,
  };
}

async function waitFor(url: string): Promise<void> {
  for (let second = 0; second < START_SECONDS; second++) {
    if ((await fetch(`${url}-/ping`).catch(() => undefined))?.ok) return;
    await setTimeout(1000);
  }
  throw new Error(`Verdaccio did not answer at ${url} within ${START_SECONDS} s`);
}

/** Lends an empty Verdaccio on loopback, with no link to another registry. */
export async function withLocalRegistry(
  folder: string,
  use: (registry: LocalRegistry) => Promise<void>,
): Promise<void> {
  await installProject({ cwd: folder }, { dependencies: { verdaccio: VERDACCIO } }, ['--ignore-scripts']);
  const url = `http://${LOOPBACK}:${await freePort()}/`;
  const settings = {
    listen: url,
    storage: 'storage',
    max_body_size: '100mb',
    uplinks: {},
    packages: { '**': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'error' },
  };
  // JSON is YAML too.
  writeFileSync(join(folder, 'config.yaml'), JSON.stringify(settings));
  const args = ['node_modules/verdaccio/bin/verdaccio', '--config', join(folder, 'config.yaml')];
  const server = spawn(process.execPath, args, { cwd: folder, stdio: 'inherit' });
  try {
    await waitFor(url);
    await use({ url, env: confinedTo(url, folder) });
  } finally {
    server.kill();
  }
}
