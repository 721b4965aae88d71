// What synthesis needs of context-dependent HMMs. Training is in ./training, so that speaking never loads it.
export { describeContexts } from './contexts.js';
export { deltaCost, divergence, staticCost } from './distributions.js';
export { type ContextHmms, findLeaf, type Stream } from './model.js';
