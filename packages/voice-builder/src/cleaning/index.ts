export {
  CLEANING_STEPS,
  type Cleaning,
  type CleaningOptions,
  cleanCorpus,
} from './clean-corpus.js';
export { normaliseLevel, vowelLevel } from './level.js';
export { type RecordingSummary, summariseRecording } from './summary.js';
