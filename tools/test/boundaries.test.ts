import { expect, it } from 'vitest';
import { findFaults } from '../boundaries/rules.js';
import { describeSource } from '../boundaries/workspace.js';

function faultsOf(path: string, code: string, manifest: object = {}) {
  const others = ['io', 'waveform', 'corpus'].map((folder) => ({
    folder,
    manifest: { name: `@halfphone/${folder}` },
    files: [],
  }));
  const prosody = {
    folder: 'prosody',
    manifest: { name: '@halfphone/prosody', ...manifest },
    files: [describeSource(path, code)],
  };
  return findFaults({ name: 'root', devDependencies: { vitest: '1.0.0' } }, [...others, prosody]);
}

const needs = (name: string, version = '^0.1.0') => ({ dependencies: { [name]: version } });

it.each([
  ['src/a.ts', "import '@halfphone/io'", needs('@halfphone/io')],
  ['src/node/a.ts', "import 'node:fs'; process.exit()", {}],
  ['src/node/a.ts', "createRequire(import.meta.url)('lib/part')", needs('lib', '1.2.3')],
  ['test/a.ts', "import 'vitest'; import '@halfphone/prosody'", {}],
  ['test/a.ts', "import '../../../test-data/a.js'", {}],
  ['scripts/a.ts', "import '@halfphone/corpus'", {}],
])('allows %s with %s', (path, code, manifest) => {
  expect(faultsOf(path, code, manifest)).toEqual([]);
});

it.each([
  ['not in a lower layer', 'src/a.ts', "import '@halfphone/waveform'", needs('@halfphone/waveform')],
  ['not among the dependencies', 'src/a.ts', "export * from '@halfphone/io'", {}],
  ['not among the dependencies', 'examples/a.ts', "await import('vitest')", {}],
  ['not among the devDependencies', 'test/a.ts', "import '@halfphone/io'", {}],
  ['not used by what is shipped', 'test/a.ts', "import '@halfphone/io'", needs('@halfphone/io')],
  ['devDependency lib is not used', 'src/a.ts', '', { devDependencies: { lib: '1.0.0' } }],
  ['exact version', 'src/a.ts', "import 'lib'", needs('lib', '^1.0.0')],
  ['outside the package', 'test/a.ts', "import '../../io/src/a.js'", {}],
  ['needs Node', 'src/a.ts', "import 'fs'", {}],
  ['needs Node', 'src/a.ts', "import './node/b.js'", {}],
  ['needs Node', 'src/a.ts', "import '@halfphone/io/node'", needs('@halfphone/io')],
  ['needs Node', 'src/a.ts', "Buffer.from('')", {}],
])('finds "%s" in %s with %s', (fault, path, code, manifest) => {
  expect(faultsOf(path, code, manifest)).toEqual([expect.stringContaining(fault)]);
});
