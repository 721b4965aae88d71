import { fileURLToPath } from 'node:url';
import { findFaults } from './rules.js';
import { readManifest, readPackages } from './workspace.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const packages = readPackages(root);
const faults = findFaults(readManifest(root), packages);
for (const fault of faults) console.error(fault);
console.log(`Package boundaries: ${packages.length} packages, ${faults.length} faults`);
process.exitCode = faults.length > 0 ? 1 : 0;
