#!/usr/bin/env node
// This file is committed, so that npm can link it before anything is built. It is CommonJS because starting Node's
// module loader takes longer than speaking a sentence.
const { existsSync } = require('node:fs');
const { join } = require('node:path');
const { loadBundle } = require('./load-bundle.cjs');

const args = process.argv.slice(2);

async function run() {
  const bundled = loadBundle(args[0], (specifier) => import(specifier));
  if (!bundled && !existsSync(join(__dirname, '../dist/cli/main.js'))) {
    console.error('halfphone: This checkout has not been built. Run npm run build.');
    return 1;
  }
  const { main } = bundled ?? (await import('../dist/cli/main.js'));
  const status = await main(args);
  if (status === 0 && !args.some((arg) => arg === '-h' || arg === '--help')) bundled?.keepCompiledCode();
  // Both commands have written everything by now, so there is no need to wait for the compiler's threads.
  if (bundled) process.exit(status);
  return status;
}

run().then((status) => {
  // After a failure, input that is still open must not keep the process waiting.
  if (status !== 0) process.exit(status);
});
