export { type AlignedCorpus, type AlignedRecording, alignCorpus } from './align-corpus.js';
export { type BuildResult, buildVoice } from './build-voice.js';
export { CLEANING_STEPS, type CleaningOptions } from './cleaning/index.js';
export type { AlignCorpusOptions, BuildOptions } from './options.js';
export { type Recipe, runRecipe } from './recipe.js';
export type { GuessedWord } from './steps/transcribe.js';
export { formatBuildSummary } from './summary.js';
export type { Progress } from './work/progress.js';
