export {
  CLEANING_STEPS,
  type Cleaning,
  type CleaningCount,
  type CleaningOptions,
  type CleaningStep,
  cleanCorpus,
  type Fault,
  type Verdict,
} from './clean-corpus.js';
export { normaliseLevel, vowelLevel } from './level.js';
export { type RecordingSummary, summariseRecording } from './summary.js';
