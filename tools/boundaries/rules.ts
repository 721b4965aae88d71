// What keeps each package able to stand alone.
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { isShipped, layerOf, runsInBrowser } from './layers.js';
import type { Manifest, Package, SourceFile } from './workspace.js';

interface Workspace {
  readonly root: Manifest;
  /** Each package's folder, by its name. */
  readonly folders: ReadonlyMap<string, string>;
}

function packageNamedBy(specifier: string): string | undefined {
  if (/^[.#]/.test(specifier) || isBuiltin(specifier)) return undefined;
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

function runtimeDependencies({ dependencies, peerDependencies }: Manifest): string[] {
  return Object.keys({ ...dependencies, ...peerDependencies });
}

function browserFault(folder: string, file: SourceFile, specifier: string, { folders }: Workspace): string | undefined {
  if (!runsInBrowser(folder, file.path)) return undefined;
  const target = folders.get(packageNamedBy(specifier) ?? '');
  const needsNode = specifier.startsWith('.')
    ? !runsInBrowser(folder, posix.join(posix.dirname(file.path), specifier))
    : isBuiltin(specifier) || (target !== undefined && (specifier.endsWith('/node') || !runsInBrowser(target, 'src/')));
  return needsNode ? 'needs Node, and this file runs in a browser' : undefined;
}

function declarationFault(
  { manifest }: Package,
  { path }: SourceFile,
  specifier: string,
  workspace: Workspace,
): string | undefined {
  // Trainers and benchmarks run in a built checkout, where they may use any of its packages.
  const isScript = path.startsWith('scripts/');
  if (specifier.startsWith('.')) {
    const target = posix.join(posix.dirname(path), specifier);
    const isSharedData = path.startsWith('test/') && target.startsWith('../../test-data/');
    return target.startsWith('..') && !isScript && !isSharedData ? 'lies outside the package' : undefined;
  }
  const name = packageNamedBy(specifier);
  if (name === undefined || name === manifest.name || runtimeDependencies(manifest).includes(name)) return undefined;
  if (isShipped(path) || path.startsWith('examples/')) return 'is not among the dependencies';
  const isDeclared = name in { ...manifest.devDependencies, ...workspace.root.devDependencies };
  return isDeclared || (isScript && workspace.folders.has(name)) ? undefined : 'is not among the devDependencies';
}

function manifestFaults({ folder, manifest, files }: Package, { folders }: Workspace): string[] {
  const namesIn = (some: readonly SourceFile[]): Set<string | undefined> =>
    new Set(some.flatMap(({ imports }) => imports.map(packageNamedBy)));
  const shipped = namesIn(files.filter(({ path }) => isShipped(path)));
  const used = namesIn(files);
  const faults = layerOf(folder) < 0 ? ['it has no layer in tools/boundaries/layers.ts'] : [];
  for (const name of runtimeDependencies(manifest)) {
    if (!shipped.has(name)) faults.push(`the dependency ${name} is not used by what is shipped`);
  }
  for (const [name, version] of Object.entries({ ...manifest.devDependencies, ...manifest.dependencies })) {
    const target = folders.get(name);
    const isRuntime = runtimeDependencies(manifest).includes(name);
    if (target === undefined) {
      if (!/^\d+\.\d+\.\d+(-[\w.]+)?$/.test(version)) faults.push(`${name} must have an exact version, not ${version}`);
    } else if (layerOf(target) >= layerOf(folder) + (isRuntime ? 0 : 1)) {
      // A test may borrow from its own layer.
      faults.push(`${name} is not in a lower layer`);
    }
    if (!isRuntime && !used.has(name) && !name.startsWith('@types/'))
      faults.push(`the devDependency ${name} is not used`);
  }
  return faults;
}

/** Each fault as one line that names its file. */
export function findFaults(root: Manifest, packages: readonly Package[]): string[] {
  const workspace = { root, folders: new Map(packages.map(({ manifest, folder }) => [manifest.name, folder])) };
  return packages.flatMap((each) => {
    const faults = manifestFaults(each, workspace).map((fault) => `package.json: ${fault}`);
    for (const file of each.files) {
      for (const specifier of new Set(file.imports)) {
        const fault =
          browserFault(each.folder, file, specifier, workspace) ?? declarationFault(each, file, specifier, workspace);
        if (fault) faults.push(`${file.path}: ${specifier} ${fault}`);
      }
      const globals = runsInBrowser(each.folder, file.path) ? file.nodeGlobals : [];
      faults.push(...globals.map((name) => `${file.path}: ${name} needs Node, and this file runs in a browser`));
    }
    return faults.map((fault) => `packages/${each.folder}/${fault}`);
  });
}
