// Node 20 has no quick optimising compiler, and its thorough one takes a third of the CPU time of speaking one sentence or
// a few hundred. With less inlining the speech comes just as fast, for a fifth less CPU time in all.
const FLAGS = [
  '--max-inlined-bytecode-size=100',
  '--max-inlined-bytecode-size-cumulative=200',
  '--no-turbo-loop-peeling',
  '--interrupt-budget=200000',
  '--no-parallel-scavenge',
];

/** V8 would let the space for new objects grow to 32 MB, which makes speech no faster. */
const YOUNG_BYTES = 8e6;
const CHECK_MS = 100;

/**
 * V8 takes compiled code only under the flags that it was made with. So call this before compiling, and call what it
 * gives back before keeping the code.
 * @returns {() => void}
 */
exports.tuneEngine = () => {
  if (!process.versions.v8.startsWith('11.')) return () => {};
  const { getHeapSpaceStatistics, setFlagsFromString } = require('node:v8');
  for (const flag of FLAGS) setFlagsFromString(flag);
  // The limit itself can be set only before Node starts, but the growth toward it can be stopped.
  const watch = setInterval(() => {
    const young = getHeapSpaceStatistics().find((space) => space.space_name === 'new_space');
    if (young && young.space_size < YOUNG_BYTES) return;
    setFlagsFromString('--semi-space-growth-factor=1');
    clearInterval(watch);
  }, CHECK_MS).unref();
  return () => setFlagsFromString('--semi-space-growth-factor=2');
};
