export { mountPlayground } from './page/playground.js';
