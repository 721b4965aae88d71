// Puts the speaking path into one script for bin/load-bundle.cjs. Loading its several hundred modules one by one
// would take many times longer than speaking.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, relative, resolve, sep } from 'node:path';
import { build, type Plugin } from 'esbuild';

const HOME = resolve(import.meta.dirname, '..');
const PACKAGES = resolve(HOME, '..');
const COMMANDS = ['say', 'analyze'];
/** Loaded only for some flags, and as they are. */
const LEFT_OUT = /^@halfphone\/(corpus|hmm|utterance\/xml)$/;

const versions: Record<string, string> = {};

const plugin: Plugin = {
  name: 'speaking-path',
  setup(bundler) {
    bundler.onResolve({ filter: LEFT_OUT }, ({ path }) => ({ path, external: true }));
    // Other commands never run from the bundle.
    bundler.onResolve({ filter: /^\.\/commands\// }, ({ path }) =>
      COMMANDS.includes(basename(path, '.js')) ? undefined : { path, external: true },
    );
    // A module finds its models by its own address, so each keeps the one that it has where it is installed.
    bundler.onLoad({ filter: /\.js$/ }, ({ path }) => {
      const [folder, ...inner] = relative(PACKAGES, path).split(sep);
      if (folder === '..' || inner.includes('node_modules')) return undefined;
      const { name, version } = JSON.parse(readFileSync(join(PACKAGES, folder, 'package.json'), 'utf8'));
      if (name !== 'halfphone') versions[name] = version;
      const url = `__urlOf(${JSON.stringify(name)}, ${JSON.stringify(inner.join('/'))})`;
      return { contents: readFileSync(path, 'utf8').replaceAll('import.meta.url', url) };
    });
  },
};

const { outputFiles } = await build({
  entryPoints: [join(HOME, 'dist/cli/main.js')],
  bundle: true,
  write: false,
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  legalComments: 'eof',
  plugins: [plugin],
  logOverride: { 'empty-import-meta': 'error' },
});

// V8 holds a script that is all ASCII at one byte a character. esbuild leaves other characters in regular expressions.
const body = outputFiles[0].text
  .replace(/(?<![.\w$])import\(/g, '__import(')
  .replace(/[\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
const script = `(function (module, require, __import, __urlOf) {\n${body}\n})`;
const hash = createHash('sha256').update(script).digest('hex').slice(0, 16);
const sorted = Object.fromEntries(Object.entries(versions).sort());
mkdirSync(join(HOME, 'dist/bundle'), { recursive: true });
writeFileSync(join(HOME, 'dist/bundle/cli.cjs'), script);
writeFileSync(join(HOME, 'dist/bundle/manifest.json'), JSON.stringify({ commands: COMMANDS, hash, versions: sorted }));
