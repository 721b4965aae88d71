// Makes the static files of `halfphone serve`, so that it needs no bundler where it is installed.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix, relative, resolve, sep } from 'node:path';
import { build, type Plugin } from 'esbuild';

const HOME = resolve(import.meta.dirname, '..');
const PACKAGES = resolve(HOME, '..');
const SOURCE = join(HOME, 'src/serve/browser');
const OUTPUT = join(HOME, 'dist/page');
const MODEL_URL = /new URL\('([^']+)', import\.meta\.url\)/g;

const models: [name: string, file: string][] = [];

/** Models are not copied: each gets an address at which the server reads it from its installed package. */
const plugin: Plugin = {
  name: 'models',
  setup(bundler) {
    bundler.onLoad({ filter: /\.js$/ }, ({ path }) => {
      const [folder, ...inner] = relative(PACKAGES, path).split(sep);
      if (folder === '..' || inner.includes('node_modules')) return undefined;
      const { name } = JSON.parse(readFileSync(join(PACKAGES, folder, 'package.json'), 'utf8'));
      const contents = readFileSync(path, 'utf8').replace(MODEL_URL, (_, target) => {
        const file = posix.join(...inner, '..', target);
        models.push([name, file]);
        return `new URL(${JSON.stringify(`models/${name}/${file}`)}, import.meta.url)`;
      });
      return { contents };
    });
  },
};

const { outputFiles } = await build({
  entryPoints: {
    page: join(HOME, 'dist/serve/browser/page.js'),
    worker: join(HOME, 'dist/serve/browser/worker.js'),
    style: join(SOURCE, 'style.css'),
  },
  outdir: OUTPUT,
  bundle: true,
  write: false,
  format: 'esm',
  target: 'es2023',
  minify: true,
  legalComments: 'eof',
  plugins: [plugin],
});

mkdirSync(OUTPUT, { recursive: true });
for (const { path, contents } of outputFiles) writeFileSync(path, contents);
copyFileSync(join(SOURCE, 'index.html'), join(OUTPUT, 'index.html'));
// The bundler also reads modules that it then drops.
const used = models.filter(([name, file]) => outputFiles.some(({ text }) => text.includes(`models/${name}/${file}`)));
writeFileSync(join(OUTPUT, 'models.json'), JSON.stringify(used.sort()));
