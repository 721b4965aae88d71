// A step's results are kept under a hash of the code that made them, so no upgrade or edit can reuse stale work and
// nobody has to remember to raise a number.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const IMPORT = /\b(?:from|import\()\s*'(\.[^']+|@halfphone\/[a-z-]+)[^']*'/g;

/** Each module's or package's own hash and what it depends on, by path. */
const known = new Map<string, { hash: string; needs: string[] }>();

function manifestOf(name: string, from: string): string {
  return createRequire(from).resolve(`${name}/package.json`);
}

function describePackage(manifest: string): { hash: string; needs: string[] } {
  const { dependencies = {} } = JSON.parse(readFileSync(manifest, 'utf8'));
  const hash = createHash('sha256').update(JSON.stringify(dependencies));
  for (const folder of ['dist', 'models'].map((name) => join(dirname(manifest), name)).filter(existsSync)) {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
      /\.(js|bin|wasm)$/.test(name),
    );
    for (const name of names.sort()) hash.update(readFileSync(join(folder, name)));
  }
  const ours = Object.keys(dependencies).filter((name) => name.startsWith('@halfphone/'));
  return { hash: hash.digest('hex'), needs: ours.map((name) => manifestOf(name, manifest)) };
}

function describeModule(path: string): { hash: string; needs: string[] } {
  const source = readFileSync(path, 'utf8');
  const needs = [...source.matchAll(IMPORT)].map(([, name]) =>
    name.startsWith('.') ? join(dirname(path), name) : manifestOf(name, path),
  );
  return { hash: createHash('sha256').update(source).digest('hex'), needs };
}

/** Whether HALFPHONE_PIN names a step, whose stored work is then reused across edits. It is for work on later steps. */
export function isPinned(step: string): boolean {
  return process.env.HALFPHONE_PIN?.split(',').includes(step) ?? false;
}

/** A hash of a module in `jobs/`, the modules that it imports, and the Halfphone packages that they use. */
export function codeVersion(step: string, job: string): string {
  if (isPinned(step)) return `pinned ${job}`;
  const hash = createHash('sha256');
  const paths = new Set([fileURLToPath(new URL(`../jobs/${job}.js`, import.meta.url))]);
  for (const path of paths) {
    const entry = known.get(path) ?? (path.endsWith('.json') ? describePackage(path) : describeModule(path));
    known.set(path, entry);
    hash.update(entry.hash);
    for (const need of entry.needs) paths.add(need);
  }
  return hash.digest('hex');
}
