export { ALIGNMENT_FEATURES_FORMAT, type AlignmentFeatures, alignmentFeatures } from './acoustics/features.js';
export { ALIGNER_FORMAT, type AlignerModel } from './acoustics/model.js';
export { type Alignment, type AlignmentScores, type AlignOptions, align } from './alignment/align.js';
export { measureProsody } from './alignment/measure-prosody.js';
export type { AlignerInput } from './search/force.js';
export { loadSeedAligner } from './training/seed.js';
export { type AlignerStatistics, gatherStatistics, type TrainingPass } from './training/statistics.js';
export { ALIGNER_SHARD_SIZE, alignerTraining, type TrainingOptions, trainAligner } from './training/train.js';
