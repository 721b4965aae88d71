export { loadCharacterReadings } from './characters.js';
export { loadMandarin, type MandarinOptions } from './mandarin.js';
