// Node 20 has no quick optimising compiler, and its thorough one takes a third of the CPU time of speaking one sentence or
// a few hundred. With less inlining the speech comes just as fast, for a fifth less CPU time in all.
const FLAGS = [
  '--max-inlined-bytecode-size=100',
  '--max-inlined-bytecode-size-cumulative=200',
  '--no-turbo-loop-peeling',
  '--interrupt-budget=200000',
  '--no-parallel-scavenge',
];

/** Call it before compiling: V8 takes compiled code only under the flags that it was made with. */
exports.tuneEngine = () => {
  if (process.versions.v8.startsWith('11.')) for (const flag of FLAGS) require('node:v8').setFlagsFromString(flag);
};
