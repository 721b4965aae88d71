// Node 20 has no quick optimising compiler, and its thorough one takes a third of the CPU time of speaking a few hundred
// sentences. With less inlining the speech comes just as fast, for a fifth less CPU time in all.
const FLAGS = [
  '--max-inlined-bytecode-size=100',
  '--max-inlined-bytecode-size-cumulative=200',
  '--no-turbo-loop-peeling',
  '--interrupt-budget=200000',
  '--no-parallel-scavenge',
];

/**
 * Sets V8's flags for a run that reads a file, and says whether it did. A sentence is over before they would pay.
 * @param {readonly string[]} args
 */
exports.tuneEngine = (args) => {
  const readsFile = args.some((arg) => /^(-f|--file|--lines)(=|$)/.test(arg));
  if (!readsFile || !process.versions.v8.startsWith('11.')) return false;
  for (const flag of FLAGS) require('node:v8').setFlagsFromString(flag);
  return true;
};
