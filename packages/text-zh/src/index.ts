export { loadMandarin, type MandarinOptions } from './mandarin.js';
