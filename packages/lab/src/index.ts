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
export { bootstrap, type Estimate, pairedTest, type Share } from './statistics/resampling.js';
export { wilcoxon } from './statistics/wilcoxon.js';
