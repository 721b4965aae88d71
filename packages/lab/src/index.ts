export { defineExperiment, type Experiment, type Program, type SystemSpec, sweep } from './experiment/experiment.js';
export type { Host } from './experiment/host.js';
export { loadExperiment } from './experiment/load.js';
export type { Figure, MeasureName, Results, SystemResult } from './experiment/results.js';
export { runExperiment } from './experiment/run.js';
export type { RunOptions } from './experiment/setting.js';
export { LISTENING_SECTIONS } from './listening/plan.js';
export { formatListeningScores, type ListeningScores, scoreListeningTest } from './listening/score.js';
export { type ListeningOptions, type ListeningTest, serveListeningTest } from './listening/server.js';
export { type Edits, wordErrors } from './measures/edits.js';
export { type Guards, measureGuards } from './measures/guards.js';
export { countBeyond, type Join, type JoinLimits, learnJoinLimits, measureJoins } from './measures/joins.js';
export {
  compareDurations,
  compareSpeech,
  type Likeness,
  profileSpeech,
  type SpeechProfile,
} from './measures/profile.js';
export { type PocketsphinxOptions, pocketsphinx } from './recognition/pocketsphinx.js';
export { cachedRecogniser, commandRecogniser, type Recogniser } from './recognition/recogniser.js';
export { formatResults, markdownTable } from './report/markdown.js';
export { type Grammar, unpredictableSentences } from './sentences/unpredictable.js';
export { bootstrap, type Estimate, pairedTest, type Share } from './statistics/resampling.js';
export { wilcoxon } from './statistics/wilcoxon.js';
