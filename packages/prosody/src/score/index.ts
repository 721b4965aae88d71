export { prosodyReport } from './report.js';
export { type ProsodyScores, type ScoringOptions, scoreProsody } from './scores.js';
export { formatProsodyScores } from './tables.js';
