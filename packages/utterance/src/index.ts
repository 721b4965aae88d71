export * from './context.js';
export * from './phone-set.js';
export { phoneSetOf } from './phone-sets/built-in.js';
export * from './schema.js';
export * from './schema-text.js';
export * from './stage.js';
export * from './walk.js';
