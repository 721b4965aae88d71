export { alignStates, type ObservedSentence } from './align-states.js';
export { type HmmScores, scoreHmms } from './score.js';
export { gatherContextStatistics, type HmmPass, type SentenceStatistics } from './statistics.js';
export { type HmmOptions, hmmTraining, trainHmms } from './train.js';
