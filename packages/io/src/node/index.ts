export { isRunning, makeFolder, removeAbandoned } from './folders.js';
export { hashFile } from './hash-file.js';
export { createProgress, type Progress, type ProgressState } from './progress.js';
export { openSafeFile, type SafeFile, writeFileSafely } from './safe-file.js';
