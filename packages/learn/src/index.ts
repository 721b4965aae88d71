export { type GlmOptions, sigmoid, trainGlm } from './additive/glm.js';
export { type AdditiveModel, predictAdditive, type Term } from './additive/model.js';
export { type Qmt1Options, trainQmt1 } from './additive/qmt1.js';
export { type Codebook, type CodebookOptions, nearestCode, trainCodebook } from './codebook.js';
export { type Crf, type CrfOptions, crfLabels, crfProbabilities, type Features, trainCrf } from './crf.js';
export { findKey, hashText } from './keys.js';
export type { Network } from './network/model.js';
export { createPredictor } from './network/predict.js';
export { type Examples, type NetworkOptions, trainNetwork } from './network/train.js';
export { type Ngram, type NgramOptions, ngramProbability, trainNgram } from './ngram.js';
export { createRandom, type Random, shuffled } from './random.js';
export type { Row, Table, Targets } from './table.js';
export {
  createTablePredictor,
  type TableNetwork,
  type TableNetworkOptions,
  trainTableNetwork,
} from './table-network.js';
export { type BoostOptions, trainBoostedTrees } from './trees/boost.js';
export { type TreeOptions, trainClassTree, trainTree } from './trees/cart.js';
export { type Forest, leafOf, predictForest } from './trees/forest.js';
