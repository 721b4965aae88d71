// Makes a checkout ready to run: installs, compiles and builds the default voice, each only if it is out of date.
// It is plain JavaScript because it runs before anything is installed. All that it prints goes to standard error.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const STAMP = join(ROOT, 'node_modules', '.halfphone-built');
const NOT_BUILT_FROM = new Set(['node_modules', 'test', 'examples', 'README.md']);

/**
 * @param {string} doing
 * @param {string} command
 */
function run(doing, command) {
  console.error(`Setting up: ${doing} (${command})`);
  // Through a shell, because on Windows npm is a batch file.
  const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: ['ignore', 2, 2] });
  if (status === 0) return;
  console.error(`Setting up failed in "${command}". Mend what is named above, and try again.`);
  process.exit(1);
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function describeFiles(path) {
  const status = statSync(path, { throwIfNoEntry: false });
  if (!status?.isDirectory()) return [`${path} ${status?.size} ${status?.mtimeMs}`];
  return readdirSync(path).flatMap((name) => (NOT_BUILT_FROM.has(name) ? [] : describeFiles(join(path, name))));
}

/** Changes with any source or output. Nx knows what to redo, but takes seconds to find that nothing is. */
function fingerprint() {
  const files = ['packages', 'package-lock.json', 'tsconfig.base.json'].flatMap((name) =>
    describeFiles(join(ROOT, name)),
  );
  return createHash('sha256').update(files.join('\n')).digest('hex');
}

const installed = statSync(join(ROOT, 'node_modules', '.package-lock.json'), { throwIfNoEntry: false });
if (!installed || installed.mtimeMs < statSync(join(ROOT, 'package-lock.json')).mtimeMs) {
  run('installing dependencies', `npm ${installed ? 'install' : 'ci'} --include=dev --no-audit --no-fund`);
}
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== fingerprint()) {
  run(
    'compiling the packages and building the default voice, which takes a few minutes the first time',
    'npm run build',
  );
  writeFileSync(STAMP, fingerprint());
}
