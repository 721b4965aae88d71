import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

export interface Manifest {
  readonly name: string;
  readonly version?: string;
  readonly license?: string;
  readonly exports?: Readonly<Record<string, unknown>>;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
}

export interface SourceFile {
  /** Within its package, with forward slashes. */
  readonly path: string;
  readonly imports: readonly string[];
  /** The globals that it uses and only Node has. */
  readonly nodeGlobals: readonly string[];
}

export interface Package {
  readonly folder: string;
  readonly manifest: Manifest;
  readonly files: readonly SourceFile[];
}

const NODE_GLOBALS = ['process', 'Buffer', 'setImmediate', '__dirname'];
const CODE_FOLDERS = ['src', 'bin', 'test', 'scripts', 'examples'];
/** `import()`, `require()`, `createRequire(...)()` and the ways to resolve a module. */
const LOADER = /^import$|require(\(.*\))?(\.resolve)?$|^import\.meta\.resolve$/is;

function specifierOf(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) return node.argument.literal;
  return ts.isCallExpression(node) && LOADER.test(node.expression.getText()) ? node.arguments[0] : undefined;
}

export function describeSource(path: string, code: string): SourceFile {
  const imports: string[] = [];
  const nodeGlobals = new Set<string>();
  const visit = (node: ts.Node): void => {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier)) imports.push(specifier.text);
    if (specifier && ts.isTemplateExpression(specifier) && specifier.head.text.includes('/'))
      imports.push(specifier.head.text);
    const used = ts.isPropertyAccessExpression(node) || ts.isCallExpression(node) ? node.expression : undefined;
    if (used && ts.isIdentifier(used) && NODE_GLOBALS.includes(used.text)) nodeGlobals.add(used.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true));
  return { path, imports, nodeGlobals: [...nodeGlobals] };
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

export function readManifests(root: string): Omit<Package, 'files'>[] {
  return readdirSync(join(root, 'packages'))
    .filter((folder) => existsSync(join(root, 'packages', folder, 'package.json')))
    .map((folder) => ({ folder, manifest: readManifest(join(root, 'packages', folder)) }));
}

export function readPackages(root: string): Package[] {
  return readManifests(root).map(({ folder, manifest }) => {
    const home = join(root, 'packages', folder);
    const paths = CODE_FOLDERS.filter((name) => existsSync(join(home, name))).flatMap((name) =>
      readdirSync(join(home, name), { recursive: true, encoding: 'utf8' }).map(
        (path) => `${name}/${path.replaceAll('\\', '/')}`,
      ),
    );
    const files = paths
      .filter((path) => /\.[cm]?[jt]s$/.test(path))
      .map((path) => describeSource(path, readFileSync(join(home, path), 'utf8')));
    return { folder, manifest, files };
  });
}
