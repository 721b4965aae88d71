// `say` and `analyze` run from one file that holds the whole speaking path (see scripts/bundle.ts), and from V8's
// compiled code for it once a first run has kept that. Both only save time: without them the modules in dist/ run.
const fs = require('node:fs');
const { dirname, join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');
const { tuneEngine } = require('./tune-engine.cjs');

const BUNDLE = join(__dirname, '../dist/bundle/cli.cjs');
const MANIFEST = join(__dirname, '../dist/bundle/manifest.json');

/** @param {string} path */
function readIfThere(path) {
  return fs.existsSync(path) ? fs.readFileSync(path) : undefined;
}

/**
 * The bundled packages' folders, which hold their models. Undefined if one of them has another version now.
 * @param {Record<string, string>} versions
 */
function findPackages(versions) {
  /** @type {Record<string, string>} */
  const folders = { halfphone: dirname(__dirname) };
  const roots = module.paths.filter((root) => fs.existsSync(join(root, '@halfphone')));
  for (const [name, version] of Object.entries(versions)) {
    const path = roots.map((root) => join(root, name, 'package.json')).find(fs.existsSync);
    if (!path || JSON.parse(fs.readFileSync(path, 'utf8')).version !== version) return undefined;
    folders[name] = fs.realpathSync.native(dirname(path));
  }
  return folders;
}

/** The same place as `cacheFolder` in @halfphone/corpus, which is too large to load for this. */
function codeFolder() {
  const { HALFPHONE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const base = XDG_CACHE_HOME || LOCALAPPDATA || join(require('node:os').homedir(), '.cache');
  return join(HALFPHONE_CACHE || join(base, 'halfphone'), 'code');
}

/** Old code is worth nothing once its release is gone. */
const KEPT_FOR_MS = 30 * 24 * 3600 * 1000;

/**
 * @param {string} path
 * @param {Script} script
 */
function keep(path, script) {
  const temporary = `${path}.${process.pid}.partial`;
  try {
    fs.mkdirSync(dirname(path), { recursive: true });
    for (const old of fs.readdirSync(dirname(path)).map((name) => join(dirname(path), name))) {
      if (Date.now() - fs.statSync(old).mtimeMs > KEPT_FOR_MS) fs.rmSync(old);
    }
    // V8 trusts these bytes, so they must be on the disk before they have their name.
    fs.writeFileSync(temporary, script.createCachedData(), { flush: true });
    fs.renameSync(temporary, path);
  } catch {
    if (fs.existsSync(temporary)) fs.rmSync(temporary);
  }
}

/**
 * @param {string | undefined} command
 * @param {(specifier: string) => Promise<unknown>} load Stands in for `import()`, which a cached script cannot use.
 * @returns {{main(args: string[]): Promise<number>, keepCompiledCode(): void} | undefined}
 */
exports.loadBundle = (command, load) => {
  if (process.env.HALFPHONE_NO_BUNDLE) return undefined;
  const manifest = JSON.parse(readIfThere(MANIFEST)?.toString() ?? '{"commands": []}');
  const folders = manifest.commands.includes(command) && findPackages(manifest.versions);
  if (!folders) return undefined;
  const restoreFlags = tuneEngine();
  let path = '';
  let cachedData;
  try {
    path = join(codeFolder(), `${command}-${manifest.hash}-${process.version}-${process.arch}`);
    cachedData = readIfThere(path);
  } catch {
    // A user with no home, or no right to read it, goes without.
  }
  const script = new Script(fs.readFileSync(BUNDLE, 'latin1'), { filename: BUNDLE, cachedData });
  const bundle = { exports: { main: async () => 1 } };
  /** @type {(name: string, file: string) => string} */
  const urlOf = (name, file) => pathToFileURL(join(folders[name], file)).href;
  script.runInThisContext()(bundle, require, load, urlOf);
  const isCompiled = cachedData && !script.cachedDataRejected;
  const keepCompiledCode = () => {
    if (isCompiled || !path) return;
    restoreFlags();
    keep(path, script);
  };
  return { main: bundle.exports.main, keepCompiledCode };
};
