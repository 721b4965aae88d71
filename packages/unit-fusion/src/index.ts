export { createFusion } from './fusion.js';
export type { Blend, FusionOptions } from './options.js';
