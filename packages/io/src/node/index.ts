export { openSafeFile, type SafeFile, writeFileSafely } from './safe-file.js';
